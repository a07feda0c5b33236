package mosekj.solve.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import mosekj.engine.Bounds;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Solution;
import mosekj.option.Options;
import mosekj.solve.Observer;
import mosekj.solve.SolveOptions;
import mosekj.solve.check.Tolerance;
import mosekj.solve.check.TolerantEvaluator;
import mosekj.solve.check.Violations;
import mosekj.solve.context.Tally;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Status;
import mosekj.text.Words;

/** Makes the solution that goes back to the caller from the final result. */
public final class SolutionAssembler {
  private final Tally tally;
  private final Model model;
  private final Message message;
  private final Suffixes suffixes;

  public SolutionAssembler(Tally tally, Model model, Map<String, String> environment) {
    this.tally = tally;
    this.model = model;
    message = new Message(environment);
    suffixes = new Suffixes(model);
  }

  /** The observer is told the same as data. */
  public Solution solution(JudgedResult judged, Observer observer) {
    int objective = judged.scope().objective();
    boolean allObjectives = judged.scope().everyObjective();
    Options options = judged.options();
    double value = ConcessionReport.objective(judged);
    ConcessionReport.report(judged, suffixes, message);
    if (allObjectives && Message.showsValues(judged)) {
      Evaluator values = TolerantEvaluator.usual(model, judged.checked().point());
      value = values.objective(0);
      listObjectives(values);
    }
    message.addEffort(tally.effort());
    GapReport.report(judged, objective, suffixes, message);
    if (judged.isNonconvex()) {
      ApproximationReport.report(judged, message);
    }
    if (judged.checked().rounding().isReported()) {
      message.add(judged.checked().rounding().line());
    }
    violations(judged);
    double[] duals = DualReport.report(model, judged, suffixes, message);
    rays(judged);
    IisReport.report(judged, suffixes, message);
    if (options.get(SolveOptions.DEBUG)) {
      DebugReport.report(model, judged, tally.solves(), suffixes);
    }
    List<String> ignored = judged.choice().ignored();
    if (!ignored.isEmpty()) {
      String engine = judged.choice().engine().title();
      message.add("These options were ignored by " + engine + ": " + String.join(", ", ignored));
    }
    message.addAll(tally.notes());
    if (judged.result().status() == Status.INFEASIBLE && judged.chain().lowering().usesMargin()) {
      message.add(
          "Strict comparisons had to hold by a margin; a smaller cvt:mip:eps may admit a point.");
    }
    observer.found(Findings.of(judged, value));
    return new Solution(
        judged.verdict().code(),
        message.text(judged, value),
        allObjectives ? 0 : objective,
        judged.checked().point(),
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

  private void violations(JudgedResult judged) {
    Violations violations = judged.diagnosis().violations();
    if (violations.isEmpty()) {
      return;
    }
    Tolerance tolerance = Tolerance.of(judged.options());
    message.add(
        "WARNING: the solution check found violations (sol:chk:feastol="
            + Words.amount(tolerance.absolute())
            + ", sol:chk:feastolrel="
            + Words.amount(tolerance.relative())
            + "):");
    for (String line : violations.lines()) {
      message.add("  " + line);
    }
  }

  private void rays(JudgedResult judged) {
    Verdict verdict = judged.verdict();
    int wanted = judged.options().get(SolveOptions.RAYS);
    if ((wanted & 1) != 0 && (verdict.isUnbounded() || verdict.isUndecided())) {
      suffixes.ofVariables("unbdd", true, judged.values().primalRay());
    }
    // One multiplier cannot stand for both sides of an item whose bounds cross.
    if ((wanted & 2) != 0
        && (verdict.isInfeasible() || verdict.isUndecided())
        && hasOnlyRows()
        && !Bounds.anyCrossed(judged.task())) {
      suffixes.ofRows("dunbdd", true, judged.values().dualRay());
    }
  }

  /** A proof that leans on any other kind of constraint cannot be stated by row multipliers. */
  private boolean hasOnlyRows() {
    return model.logicals().length == 0
        && Arrays.stream(model.rows().complement()).allMatch(variable -> variable < 0);
  }
}
