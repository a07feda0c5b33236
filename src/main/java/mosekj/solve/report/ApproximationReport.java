package mosekj.solve.report;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.Conversion;
import mosekj.convert.transform.Problem;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.ModelCheck;
import mosekj.solve.check.Tolerance;
import mosekj.solve.check.TolerantEvaluator;
import mosekj.solve.check.Violations;
import mosekj.solve.followup.InfeasibleOrUnbounded;
import mosekj.solve.verdict.JudgedResult;
import mosekj.text.Words;

/** Says what was approximated, and how far that left the point from the true model. */
public final class ApproximationReport {

  private ApproximationReport() {}

  public static String subjects(Conversion conversion) {
    return "Piecewise-linearly approximated: " + String.join("; ", conversion.approximations());
  }

  static List<String> lines(JudgedResult answer, int digits) {
    List<String> lines = new ArrayList<>();
    lines.add(subjects(answer.conversion()));
    CheckedResult candidate = answer.candidate();
    if (InfeasibleOrUnbounded.describes(answer.result())) {
      lines.add("Try a smaller cvt:plapprox:reltol, or another cvt:plapprox:domain.");
    }
    if (!candidate.hasPoint() || InfeasibleOrUnbounded.describes(answer.result())) {
      return lines;
    }
    Problem problem = answer.problem();
    Violations findings = new Violations();
    TolerantEvaluator readings =
        TolerantEvaluator.forgiving(
            problem.model(), candidate.point(), Tolerance.of(problem.options()));
    new ModelCheck(problem, readings, Tolerance.NONE, findings).constraints();
    Violations.Violation worst = findings.worst();
    lines.add(
        worst == null
            ? "The point satisfies every constraint of the true model."
            : "Largest violation of the true model: " + worst.text());
    if (problem.hasObjective()) {
      lines.add(
          "The true objective differs by "
              + Words.amount(Math.abs(candidate.objective() - candidate.engineObjective()))
              + " from the approximated one, "
              + Words.number(candidate.engineObjective(), digits));
    }
    return lines;
  }
}
