package mosekj.convert.logic;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.DoubleUnaryOperator;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.Curvature;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Lattice;
import mosekj.convert.dag.Logic;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.emit.Auxiliaries;
import mosekj.convert.emit.Emitter;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;

/** Any function of an integer with few values is Σ f(v) · [x = v]. */
public final class Tables {
  /** Larger entries would swamp the others in a row. */
  private static final double LARGEST = 1e12;

  private final Emitter emitter;
  private final Algebra algebra;
  private final Dag dag;
  private final Logic logic;
  private final UnaryEncodings unary;

  public Tables(Emitter emitter, Logic logic, UnaryEncodings unary) {
    this.emitter = emitter;
    this.algebra = emitter.algebra();
    this.dag = algebra.dag();
    this.logic = logic;
    this.unary = unary;
  }

  /** Succeeds if the node is this function of an argument with few values. */
  public boolean tie(int node, DoubleUnaryOperator function, int argument, Side side) {
    int table = tabulate(function, argument);
    if (table >= 0) {
      emitter.journal().recognised(node, "table of values");
      emitter.tie(node, table, side);
    }
    return table >= 0;
  }

  /**
   * Refuses at once if the tables that are already asked for would pass the limit on columns. Made
   * one by one, they could fill the memory first.
   */
  public void refuseTooMany(Curvature curvature) {
    double values = 0;
    for (int j = 0; j < dag.variables(); j++) {
      values += dag.isIntegral(j) && UnaryEncodings.fits(dag, j) ? dag.range(j).width() : 0;
    }
    if (values <= Emitter.MOST_SPELLED_OUT) {
      return;
    }
    IntSet subjects = new IntOpenHashSet();
    long columns = 0;
    for (Auxiliaries.Demand demand : emitter.auxiliaries().open()) {
      int node = demand.node();
      Lattice lattice = isTabulated(node) ? Lattice.of(algebra, dag.argument(node)) : null;
      if (lattice != null
          && UnaryEncodings.fits(dag, lattice.multiplier())
          && !curvature.isConvex(node, demand.side())
          && subjects.add(lattice.multiplier())) {
        columns += (long) dag.range(lattice.multiplier()).width() + 1;
      }
    }
    emitter.requireRoom(columns);
  }

  /** Whole powers go by digits instead. */
  private boolean isTabulated(int node) {
    return dag.kind(node) == NodeKind.FUNCTION
        || (dag.kind(node) == NodeKind.PRODUCT
            && dag.count(node) == 1
            && (dag.weight(node, 0) < 0 || !Reals.isInteger(dag.weight(node, 0))));
  }

  /** The number of values of a node; infinite if it is not on a lattice. */
  double size(int node) {
    Lattice lattice = Lattice.of(algebra, node);
    return lattice == null ? Reals.INFINITY : dag.range(lattice.multiplier()).width() + 1;
  }

  /** The function's values as a sum, or -1. Values at which it is undefined are ruled out. */
  int tabulate(DoubleUnaryOperator function, int argument) {
    Lattice lattice = Lattice.of(algebra, argument);
    if (lattice == null || !UnaryEncodings.fits(dag, lattice.multiplier())) {
      return -1;
    }
    Interval multiples = dag.range(lattice.multiplier());
    double[] values = new double[(int) multiples.width() + 1];
    for (int k = 0; k < values.length; k++) {
      double x = lattice.valueAt(multiples.lower() + k);
      x = Math.abs(x) < Reals.ROUNDING * lattice.step() ? 0 : x;
      values[k] = function.applyAsDouble(x);
      if (Math.abs(values[k]) > LARGEST) {
        return -1;
      }
    }
    int[] conditions = unary.indicators(lattice.multiplier());
    SumBuilder table = algebra.sum();
    for (int k = 0; k < values.length; k++) {
      if (Double.isNaN(values[k])) {
        emitter.requireNonpositive(logic.number(conditions[k]));
      } else {
        table.add(values[k], logic.number(conditions[k]));
      }
    }
    return table.build();
  }
}
