package mosekj.solve.report;

import mosekj.convert.transform.Problem;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Ranges;
import mosekj.task.derive.Tasks;

/** Turns the ranges of the final basis into the suffixes of alg:sens. */
final class SensitivityReport {
  private SensitivityReport() {}

  static void report(JudgedResult judged, Suffixes suffixes, Message message) {
    Ranges ranges = judged.values().ranges();
    if (ranges == null) {
      String reason =
          Tasks.isLinear(judged.task())
              ? DualReport.whyNone(judged, "the solve did not end at an optimal basis.")
              : "they exist for linear models only.";
      message.add("No sensitivity ranges: " + reason);
      return;
    }
    if (!judged.chain().isLinearCopy()) {
      message.add(
          "The sensitivity ranges are those of the converted model, whose form can depend on the"
              + " present bounds.");
    }
    costs(judged, ranges.cost(), suffixes);
    variableBounds(ranges, suffixes);
    rowBounds(judged, ranges, suffixes);
  }

  private static void costs(JudgedResult judged, Ranges.Limits limits, Suffixes suffixes) {
    Problem problem = judged.problem();
    double[] cost = new double[problem.model().columns().count()];
    problem.model().objective(problem.objective()).addCosts(1, cost);

    suffixes.ofVariables("sensobjlo", true, limits.least());
    suffixes.ofVariables("sensobj", true, cost);
    suffixes.ofVariables("sensobjhi", true, limits.greatest());
    suffixes.ofVariables("down", true, limits.least());
    suffixes.ofVariables("current", true, cost);
    suffixes.ofVariables("up", true, limits.greatest());
  }

  private static void variableBounds(Ranges ranges, Suffixes suffixes) {
    Ranges.Limits ofLower = ranges.variableLower();
    Ranges.Limits ofUpper = ranges.variableUpper();
    suffixes.ofVariables("senslblo", true, ofLower.least());
    suffixes.ofVariables("senslbhi", true, ofLower.greatest());
    suffixes.ofVariables("sensublo", true, ofUpper.least());
    suffixes.ofVariables("sensubhi", true, ofUpper.greatest());
  }

  private static void rowBounds(JudgedResult judged, Ranges ranges, Suffixes suffixes) {
    double[] lower = judged.problem().model().rows().lower();
    double[] upper = judged.problem().model().rows().upper();
    Ranges.Limits ofLower = ranges.rowLower();
    Ranges.Limits ofUpper = ranges.rowUpper();
    double[] least = new double[lower.length];
    double[] greatest = new double[lower.length];
    for (int i = 0; i < lower.length; i++) {

      if (lower[i] == upper[i]) {
        least[i] = Math.max(ofLower.least()[i], ofUpper.least()[i]);
        greatest[i] = Math.min(ofLower.greatest()[i], ofUpper.greatest()[i]);
      } else if (Double.isFinite(lower[i]) != Double.isFinite(upper[i])) {
        Ranges.Limits side = Double.isFinite(lower[i]) ? ofLower : ofUpper;
        least[i] = side.least()[i];
        greatest[i] = side.greatest()[i];
      }
    }
    suffixes.ofRows("senslblo", true, ofLower.least());
    suffixes.ofRows("senslbhi", true, ofLower.greatest());
    suffixes.ofRows("sensublo", true, ofUpper.least());
    suffixes.ofRows("sensubhi", true, ofUpper.greatest());
    suffixes.ofRows("sensrhslo", true, least);
    suffixes.ofRows("sensrhshi", true, greatest);
    suffixes.ofRows("down", true, least);
    suffixes.ofRows("up", true, greatest);
  }
}
