package mosekj.convert.transform.geometric;

import mosekj.convert.Origin;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.Step;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;

/** A step into the logarithms of some variables, whether it was planned on nodes or on arrays. */
public abstract class LogarithmicStep implements Step {
  protected final DerivedModel derived;
  protected final LogColumns logarithms;

  protected LogarithmicStep(DerivedModel derived, LogColumns logarithms) {
    this.derived = derived;
    this.logarithms = logarithms;
  }

  /**
   * Gives the point and the duals of the model before.
   *
   * @param y the point after the step, with its added columns
   * @param own the result without the added columns and rows
   */
  protected abstract void restore(double[] y, Result own, ResultBuilder back);

  @Override
  public final String name() {
    return "take logarithms of variables";
  }

  @Override
  public final Origin originBefore(Origin origin) {
    return derived.originBefore(origin);
  }

  @Override
  public final Result postsolve(Result result) {
    Result own = derived.withoutAdded(result);
    ResultBuilder back = new ResultBuilder(own);
    if (!keepsObjective()) {
      back.gap(new Gap(objectiveBefore(own.gap().bound()), Double.NaN, Double.NaN));
    }
    if (own.primal().length == 0) {
      back.duals(new double[0], new double[0]);
    } else {
      restore(result.primal(), own, back);
    }
    return back.build();
  }
}
