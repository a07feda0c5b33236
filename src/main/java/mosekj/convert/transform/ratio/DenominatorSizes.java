package mosekj.convert.transform.ratio;

import java.util.Arrays;
import mosekj.convert.dag.Dag;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.calculus.Linearization;
import mosekj.model.calculus.Scales;
import mosekj.model.calculus.TermSizes;

/**
 * Positive sizes for the denominators in the user's units, by which to tell "next to 0" and "far
 * out". They are taken after a step from the point within the bounds that is nearest to 0.
 *
 * @param small after a step of one unit that all variables share, as in a budget
 * @param large after a step of one unit in each variable
 */
public record DenominatorSizes(double[] small, double[] large) {
  public static DenominatorSizes of(RatioObjective objective) {
    Model model = objective.problem().model();
    Dag dag = objective.stage().normalForm().dag;
    double[] point = new double[dag.variables()];
    Arrays.setAll(point, j -> Math.max(dag.lower(j), Math.min(0, dag.upper(j))));
    Linearization at = new Linearization(model, point, new Evaluator(model, point));
    Scales scales = new Scales(at, new TermSizes(at));
    double[] step = new double[point.length];
    for (int j = 0; j < step.length; j++) {
      double unit = model.columns().integer()[j] ? 1 : scales.variable(j);
      step[j] = dag.upper(j) > 0 ? unit : -unit;
    }
    return new DenominatorSizes(
        after(objective, point, step, 1.0 / step.length), after(objective, point, step, 1));
  }

  private static double[] after(
      RatioObjective objective, double[] point, double[] step, double share) {
    double[] moved = new double[point.length];
    Arrays.setAll(moved, j -> point[j] + share * step[j]);
    double[] sizes = objective.denominatorsAt(point);
    double[] further = objective.denominatorsAt(moved);
    for (int k = 0; k < sizes.length; k++) {
      double size = Math.max(magnitude(sizes[k]), magnitude(further[k]));
      sizes[k] = size > 0 ? size : share;
    }
    return sizes;
  }

  private static double magnitude(double value) {
    return Double.isFinite(value) ? Math.abs(value) : 0;
  }
}
