package mosekj.solve.report;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.transform.Problem;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.ModelCheck;
import mosekj.solve.check.Tolerance;
import mosekj.solve.check.Violations;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.derive.Results;
import mosekj.text.Words;

/** Says what was approximated, and how far that left the point from the true model. */
public final class ApproximationReport {

  private ApproximationReport() {}

  static List<String> lines(JudgedResult judged, int digits) {
    List<String> lines = new ArrayList<>();
    lines.add(judged.chain().approximationNotice());
    CheckedResult checked = judged.checked();
    if (Results.deniesOptimum(judged.result())) {
      lines.add("Try a smaller cvt:plapprox:reltol, or another cvt:plapprox:domain.");
    }
    if (!checked.hasPoint() || Results.deniesOptimum(judged.result())) {
      return lines;
    }
    Problem problem = judged.problem();
    Violations violations = new Violations();
    new ModelCheck(problem, checked.yardstick(), Tolerance.NONE, violations).constraints();
    Violations.Violation worst = violations.worst();
    lines.add(
        worst == null
            ? "The point satisfies every constraint of the true model."
            : "Largest violation of the true model: " + worst.text());
    if (problem.hasObjective()) {
      lines.add(
          "The true objective differs by "
              + Words.amount(Math.abs(checked.objective() - checked.engineObjective()))
              + " from the approximated one, "
              + Words.number(checked.engineObjective(), digits));
    }
    return lines;
  }
}
