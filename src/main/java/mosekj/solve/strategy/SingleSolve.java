package mosekj.solve.strategy;

import mosekj.convert.Conversion;
import mosekj.convert.ConversionException;
import mosekj.convert.transform.Problem;
import mosekj.option.Options;
import mosekj.solve.Observer;
import mosekj.solve.SolveOptions;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.Points;
import mosekj.solve.check.Violations;
import mosekj.solve.context.EngineSource;
import mosekj.solve.context.RunContext;
import mosekj.solve.export.ExportRequest;
import mosekj.solve.export.GraphExport;
import mosekj.solve.export.TaskLabels;
import mosekj.solve.followup.InfeasibleOrUnbounded;
import mosekj.solve.followup.PointRepair;
import mosekj.solve.followup.Runaway;
import mosekj.solve.report.ApproximationReport;
import mosekj.solve.report.Message;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.derive.Results;
import mosekj.task.derive.Tasks;
import mosekj.text.Words;
import org.jspecify.annotations.Nullable;

/** One problem on its way to an answer: convert, export, solve, check, repair. */
public final class SingleSolve {
  private final RunContext session;
  private final Problem problem;
  private final Options options;
  private final Conversion conversion;
  private final Task task;
  private final WarmStart start;

  private SingleSolve(RunContext session, Problem problem, Conversion conversion) {
    this.session = session;
    this.problem = problem;
    this.conversion = conversion;
    options = problem.options();
    task = TaskLabels.attach(problem, conversion);
    start = WarmStarts.of(problem, conversion);
    for (String warning : conversion.warnings()) {
      session.notes().add(warning);
    }
    if (options.get(SolveOptions.REPORT_CONVERSION)) {
      for (String line : conversion.report()) {
        session.observer().print(line);
      }
    }
  }

  /** The answer of the pass with this number, or null if the run ends with its export. */
  public static @Nullable JudgedResult run(
      RunContext session, Problem problem, ExportRequest export, int number) {
    session.observer().phase(Observer.Phase.CONVERTING);
    ExportRequest due = export.isDueAt(number) ? export : null;
    Conversion conversion;
    try {
      conversion = session.convert(problem);
    } catch (ConversionException refusal) {
      JudgedResult answer = byRelaxation(session, problem, due);
      if (answer == null) {
        throw refusal;
      }
      return answer;
    }
    JudgedResult answer =
        conversion.approximations().isEmpty() ? null : byRelaxation(session, problem, due);
    if (answer != null) {
      return answer;
    }
    SingleSolve pass = new SingleSolve(session, problem, conversion);
    if (due != null) {
      pass.export(due);
    }
    return export.endedRun() ? null : pass.solve();
  }

  /** An exact answer from a convex relaxation, if there is one and its answer fits the model. */
  private static @Nullable JudgedResult byRelaxation(
      RunContext session, Problem problem, @Nullable ExportRequest due) {
    Conversion relaxed = due != null && due.isOnly() ? null : session.relaxDefinitions(problem);
    if (relaxed == null) {
      return null;
    }
    SingleSolve pass = new SingleSolve(session, problem, relaxed);
    if (due != null) {
      pass.export(due);
    }
    EngineSource.Choice choice = session.choose(pass.task, false);
    Result result = pass.callEngine(choice);
    boolean fits =
        Results.isFeasible(result)
            && Points.isWithinBounds(problem.model(), relaxed.primal(result));
    return result.status() == Status.INFEASIBLE
            || (fits && !InfeasibleOrUnbounded.describes(result))
        ? pass.judge(choice, result)
        : null;
  }

  private void export(ExportRequest export) {
    session.observer().phase(Observer.Phase.WRITING);
    if (!export.graph().isEmpty()) {
      GraphExport.write(ExportRequest.path(export.graph()), problem, conversion);
    }
    String heading = "";
    if (!export.paths().isEmpty()) {
      EngineSource.Choice choice = session.choose(task, true);
      session.write(choice.engine(), task, export.paths(), options, start);
      heading = Message.heading(choice);
    }
    export.finish(heading);
    if (export.endedRun() && !conversion.approximations().isEmpty()) {
      session.notes().add(ApproximationReport.subjects(conversion));
    }
  }

  private JudgedResult solve() {
    EngineSource.Choice choice = session.choose(task, false);
    return judge(choice, callEngine(choice));
  }

  private Result callEngine(EngineSource.Choice choice) {
    boolean wantRanges =
        options.get(SolveOptions.SENSITIVITY) && !task.isDiscrete() && Tasks.isLinear(task);
    session.observer().phase(Observer.Phase.SOLVING);
    return session.solve(choice.engine(), task, options, start, wantRanges);
  }

  private JudgedResult judge(EngineSource.Choice choice, Result first) {
    Result result = first;
    boolean exact = conversion.approximations().isEmpty();
    if (exact && InfeasibleOrUnbounded.describes(result)) {
      result = new InfeasibleOrUnbounded(session, task, options).settle(result);
    } else if (result.status() == Status.INFEASIBLE_OR_UNBOUNDED) {
      result =
          new InfeasibleOrUnbounded(session, task, options.with(SolveOptions.RAYS, 0))
              .settle(result);
    }
    if (result.status() == Status.INFEASIBLE && conversion.usesMargin()) {
      session
          .notes()
          .add(
              "Strict comparisons had to hold by a margin; a smaller cvt:mip:eps may admit a point.");
    }
    if (task.isDiscrete()) {
      result = Results.primalOnly(result);
    }

    session.observer().phase(Observer.Phase.CHECKING);
    CheckedResult candidate = CheckedResult.of(problem, conversion, result);
    if (PointRepair.isDue(candidate, conversion)) {
      return repaired(choice, candidate);
    }
    Verdict verdict = exact ? Verdict.ofExact(candidate) : Verdict.ofApproximated(candidate);
    boolean curved = exact && !Tasks.isLinear(task);
    if (verdict.isSolved() && curved && Runaway.isBeaten(problem, candidate)) {
      verdict =
          Verdict.doubtful(
              "feasible solution, but larger values do better: the problem may be unbounded");
    }
    JudgedResult answer = new JudgedResult(problem, conversion, choice, candidate, verdict, !exact);
    return BoxRefinement.isDue(answer) ? BoxRefinement.refine(session, answer) : answer;
  }

  private JudgedResult repaired(EngineSource.Choice choice, CheckedResult first) {
    PointRepair.Mended mended = new PointRepair(session, problem, conversion).mend(first);
    CheckedResult best = mended.candidate();
    if (best.rounding().count() == 0) {
      best = best.with(first.rounding().done());
    }
    Violations.Violation fault = first.findings().worst();
    if (fault != null && first.findings().isGross() && !best.findings().isGross()) {
      session
          .notes()
          .add(
              "The engine's first point failed the check (" + fault.text() + ") and was repaired.");
    }
    Verdict verdict = Verdict.ofExact(best);
    if (verdict.isSolved() && mended.loss() > 0) {
      String loss = Words.amount(mended.loss());
      verdict = Verdict.doubtful("feasible solution, up to " + loss + " short of the best");
    }
    if (!mended.stands() && session.observer().interrupted()) {
      verdict = Verdict.ofLimit(Stop.INTERRUPT, verdict.feasible());
    }
    return new JudgedResult(problem, conversion, choice, best, verdict, false);
  }
}
