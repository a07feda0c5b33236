package mosekj.convert.transform.ratio;

import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.Curvature;
import mosekj.convert.dag.Dag;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.convert.transform.Transform;
import mosekj.model.Model;

/**
 * Maximizes f(x)/g(x) in the variables t = 1/g(x) and y = t·x. The objective becomes t·f(y/t), the
 * denominator a row t·g(y/t) = 1, and every row and bound is multiplied by t. All of these are as
 * convex as they were. A linear ratio gives a linear program, and the Sharpe ratio one cone.
 *
 * <p>It is a relaxation, since t = 0 stands for no point, and since the row of a curved denominator
 * must be an inequality. Dinkelbach's method takes over where that matters.
 */
public final class CharnesCooper implements Transform {
  @Override
  public Use use() {
    return Use.IF_INEXACT;
  }

  @Override
  public Exactness exactness() {
    return Exactness.RELAXATION;
  }

  @Override
  public boolean keepsVariables() {
    return false;
  }

  @Override
  public Optional<Step> apply(Stage stage) {
    if (!isContinuous(stage.model()) || !stage.normalForm().sets.isEmpty()) {
      return Optional.empty();
    }
    return RatioObjective.of(stage)
        .filter(objective -> hasConicRatio(objective) && hasConicRows(stage))
        .map(HomogenizedModel::new);
  }

  private static boolean isContinuous(Model model) {
    boolean continuous = model.logicals().length == 0;
    for (boolean integer : model.columns().integer()) {
      continuous &= !integer;
    }
    for (int variable : model.rows().complement()) {
      continuous &= variable < 0;
    }
    return continuous;
  }

  /** With a quadratic in the ratio, the best value could lie at t = ∞. */
  private static boolean hasConicRatio(RatioObjective objective) {
    Dag dag = objective.stage().normalForm().dag;
    Curvature curvature = objective.stage().curvature();
    int numerator = objective.ratio(0).numerator();
    int denominator = objective.ratio(0).denominator();
    return objective.count() == 1
        && objective.epigraph() == null
        && dag.lower(denominator) >= 0
        && Perspective.isPlain(dag, numerator)
        && Perspective.isPlain(dag, denominator)
        && curvature.isConvex(numerator, Side.BELOW)
        && (curvature.isConvex(denominator, Side.ABOVE)
            || curvature.isConvex(denominator, Side.BELOW));
  }

  private static boolean hasConicRows(Stage stage) {
    NormalizedModel normal = stage.normalForm();
    for (int i = 0; i < normal.body.length; i++) {
      int body = normal.body[i];
      if (body == NormalizedModel.LINEAR) {
        continue;
      }
      Interval bounds = normal.bounds(i);
      if (!Perspective.covers(normal.dag, body)
          || (Double.isFinite(bounds.upper()) && !stage.curvature().isConvex(body, Side.ABOVE))
          || (Double.isFinite(bounds.lower()) && !stage.curvature().isConvex(body, Side.BELOW))) {
        return false;
      }
    }
    return true;
  }
}
