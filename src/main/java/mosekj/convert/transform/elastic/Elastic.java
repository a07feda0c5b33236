package mosekj.convert.transform.elastic;

import java.util.Arrays;
import mosekj.convert.Origin;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;

/**
 * An elastic model, and the way back. The dual of a row that stands for a variable's bound is part
 * of that variable's reduced cost. A basis and ranges speak of the slacks, and are dropped.
 */
public final class Elastic implements Step {
  private final DerivedModel derived;
  private final Stage stage;
  private final Sides sides;
  private final int[] addedRows;
  private final double scale;

  Elastic(DerivedModel derived, Sides sides, int[] addedRows, double scale) {
    this.derived = derived;
    this.sides = sides;
    this.addedRows = addedRows;
    this.scale = scale;
    stage = derived.build();
  }

  @Override
  public String name() {
    return "make rows and bounds elastic";
  }

  @Override
  public Stage stage() {
    return stage;
  }

  @Override
  public Result postsolve(Result result) {
    Result own = derived.withoutAdded(result);
    double[] duals = unscaled(own.dual());
    double[] costs = result.dual().length < addedRows.length ? new double[0] : own.reducedCost();
    costs = unscaled(costs);
    int first = sides.model().rows().count();
    for (int k = 0; k < addedRows.length && result.dual().length > 0; k++) {
      double[] target = sides.isRow(addedRows[k]) ? duals : costs;
      if (target.length > 0) {
        target[sides.index(addedRows[k])] += result.dual()[first + k] / scale;
      }
    }
    Gap gap = result.gap();
    double[] ray = result.primalRay();
    return new ResultBuilder(own)
        .duals(duals, costs)
        .primalRay(Arrays.copyOf(ray, Math.min(ray.length, sides.model().columns().count())))
        .gap(new Gap(gap.bound() / scale, gap.absolute() / scale, gap.relative()))
        .build();
  }

  private double[] unscaled(double[] values) {
    return Arrays.stream(values).map(value -> value / scale).toArray();
  }

  @Override
  public double objectiveBefore(double value) {
    return value / scale;
  }

  @Override
  public Origin originBefore(Origin origin) {
    return derived.originBefore(origin);
  }
}
