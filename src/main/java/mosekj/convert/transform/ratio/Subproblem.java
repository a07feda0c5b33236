package mosekj.convert.transform.ratio;

import java.util.Arrays;
import mosekj.convert.Origin;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;

/**
 * One of the {@link Subproblems}, and the way back to the model with the ratio. Its optimum is that
 * model's only at the best level, so this step belongs to a strategy and to no transform.
 *
 * @param scales those of the parametric model; empty for any other, whose duals say nothing
 * @param shift by how much the model's objective exceeds the subproblem's at the point found
 */
public record Subproblem(
    RatioObjective objective, DerivedModel derived, Stage stage, double[] scales, double shift)
    implements Step {
  private static final double[] NONE = {};

  /** For the result with this point, at which the subproblem's objective has this value. */
  public Subproblem solvedAt(double[] point, double value) {
    double difference = objective.valueOf(objective.gainAt(point)) - value;
    return new Subproblem(objective, derived, stage, scales, difference);
  }

  @Override
  public String name() {
    return "Dinkelbach's method";
  }

  @Override
  public double objectiveBefore(double value) {
    return value + shift;
  }

  @Override
  public Origin originBefore(Origin origin) {
    return derived.originBefore(origin);
  }

  @Override
  public Result postsolve(Result result) {
    Result own = derived.withoutAdded(result);
    Epigraph epigraph = objective.epigraph();
    ResultBuilder back = new ResultBuilder(own).duals(NONE, NONE);
    if (result.dualRay().length == objective.problem().model().rows().count()) {
      back.dualRay(result.dualRay());
    }
    if (epigraph == null) {
      back.primalRay(result.primalRay());
    }
    if (own.primal().length == 0) {
      return back.build();
    }
    if (scales.length > 0) {
      setDuals(own, back);
    }
    if (epigraph != null) {
      double[] point = own.primal().clone();
      point[epigraph.variable()] = objective.gainAt(point) / epigraph.weight();
      back.primal(point);
    }
    return back.build();
  }

  /** The gradient of f/g is that of (f - level·g)/scale, times scale/g. */
  private void setDuals(Result own, ResultBuilder back) {
    DagEvaluator values = objective.valuesAt(own.primal());
    Epigraph epigraph = objective.epigraph();
    if (epigraph == null) {
      double factor =
          scales.length == 1 ? scales[0] / values.of(objective.ratio(0).denominator()) : 1;
      back.duals(scaled(factor, own.dual()), scaled(factor, own.reducedCost()));
    } else if (own.dual().length > 0) {
      double[] duals = own.dual().clone();
      for (Epigraph.Row row : epigraph.rows()) {
        duals[row.index()] *= epigraph.weight() / values.of(row.slope());
      }
      back.duals(duals, own.reducedCost());
    }
  }

  static double[] scaled(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }
}
