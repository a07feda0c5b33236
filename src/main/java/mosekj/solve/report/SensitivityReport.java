package mosekj.solve.report;

import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Ranges;
import mosekj.task.Task;
import mosekj.task.derive.Tasks;

/** Turns the ranges of a task's basis into the suffixes of alg:sens. */
final class SensitivityReport {
  private SensitivityReport() {}

  static void report(JudgedResult answer, Suffixes suffixes, Message message) {
    Ranges ranges = answer.result().ranges();
    if (ranges == null) {
      String reason =
          Tasks.isLinear(answer.task())
              ? DualReport.whyNone(answer, "the solve did not end at an optimal basis.")
              : "they exist for linear models only.";
      message.add("No sensitivity ranges: " + reason);
      return;
    }
    if (!answer.conversion().isLinearCopy()) {
      message.add(
          "The sensitivity ranges are those of the converted model, whose form can depend on the"
              + " present bounds.");
    }
    costs(answer, ranges.cost(), suffixes);
    variableBounds(answer, ranges, suffixes);
    rowBounds(answer, ranges, suffixes);
  }

  private static void costs(JudgedResult answer, Ranges.Limits ofTask, Suffixes suffixes) {
    Problem problem = answer.problem();
    double[] cost = new double[problem.model().columns().count()];
    problem.model().objective(problem.objective()).addCosts(1, cost);
    Ranges.Limits limits = shifted(ofTask, answer.task().goal().cost(), cost);
    suffixes.ofVariables("sensobjlo", true, limits.least());
    suffixes.ofVariables("sensobj", true, cost);
    suffixes.ofVariables("sensobjhi", true, limits.greatest());
    suffixes.ofVariables("down", true, limits.least());
    suffixes.ofVariables("current", true, cost);
    suffixes.ofVariables("up", true, limits.greatest());
  }

  /** The ranges say nothing of a bound that the converter changed or that mip:basis froze. */
  private static void variableBounds(JudgedResult answer, Ranges ranges, Suffixes suffixes) {
    Model model = answer.problem().model();
    Task task = answer.task();
    double[] lower = model.columns().lower();
    double[] upper = model.columns().upper();
    Ranges.Limits ofLower = shifted(ranges.variableLower(), task.variables().lower(), lower);
    Ranges.Limits ofUpper = shifted(ranges.variableUpper(), task.variables().upper(), upper);
    for (int j = 0; j < lower.length; j++) {
      boolean frozen = task.variables().integer()[j];
      if (frozen || task.variables().lower()[j] != lower[j]) {
        pin(ofLower, j, lower[j]);
      }
      if (frozen || task.variables().upper()[j] != upper[j]) {
        pin(ofUpper, j, upper[j]);
      }
    }
    suffixes.ofVariables("senslblo", true, ofLower.least());
    suffixes.ofVariables("senslbhi", true, ofLower.greatest());
    suffixes.ofVariables("sensublo", true, ofUpper.least());
    suffixes.ofVariables("sensubhi", true, ofUpper.greatest());
  }

  private static void rowBounds(JudgedResult answer, Ranges ranges, Suffixes suffixes) {
    double[] lower = answer.problem().model().rows().lower();
    double[] upper = answer.problem().model().rows().upper();
    Ranges.Limits ofLower = shifted(ranges.rowLower(), answer.task().constraints().lower(), lower);
    Ranges.Limits ofUpper = shifted(ranges.rowUpper(), answer.task().constraints().upper(), upper);
    double[] least = new double[lower.length];
    double[] greatest = new double[lower.length];
    for (int i = 0; i < lower.length; i++) {
      if (!answer.conversion().keepsRowBounds()) {
        pin(ofLower, i, lower[i]);
        pin(ofUpper, i, upper[i]);
      }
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

  /** Limits around the user's numbers, where conversion moved a constant into the task's. */
  private static Ranges.Limits shifted(Ranges.Limits ofTask, double[] task, double[] user) {
    Ranges.Limits limits = new Ranges.Limits(new double[user.length], new double[user.length]);
    for (int k = 0; k < user.length; k++) {
      double shift = user[k] == task[k] ? 0 : user[k] - task[k];
      if (Double.isFinite(shift)) {
        limits.least()[k] = ofTask.least()[k] + shift;
        limits.greatest()[k] = ofTask.greatest()[k] + shift;
      } else {
        pin(limits, k, user[k]);
      }
    }
    return limits;
  }

  private static void pin(Ranges.Limits limits, int index, double value) {
    boolean missing = Double.isInfinite(value);
    limits.least()[index] = missing ? Double.NEGATIVE_INFINITY : value;
    limits.greatest()[index] = missing ? Double.POSITIVE_INFINITY : value;
  }
}
