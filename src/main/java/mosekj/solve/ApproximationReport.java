package mosekj.solve;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.Conversion;

/** Says what was approximated, and how far that left the point from the true model. */
final class ApproximationReport {

  private ApproximationReport() {}

  static String subjects(Conversion conversion) {
    return "Piecewise-linearly approximated: " + String.join("; ", conversion.approximations());
  }

  static List<String> lines(Answer answer, int digits) {
    List<String> lines = new ArrayList<>();
    lines.add(subjects(answer.conversion()));
    Candidate candidate = answer.candidate();
    if (NoOptimum.describes(answer.result())) {
      lines.add("Try a smaller cvt:plapprox:reltol, or another cvt:plapprox:domain.");
    }
    if (!candidate.hasPoint() || NoOptimum.describes(answer.result())) {
      return lines;
    }
    Problem problem = answer.problem();
    Findings findings = new Findings();
    Readings readings =
        Readings.forgiving(problem.model(), candidate.point(), Tolerance.of(problem.options()));
    new ModelCheck(problem, readings, Tolerance.NONE, findings).constraints();
    Findings.Violation worst = findings.worst();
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
