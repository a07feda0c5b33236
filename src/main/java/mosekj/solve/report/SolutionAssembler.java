package mosekj.solve.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import mosekj.ampl.ResultCode;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Solution;
import mosekj.option.Options;
import mosekj.solve.CheckOptions;
import mosekj.solve.SolveOptions;
import mosekj.solve.check.Rounding;
import mosekj.solve.check.SolutionCheck;
import mosekj.solve.check.Tolerance;
import mosekj.solve.check.TolerantEvaluator;
import mosekj.solve.check.Violations;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.derive.Results;
import mosekj.text.Words;

/** Makes the solution that goes back to the caller from the answer of the last pass. */
public final class SolutionAssembler {
  private final RunContext session;
  private final Model model;
  private final Message message;
  private final Suffixes suffixes;

  public SolutionAssembler(RunContext session, Model model, Map<String, String> environment) {
    this.session = session;
    this.model = model;
    message = new Message(environment);
    suffixes = new Suffixes(model);
  }

  /**
   * The solution of a run.
   *
   * @param objective the index of the objective that the last pass optimized, or of its first
   * @param allObjectives whether the message lists the value of each; it and the .sol then name the
   *     first
   */
  public Solution solution(JudgedResult last, int objective, boolean allObjectives) {
    JudgedResult answer = DualReport.withFixedModel(session, last);
    Options options = answer.problem().options();
    double value = answer.candidate().objective();
    if (allObjectives && Message.showsValues(answer)) {
      Evaluator values = TolerantEvaluator.usual(model, answer.candidate().point());
      value = values.objective(0);
      listObjectives(values);
    }
    message.addEffort(session.effort());
    GapReport.report(answer, objective, suffixes, message);
    if (answer.approximated()) {
      message.addAll(ApproximationReport.lines(answer, message.digits()));
    }
    answer = checked(rounded(answer));
    double[] duals = DualReport.report(model, answer, suffixes, message);
    rays(answer);
    if (answer.verdict().isInfeasible()) {
      answer = answer.with(IisReport.report(session, answer, suffixes, message));
    }
    if (options.get(SolveOptions.DEBUG)) {
      DebugReport.report(model, answer, session.solves(), suffixes);
    }
    List<String> ignored = answer.choice().ignored();
    if (!ignored.isEmpty()) {
      String engine = answer.choice().engine().title();
      message.add("These options were ignored by " + engine + ": " + String.join(", ", ignored));
    }
    message.addAll(session.notes().lines());
    return new Solution(
        answer.verdict().code(),
        message.text(answer, value),
        allObjectives ? 0 : objective,
        answer.candidate().point(),
        duals,
        suffixes.list());
  }

  private void listObjectives(Evaluator values) {
    message.add("Individual objective values:");
    for (int k = 0; k < model.objectives().size(); k++) {
      String value = Words.number(values.objective(k), message.digits());
      String generic = Names.NONE.objective(k);
      String name = model.names().objective(k);
      message.add("  " + generic + " = " + value + (name.equals(generic) ? "" : " (" + name + ")"));
    }
  }

  private JudgedResult rounded(JudgedResult answer) {
    Rounding rounding = answer.candidate().rounding();
    if (rounding.isReported()) {
      message.add(rounding.line());
    }
    if (!rounding.changesCode() || !answer.verdict().isSolved()) {
      return answer;
    }
    String text = answer.verdict().text();
    return answer.with(
        rounding.moves()
            ? new Verdict(ResultCode.ROUNDED, text + ", after rounding", true)
            : new Verdict(ResultCode.NOT_INTEGRAL, text + ", with nonintegral values", true));
  }

  private JudgedResult checked(JudgedResult answer) {
    Options options = answer.problem().options();
    boolean offered = answer.verdict().feasible() || Results.isFeasible(answer.result());
    if (!answer.candidate().hasPoint() || !(offered || options.get(CheckOptions.INFEASIBLE))) {
      return answer;
    }
    Violations findings =
        new SolutionCheck(answer.problem(), answer.conversion(), answer.result())
            .reported(answer.candidate());
    if (findings.isEmpty()) {
      return answer;
    }
    Tolerance tolerance = Tolerance.of(options);
    message.add(
        "WARNING: the solution check found violations (sol:chk:feastol="
            + Words.amount(tolerance.absolute())
            + ", sol:chk:feastolrel="
            + Words.amount(tolerance.relative())
            + "):");
    for (String line : findings.lines()) {
      message.add("  " + line);
    }
    return options.get(CheckOptions.FAIL)
        ? answer.with(new Verdict(ResultCode.CHECK_FAILED, "the solution check failed", false))
        : answer;
  }

  private void rays(JudgedResult answer) {
    Verdict verdict = answer.verdict();
    int wanted = answer.problem().options().get(SolveOptions.RAYS);
    if ((wanted & 1) != 0 && (verdict.isUnbounded() || verdict.isUndecided())) {
      suffixes.ofVariables("unbdd", true, answer.conversion().primalRay(answer.result()));
    }
    if ((wanted & 2) != 0
        && (verdict.isInfeasible() || verdict.isUndecided())
        && hasOnlyRows()
        && !hasCrossedBounds()) {
      suffixes.ofRows("dunbdd", true, answer.conversion().dualRay(answer.result()));
    }
  }

  /** One multiplier cannot stand for both sides of an item that contradicts itself. */
  private boolean hasCrossedBounds() {
    return cross(model.columns().lower(), model.columns().upper())
        || cross(model.rows().lower(), model.rows().upper());
  }

  private static boolean cross(double[] lower, double[] upper) {
    for (int k = 0; k < lower.length; k++) {
      if (lower[k] > upper[k]) {
        return true;
      }
    }
    return false;
  }

  /** A proof that leans on any other kind of constraint cannot be stated by row multipliers. */
  private boolean hasOnlyRows() {
    return model.logicals().length == 0
        && Arrays.stream(model.rows().complement()).allMatch(variable -> variable < 0);
  }
}
