package mosekj.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mosekj.convert.transform.ModelRows;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Start;
import mosekj.model.Suffix;
import mosekj.task.derive.RowsBuilder;

/** Builds small models. Coefficients are dense; items are named x0, c0, l0, o0 and so on. */
public final class Sketch {
  public static final double INF = Double.POSITIVE_INFINITY;

  public record Variable(double lower, double upper, boolean integer) {}

  public record Row(double lower, double upper, int expression, int complement, double[] terms) {}

  public final List<Variable> variables = new ArrayList<>();
  public final List<Row> rows = new ArrayList<>();
  final List<Integer> logicals = new ArrayList<>();
  public final List<Objective> objectives = new ArrayList<>();
  private final List<Suffix> suffixes = new ArrayList<>();
  private final GraphBuilder graph = new GraphBuilder();
  private Start start = Start.NONE;

  /** max 3x + 2y with x + y ≤ 4, x + 3y ≤ 9, 0 ≤ x ≤ 3, y ≥ 0: 11 at (3, 1). */
  public static Sketch smallLp() {
    return new Sketch().real(0, 3).real(0, INF).row(-INF, 4, 1, 1).row(-INF, 9, 1, 3).max(3, 2);
  }

  /** max 5x + 4y with 6x + 4y ≤ 24, x + 2y ≤ 6: 20 at (4, 0); relaxed, 21 at (3, 1.5). */
  public static Sketch smallMip() {
    return new Sketch().whole(0, 9).whole(0, 9).row(-INF, 24, 6, 4).row(-INF, 6, 1, 2).max(5, 4);
  }

  public Sketch real(double lower, double upper) {
    variables.add(new Variable(lower, upper, false));
    return this;
  }

  public Sketch whole(double lower, double upper) {
    variables.add(new Variable(lower, upper, true));
    return this;
  }

  public Sketch row(double lower, double upper, double... terms) {
    return curved(lower, upper, Graph.NONE, terms);
  }

  public Sketch curved(double lower, double upper, int expression, double... terms) {
    rows.add(new Row(lower, upper, expression, -1, terms));
    return this;
  }

  public Sketch complement(int variable, int expression, double... terms) {
    rows.add(new Row(-INF, INF, expression, variable, terms));
    return this;
  }

  public Sketch require(int condition) {
    logicals.add(condition);
    return this;
  }

  public Sketch min(double... costs) {
    return objective(false, Graph.NONE, costs);
  }

  public Sketch max(double... costs) {
    return objective(true, Graph.NONE, costs);
  }

  public Sketch objective(boolean maximize, int expression, double... costs) {
    int[] columns = IntStream.range(0, costs.length).toArray();
    objectives.add(new Objective(maximize, columns, costs, expression));
    return this;
  }

  public Sketch suffix(Suffix.Kind kind, String name, double... values) {
    suffixes.add(new Suffix(name, kind, true, values, ""));
    return this;
  }

  public Sketch onObjectives(String name, double... values) {
    return suffix(Suffix.Kind.OBJECTIVE, name, values);
  }

  public Sketch start(double[] primal, double[] dual) {
    start = new Start(primal, dual);
    return this;
  }

  public int x(int variable) {
    return graph.variable(variable);
  }

  public int n(double value) {
    return graph.constant(value);
  }

  public int op(Op op, int... arguments) {
    return graph.node(op, arguments);
  }

  public int square(int node) {
    return op(Op.POWER, node, n(2));
  }

  /** A comparison of a variable with a number. */
  public int is(int variable, Op op, double value) {
    return op(op, x(variable), n(value));
  }

  public Model model() {
    boolean[] integer = new boolean[variables.size()];
    for (int j = 0; j < integer.length; j++) {
      integer[j] = variables.get(j).integer();
    }
    RowsBuilder all = new RowsBuilder();
    for (Row row : rows) {
      for (int j = 0; j < row.terms().length; j++) {
        if (row.terms()[j] != 0) {
          all.term(j, row.terms()[j]);
        }
      }
      all.close(row.lower(), row.upper());
    }
    return new Model(
        new Columns(
            variables.stream().mapToDouble(Variable::lower).toArray(),
            variables.stream().mapToDouble(Variable::upper).toArray(),
            integer),
        ModelRows.of(
            all,
            rows.stream().mapToInt(Row::expression).toArray(),
            rows.stream().mapToInt(Row::complement).toArray()),
        logicals.stream().mapToInt(Integer::intValue).toArray(),
        List.copyOf(objectives),
        graph.build(),
        List.copyOf(suffixes),
        start,
        new Names(
            names("x", variables), names("c", rows), names("l", logicals), names("o", objectives)));
  }

  private static List<String> names(String prefix, List<?> items) {
    String[] names = new String[items.size()];
    Arrays.setAll(names, k -> prefix + k);
    return List.of(names);
  }
}
