package mosekj.convert.transform.ratio;

import java.util.Arrays;
import mosekj.convert.Origin;
import mosekj.convert.dag.Algebra;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.transform.Body;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.ExpressionWriter;
import mosekj.model.Op;

/** Writes the models that Dinkelbach's method solves. All have the user's variables and rows. */
public final class Subproblems {
  private final RatioObjective objective;
  private final Algebra algebra;
  private final DerivedModel derived;
  private final ExpressionWriter writer;
  private final Origin origin;

  private Subproblems(RatioObjective objective) {
    this.objective = objective;
    algebra = objective.stage().normalForm().algebra;
    derived = new DerivedModel(objective.stage());
    writer = derived.writer();
    origin = new Origin(Origin.Kind.OBJECTIVE, objective.problem().objective());
    derived.keepDomain(origin, writer);
    Epigraph epigraph = objective.epigraph();
    if (epigraph != null) {
      Interval range = new Interval(-Reals.INFINITY, epigraph.ceiling());
      derived.setColumn(epigraph.variable(), range.times(1 / epigraph.weight()), false);
      for (Epigraph.Row row : epigraph.rows()) {
        derived.setRow(row.index(), derived.body(), Interval.ALL);
        derived.keepDomain(new Origin(Origin.Kind.ROW, row.index()), writer);
      }
    }
  }

  /** Minimizes one denominator. */
  public static Subproblem leastDenominator(RatioObjective objective, int k) {
    Subproblems models = new Subproblems(objective);
    return models.auxiliary(models.writer.body(objective.ratio(k).denominator()), false);
  }

  /** Raises all denominators together, as far as the given sizes. */
  public static Subproblem awayFromZero(RatioObjective objective, double[] sizes) {
    Subproblems models = new Subproblems(objective);
    int[] shares = new int[sizes.length + 1];
    for (int k = 0; k < sizes.length; k++) {
      shares[k] = models.algebra.scale(1 / sizes[k], objective.ratio(k).denominator());
    }
    shares[sizes.length] = models.algebra.constant(1);
    return models.auxiliary(models.least(shares, 1), true);
  }

  /**
   * Puts level + (f - level·g)/scale in the place of each ratio f/g. That exceeds the level exactly
   * where the ratio does, and it equals the ratio where g equals the scale. So the objective, its
   * gap and the duals keep the user's units.
   *
   * @param limits where each denominator has to lie
   */
  public static Subproblem parametric(
      RatioObjective objective, double level, double[] scales, Interval[] limits) {
    return new Subproblems(objective).parametric(level, scales, limits);
  }

  private Subproblem parametric(double level, double[] scales, Interval[] limits) {
    int[] gains = new int[objective.count()];
    for (int k = 0; k < gains.length; k++) {
      Ratio ratio = objective.ratio(k);
      gains[k] =
          algebra
              .sum()
              .add(level)
              .add(1 / scales[k], ratio.numerator())
              .add(-level / scales[k], ratio.denominator())
              .build();
      if (!limits[k].equals(Interval.ALL)) {
        String name = origin.name(objective.problem().model().names()) + ".denominator" + (k + 1);
        derived.addRow(writer.body(ratio.denominator()), limits[k], name, origin);
      }
    }
    Epigraph epigraph = objective.epigraph();
    if (epigraph == null) {
      Body body = least(gains, objective.sense()).addConstant(objective.valueOf(0));
      derived.setObjective(body, objective.problem().maximizes());
    } else {
      int next = 0;
      for (Epigraph.Row row : epigraph.rows()) {
        int[] own = Arrays.copyOfRange(gains, next, next + row.ratios().size());
        Body body = least(own, -1).addColumn(epigraph.weight(), epigraph.variable());
        derived.setRow(row.index(), body, new Interval(-Reals.INFINITY, 0));
        next += own.length;
      }
    }
    return new Subproblem(objective, derived, derived.build(), scales, 0);
  }

  /** factor · the least of some nodes. */
  private Body least(int[] nodes, double factor) {
    if (nodes.length == 1) {
      return writer.body(algebra.scale(factor, nodes[0]));
    }
    int[] written = Arrays.stream(nodes).map(writer::write).toArray();
    return derived.body().addExpression(factor, derived.graph().node(Op.MIN, written));
  }

  private Subproblem auxiliary(Body body, boolean maximize) {
    derived.setObjective(body, maximize);
    return new Subproblem(objective, derived, derived.build(), new double[0], 0);
  }
}
