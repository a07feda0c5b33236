package mosekj.task;

import org.jspecify.annotations.Nullable;

/** Assembles a {@link Result}; whatever is not given stays empty. */
public final class ResultBuilder {
  private static final double[] NO_VALUES = {};

  private Status status;
  private Stop stop;
  private double[] primal = NO_VALUES;
  private double[] dual = NO_VALUES;
  private double[] reducedCost = NO_VALUES;
  private Basis basis = Basis.NONE;
  private double[] primalRay = NO_VALUES;
  private double[] dualRay = NO_VALUES;
  private Gap gap = Gap.NONE;
  private Effort effort = Effort.NONE;
  private @Nullable Ranges ranges;

  public ResultBuilder(Status status, Stop stop) {
    this.status = status;
    this.stop = stop;
  }

  public ResultBuilder(Result result) {
    this(result.status(), result.stop());
    primal = result.primal();
    dual = result.dual();
    reducedCost = result.reducedCost();
    basis = result.basis();
    primalRay = result.primalRay();
    dualRay = result.dualRay();
    gap = result.gap();
    effort = result.effort();
    ranges = result.ranges();
  }

  public ResultBuilder outcome(Status status, Stop stop) {
    this.status = status;
    this.stop = stop;
    return this;
  }

  public ResultBuilder primal(double[] primal) {
    this.primal = primal;
    return this;
  }

  public ResultBuilder duals(double[] dual, double[] reducedCost) {
    this.dual = dual;
    this.reducedCost = reducedCost;
    return this;
  }

  public ResultBuilder basis(Basis basis) {
    this.basis = basis;
    return this;
  }

  public ResultBuilder primalRay(double[] primalRay) {
    this.primalRay = primalRay;
    return this;
  }

  public ResultBuilder dualRay(double[] dualRay) {
    this.dualRay = dualRay;
    return this;
  }

  public ResultBuilder gap(Gap gap) {
    this.gap = gap;
    return this;
  }

  public ResultBuilder effort(Effort effort) {
    this.effort = effort;
    return this;
  }

  public ResultBuilder ranges(@Nullable Ranges ranges) {
    this.ranges = ranges;
    return this;
  }

  public Result build() {
    return new Result(
        status, stop, primal, dual, reducedCost, basis, primalRay, dualRay, gap, effort, ranges);
  }
}
