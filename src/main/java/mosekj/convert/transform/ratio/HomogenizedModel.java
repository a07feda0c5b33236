package mosekj.convert.transform.ratio;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.convert.Origin;
import mosekj.convert.analysis.Side;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.transform.Body;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;

/** The model of {@link CharnesCooper}, and the way back: x is y/t, and each dual is times t. */
final class HomogenizedModel implements Step {
  private static final Interval NONPOSITIVE = new Interval(-Reals.INFINITY, 0);

  /** A denominator this many times beyond its sizes stands for a t that is 0 or infinite. */
  private static final double FAR = 1e4;

  private final RatioObjective objective;
  private final Model before;
  private final NormalizedModel normal;
  private final DerivedModel derived;
  private final Perspective perspective;
  private final int t;
  private final Stage stage;
  private final DenominatorSizes sizes;

  /** The value of t·g(y/t). It is a usual size of g, so that t is near 1 and y near x. */
  private final double unit;

  /** 1 if the denominator's row is an upper limit, -1 if a lower, and 0 for an equality. */
  private final int side;

  /** The added rows that hold a variable's bound, or the second bound of a row. */
  private final IntArrayList boundRows = new IntArrayList();

  HomogenizedModel(RatioObjective objective) {
    this.objective = objective;
    before = objective.problem().model();
    normal = objective.stage().normalForm();
    derived = new DerivedModel(objective.stage());
    Origin origin = new Origin(Origin.Kind.OBJECTIVE, objective.problem().objective());
    String name = origin.name(before.names());
    t = derived.addColumn(Interval.NONNEGATIVE, false, name + ".t", origin);
    perspective = new Perspective(normal.dag, derived, t);
    for (int i = 0; i < before.rows().count(); i++) {
      writeRow(i);
    }
    for (int j = 0; j < t; j++) {
      writeBounds(j);
    }
    Ratio ratio = objective.ratio(0);
    sizes = DenominatorSizes.of(objective);
    unit = sizes.large()[0];
    boolean convex = objective.stage().curvature().isConvex(ratio.denominator(), Side.ABOVE);
    side = normal.dag.isAffine(ratio.denominator()) ? 0 : convex ? 1 : -1;
    derived.addRow(
        perspective.body(normal.algebra.scale(1 / unit, ratio.denominator())),
        new Interval(side > 0 ? -Reals.INFINITY : 1, side < 0 ? Reals.INFINITY : 1),
        name + ".denominator",
        origin);
    int numerator = normal.algebra.scale(objective.sense() / unit, ratio.numerator());
    derived.setObjective(
        perspective.body(numerator).addConstant(objective.valueOf(0)), normal.maximize);
    derived.setStart(pointAfter(before.start().primal()));
    stage = derived.build();
  }

  private void writeRow(int i) {
    Interval bounds = normal.bounds(i);
    if (Double.isInfinite(bounds.upper())) {
      boolean free = Double.isInfinite(bounds.lower());
      derived.setRow(
          i,
          free ? derived.body() : excess(i, bounds.lower()),
          free ? Interval.ALL : Interval.NONNEGATIVE);
    } else if (bounds.width() == 0) {
      derived.setRow(i, excess(i, bounds.upper()), new Interval(0, 0));
    } else {
      derived.setRow(i, excess(i, bounds.upper()), NONPOSITIVE);
      if (Double.isFinite(bounds.lower())) {
        addBound(excess(i, bounds.lower()), true, new Origin(Origin.Kind.ROW, i));
      }
    }
  }

  /** t · (the body of a row - a bound). */
  private Body excess(int i, double bound) {
    if (normal.body[i] != NormalizedModel.LINEAR) {
      return perspective.body(normal.body[i]).addColumn(-bound, t);
    }
    Rows rows = before.rows();
    Body body = derived.body();
    for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
      body.addColumn(rows.value()[k], rows.column()[k]);
    }
    return bound == 0 ? body : body.addColumn(-bound, t);
  }

  /** A bound of 0 stays a bound, and any other becomes a row. */
  private void writeBounds(int j) {
    double lower = before.columns().lower()[j];
    double upper = before.columns().upper()[j];
    Interval sign = new Interval(lower >= 0 ? 0 : -Reals.INFINITY, upper <= 0 ? 0 : Reals.INFINITY);
    derived.setColumn(j, sign, false);
    Origin origin = new Origin(Origin.Kind.VARIABLE, j);
    if (lower != 0 && Double.isFinite(lower)) {
      addBound(derived.body().addColumn(1, j).addColumn(-lower, t), true, origin);
    }
    if (upper != 0 && Double.isFinite(upper)) {
      addBound(derived.body().addColumn(1, j).addColumn(-upper, t), false, origin);
    }
  }

  private void addBound(Body excess, boolean isLower, Origin origin) {
    String name = origin.name(before.names()) + (isLower ? ".lower" : ".upper");
    Interval range = isLower ? Interval.NONNEGATIVE : NONPOSITIVE;
    boundRows.add(derived.addRow(excess, range, name, origin));
  }

  @Override
  public String name() {
    return "Charnes-Cooper";
  }

  @Override
  public Stage stage() {
    return stage;
  }

  @Override
  public Result postsolve(Result result) {
    Result own = derived.withoutAdded(result);
    boolean hasPoint = result.primal().length > 0 && result.primal()[t] > 0;
    double factor = hasPoint ? result.primal()[t] : Double.NaN;
    double[] duals = own.dual().clone();
    double[] costs = own.reducedCost().clone();
    for (int k = 0; k < boundRows.size() && result.dual().length > 0; k++) {
      int row = boundRows.getInt(k);
      Origin item = derived.originBefore(new Origin(Origin.Kind.ROW, row));
      double[] sums = item.kind() == Origin.Kind.ROW ? duals : costs;
      if (sums.length > 0) {
        sums[item.index()] += result.dual()[row];
      }
    }
    return new ResultBuilder(own)
        .primal(Subproblem.scaled(1 / factor, own.primal()))
        .duals(Subproblem.scaled(factor, duals), Subproblem.scaled(factor, costs))
        .build();
  }

  /**
   * The row of a convex denominator binds only if the gain is positive, and that of a concave one
   * only if it is negative. An extreme denominator means that the best value is only approached.
   */
  @Override
  public boolean admits(double[] point) {
    double gain = objective.gainAt(point);
    double denominator = objective.denominatorsAt(point)[0];
    Interval range = objective.denominatorRange(0);
    boolean isNear =
        (range.isBounded() || denominator <= FAR * sizes.large()[0])
            && (range.lower() > 0 || denominator >= sizes.small()[0] / FAR);
    return Double.isFinite(gain) && (side == 0 || side * gain > 0) && isNear;
  }

  /** The homogenized model has no rays for the user's rows, and lacks the points with g = 0. */
  @Override
  public boolean keepsFeasibility() {
    return false;
  }

  @Override
  public double[] pointAfter(double[] point) {
    if (point.length == 0) {
      return point;
    }
    double factor = unit / objective.denominatorsAt(point)[0];
    double[] after = Arrays.copyOf(point, t + 1);
    after[t] = 1;
    return Subproblem.scaled(Double.isFinite(factor) ? factor : Double.NaN, after);
  }

  @Override
  public Origin originBefore(Origin origin) {
    return derived.originBefore(origin);
  }

  @Override
  public List<String> report() {
    return List.of(objective.description());
  }
}
