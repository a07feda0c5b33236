package mosekj.convert.transform.elastic;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.Set;
import mosekj.convert.Origin;
import mosekj.convert.scalar.Interval;
import mosekj.convert.transform.Body;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.model.Evaluator;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Start;
import mosekj.model.Suffix;

/** Writes the elastic models of a problem: its {@link Slacks}, and what is asked of them. */
public final class ElasticWriter {
  private static final Origin GOAL = new Origin(Origin.Kind.OBJECTIVE, 0);

  private final Latitude latitude;
  private final Penalty penalty;
  private final DerivedModel derived;
  private final Slacks slacks;
  private final DoubleArrayList start = new DoubleArrayList();

  private ElasticWriter(Problem problem, Latitude latitude, Penalty penalty, double[] point) {
    this.latitude = latitude;
    this.penalty = penalty;
    Model model = problem.model();
    derived = new DerivedModel(new Stage(problem.withModel(model.withStart(Start.NONE)), Set.of()));
    slacks = new Slacks(latitude, penalty, derived);
    if (point.length > 0) {
      double[] excesses = latitude.sides().excesses(point, new Evaluator(model, point));
      start.addElements(0, slacks.extend(point, excesses));
    }
  }

  /**
   * Minimizes the total violation, times a scale.
   *
   * @param defined objectives that must have a value, though they are not optimized
   * @param point the start, or an empty array
   */
  public static Elastic leastTotal(
      Problem problem,
      Latitude latitude,
      Penalty penalty,
      double scale,
      List<Objective> defined,
      double[] point) {
    ElasticWriter writer = new ElasticWriter(withEmptyGoal(problem), latitude, penalty, point);
    writer.derived.setObjective(writer.total(scale), false);
    defined.forEach(writer::keepDefined);
    return writer.finish(scale);
  }

  /** Optimizes the problem's objective, with a limit on the total violation. */
  public static Elastic withinTotal(
      Problem problem, Latitude latitude, Penalty penalty, double most, double[] point) {
    ElasticWriter writer = new ElasticWriter(problem, latitude, penalty, point);
    double scale = 1 / (most > 0 ? Math.min(most, latitude.leastWeight()) : latitude.leastWeight());
    Interval bounds = new Interval(Double.NEGATIVE_INFINITY, most * scale);
    writer.derived.addRow(writer.total(scale), bounds, "feasrelax.total", GOAL);
    return writer.finish(1);
  }

  /** Optimizes the problem's objective, with each side moved by its amount. */
  public static Elastic withinAmounts(
      Problem problem, Latitude latitude, double[] amounts, double[] point) {
    ElasticWriter writer = new ElasticWriter(problem, latitude, Penalty.SQUARES, point);
    for (Slacks.Slack slack : writer.slacks.all()) {
      double value = slack.at(amounts);
      writer.derived.setColumn(slack.column(), new Interval(value, value), false);
      if (point.length > 0) {
        writer.start.set(slack.column(), value);
      }
    }
    return writer.finish(1);
  }

  private static Problem withEmptyGoal(Problem problem) {
    Model model = problem.model();
    Names names = model.names();
    return new Problem(
        new Model(
            model.columns(),
            model.rows(),
            model.logicals(),
            List.of(Objective.NONE),
            model.graph(),
            model.suffixes().stream().filter(s -> s.kind() != Suffix.Kind.OBJECTIVE).toList(),
            model.start(),
            names.isEmpty()
                ? names
                : new Names(
                    names.variables(), names.rows(), names.logicals(), List.of("feasrelax"))),
        0,
        problem.options());
  }

  private Body total(double scale) {
    GraphBuilder graph = derived.graph();
    Body total = derived.body();
    for (Slacks.Slack slack : slacks.all()) {
      double weight = scale * latitude.weight(slack.side());
      switch (penalty) {
        case SUM -> total.addColumn(weight, slack.column());
        case SQUARES ->
            total.addExpression(
                weight, graph.node(Op.POWER, graph.variable(slack.column()), graph.constant(2)));
        case COUNT -> total.addColumn(weight, indicator(slack));
      }
    }
    return total;
  }

  /** A binary b with b = 0 ⟹ s = 0. A big-M can come only from bounds that are proved. */
  private int indicator(Slacks.Slack slack) {
    int side = slack.side();
    Origin origin = latitude.sides().origin(side);
    String name = latitude.sides().name(side) + (Sides.isUpper(side) ? ".rises" : ".gives");
    int binary = derived.addColumn(Interval.UNIT, true, name, origin);
    derived.setColumn(slack.column(), slacks.reach(slack), false);
    GraphBuilder graph = derived.graph();
    int zero = graph.constant(0);
    derived.addLogical(
        graph.node(
            Op.IMPLIES,
            graph.node(Op.EQ, graph.variable(binary), zero),
            graph.node(slack.signed() ? Op.EQ : Op.LE, graph.variable(slack.column()), zero),
            graph.constant(1)),
        name + ".link",
        origin);
    if (!start.isEmpty()) {
      start.add(Math.abs(Math.signum(start.getDouble(slack.column()))));
    }
    return binary;
  }

  /** A free variable that bounds the objective costs nothing, and exists only in its domain. */
  private void keepDefined(Objective objective) {
    if (objective.expression() != Graph.NONE) {
      int level = derived.addColumn(Interval.ALL, false, "feasrelax.level", GOAL);
      double sign = objective.maximize() ? 1 : -1;
      Body body = derived.body().addExpression(sign, objective.expression()).addColumn(-1, level);
      derived.addRow(body, Interval.NONNEGATIVE, "feasrelax.domain", GOAL);
    }
  }

  private Elastic finish(double scale) {
    derived.setStart(start.toDoubleArray());
    return new Elastic(derived, latitude.sides(), slacks.addedRows(), scale);
  }
}
