package mosekj.solve.report;

import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Gap;
import mosekj.task.derive.Results;

/**
 * What the message says of a solve, as data. It holds on to neither the model nor the task.
 *
 * @param engine its name and version
 * @param feasible whether the point is offered as a solution
 * @param objective the value that the message quotes, or NaN
 * @param gap of a discrete or nonconvex search
 * @param reducedCosts empty if there are none
 */
public record Findings(
    String engine,
    boolean approximated,
    boolean feasible,
    double objective,
    Gap gap,
    double[] reducedCosts) {

  static Findings of(JudgedResult judged, double objective) {
    boolean shown = Message.showsValues(judged);
    boolean hasOptimum = judged.checked().hasPoint() && !Results.deniesOptimum(judged.result());
    return new Findings(
        judged.choice().engine().title(),
        judged.isApproximated(),
        shown && judged.verdict().feasible(),
        Message.showsObjective(judged) ? objective : Double.NaN,
        GapReport.measured(judged),
        hasOptimum ? judged.values().reducedCost() : new double[0]);
  }
}
