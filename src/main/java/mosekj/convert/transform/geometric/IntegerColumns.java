package mosekj.convert.transform.geometric;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mosekj.convert.Origin;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.transform.Body;
import mosekj.convert.transform.DerivedModel;
import mosekj.model.GraphBuilder;
import mosekj.model.Names;
import mosekj.model.Op;

/**
 * The columns that tie integers to their logarithms, by tables that the lowering makes.
 *
 * <p>A bounded integer keeps its column, and its logarithm gets a new one. An integer with no upper
 * bound has no table, so it is relaxed. Its own column holds the logarithm y = log k + e, where k
 * is a new integer with a table, and e ≥ 0 is 0 unless k has its last value. Beyond that value the
 * variable is continuous.
 */
final class IntegerColumns {
  /** Each value costs a binary. */
  private static final int TABLED_VALUES = 100;

  /** An engine's tolerance on e, which is a share of the variable. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final Interval ZERO = new Interval(0, 0);

  private record Bounded(int node, int logarithm) {}

  private record Unbounded(int variable, int tabled, int beyond, double last) {}

  private final Dag dag;
  private final Names names;
  private final DerivedModel derived;
  private final GraphBuilder graph;
  private final List<Bounded> bounded = new ArrayList<>();
  private final List<Unbounded> unbounded = new ArrayList<>();

  IntegerColumns(NormalizedModel normal, DerivedModel derived) {
    this.derived = derived;
    dag = normal.dag;
    names = normal.model.names();
    graph = derived.graph();
  }

  /**
   * Returns a column in place of the expression for a stepped node's logarithm. The conic rules
   * then see something linear.
   */
  int addBounded(int node, int logarithm) {
    Origin origin = new Origin(Origin.Kind.VARIABLE, new Terms(dag, node).node(0));
    boolean bare = node == origin.index();
    String name = origin.name(names) + (bare ? ".log" : ".log" + bounded.size());
    double least = Math.max(bare ? 1 : 0, dag.lower(node));
    Interval range = new Interval(Math.log(least), Math.log(dag.upper(node)));
    int column = derived.addColumn(range, false, name, origin);
    derived.addRow(
        derived.body().addColumn(1, column).addExpression(-1, logarithm), ZERO, name, origin);
    bounded.add(new Bounded(node, column));
    return graph.variable(column);
  }

  /** For an integer whose own column holds its logarithm. */
  void addUnbounded(int variable) {
    Origin origin = new Origin(Origin.Kind.VARIABLE, variable);
    String name = origin.name(names);
    double first = Math.max(1, dag.lower(variable));
    double last = first + TABLED_VALUES;
    int tabled = derived.addColumn(new Interval(first, last), true, name, origin);
    int beyond = derived.addColumn(Interval.NONNEGATIVE, false, name + ".beyond", origin);
    Body tie = derived.body().addColumn(1, variable).addColumn(-1, beyond);
    tie.addExpression(-1, graph.node(Op.LOG, graph.variable(tabled)));
    derived.addRow(tie, ZERO, name + ".log", origin);
    int atLast = graph.node(Op.GE, graph.variable(tabled), graph.constant(last));
    int within = graph.node(Op.LE, graph.variable(beyond), graph.constant(0));
    Body either = derived.body().addExpression(1, graph.node(Op.OR, atLast, within));
    derived.addRow(either, new Interval(1, Reals.INFINITY), name + ".beyond", origin);
    unbounded.add(new Unbounded(variable, tabled, beyond, last));
  }

  int count() {
    return bounded.size() + 2 * unbounded.size();
  }

  /** The user's integers that have a table. */
  BitSet variables() {
    BitSet variables = new BitSet();
    bounded.forEach(table -> variables.set(new Terms(dag, table.node()).node(0)));
    unbounded.forEach(table -> variables.set(table.variable()));
    return variables;
  }

  /** Gives the new columns their values at a point of the model before. */
  void fill(double[] point, double[] after) {
    for (Bounded table : bounded) {
      Terms stepped = new Terms(dag, table.node());
      double value = stepped.constant() + stepped.weight(0) * point[stepped.node(0)];
      after[table.logarithm()] = value > 0 ? Math.log(value) : Double.NaN;
    }
    for (Unbounded table : unbounded) {
      after[table.tabled()] = Math.min(point[table.variable()], table.last());
      after[table.beyond()] = Math.log(point[table.variable()] / after[table.tabled()]);
    }
  }

  /** Takes each unbounded integer from its table, where it has not gone beyond. */
  void restore(double[] after, double[] point) {
    for (Unbounded table : unbounded) {
      if (after[table.beyond()] <= NEGLIGIBLE) {
        point[table.variable()] = Math.rint(after[table.tabled()]);
      }
    }
  }

  /** Whether each unbounded integer is whole at a restored point. */
  boolean areWhole(double[] point) {
    return unbounded.stream().allMatch(table -> Reals.isInteger(point[table.variable()]));
  }
}
