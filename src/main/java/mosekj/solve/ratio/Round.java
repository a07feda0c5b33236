package mosekj.solve.ratio;

import mosekj.convert.transform.Problem;
import mosekj.convert.transform.ratio.RatioObjective;
import mosekj.convert.transform.ratio.Subproblem;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.derive.Results;

/**
 * A solved subproblem, and what its point is worth in the model with the ratio.
 *
 * @param judged the result for the subproblem
 * @param gain NaN without a feasible point, or where a ratio is undefined
 * @param denominators empty without a feasible point
 */
record Round(Subproblem subproblem, JudgedResult judged, double gain, double[] denominators) {
  static Round of(Subproblem subproblem, JudgedResult judged) {
    RatioObjective objective = subproblem.objective();
    double[] point = judged.checked().point();
    return judged.checked().isSound()
        ? new Round(subproblem, judged, objective.gainAt(point), objective.denominatorsAt(point))
        : new Round(subproblem, judged, Double.NaN, new double[0]);
  }

  boolean hasPoint() {
    return denominators.length > 0;
  }

  Verdict verdict() {
    return judged.verdict();
  }

  boolean hitLimit() {
    return Verdict.isLimit(judged.result().stop());
  }

  boolean isDiscrete() {
    return judged.task().isDiscrete();
  }

  /** The subproblem's objective at the point. */
  double value() {
    return judged.checked().objective();
  }

  /** What the subproblem's objective is proved not to pass; NaN if nothing is. */
  double bound() {
    double bound = isDiscrete() ? judged.values().gap().bound() : Double.NaN;
    if (verdict().isSolved()) {
      return Double.isNaN(bound) ? value() : bound;
    }
    return hitLimit() ? bound : Double.NaN;
  }

  /** The size below which a value of the subproblem's objective counts as small. */
  double floor() {
    return judged.checked().yardstick().objectiveFloor();
  }

  /**
   * The point, checked on the model with the ratio, with the verdict for how the search ended.
   *
   * @param bound on that model's objective; infinite if there is none
   */
  JudgedResult answer(Status status, Stop stop, double bound) {
    Subproblem solved = subproblem.solvedAt(judged.checked().point(), value());
    Gap gap = Gap.between(subproblem.objective().valueOf(gain), bound);
    Result result = new ResultBuilder(judged.result()).outcome(status, stop).gap(gap).build();
    boolean mayBeOptimal = status == Status.OPTIMAL || stop == Stop.STALL;
    return restated(solved, mayBeOptimal ? result : Results.primalOnly(result));
  }

  /** The finding that the subproblem is unbounded, for the model with the ratio. */
  JudgedResult unbounded() {
    return hasPoint() && Double.isFinite(gain)
        ? answer(Status.UNBOUNDED, Stop.FINISHED, Double.NaN)
        : withoutPoint(Status.UNBOUNDED, Stop.FINISHED);
  }

  JudgedResult withoutPoint(Status status, Stop stop) {
    Result found = judged.result();
    return restated(
        subproblem,
        new ResultBuilder(status, stop)
            .primalRay(found.primalRay())
            .dualRay(found.dualRay())
            .build());
  }

  private JudgedResult restated(Subproblem step, Result result) {
    Problem problem = step.objective().problem();
    return JudgedResult.of(problem, judged.chain().after(step), judged.choice(), result);
  }
}
