package mosekj.solve;

import mosekj.convert.Conversion;
import mosekj.convert.ConversionException;
import mosekj.option.Options;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import org.jspecify.annotations.Nullable;

/** One problem on its way to an answer: convert, export, solve, check, repair. */
final class Pass {
  private final Session session;
  private final Problem problem;
  private final Options options;
  private final Conversion conversion;
  private final Task task;
  private final WarmStart start;

  private Pass(Session session, Problem problem, Conversion conversion) {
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
  static @Nullable Answer run(Session session, Problem problem, Export export, int number) {
    session.observer().phase(Observer.Phase.CONVERTING);
    Export due = export.isDueAt(number) ? export : null;
    Conversion conversion;
    try {
      conversion = session.convert(problem);
    } catch (ConversionException refusal) {
      Answer answer = byRelaxation(session, problem, due);
      if (answer == null) {
        throw refusal;
      }
      return answer;
    }
    Answer answer =
        conversion.approximations().isEmpty() ? null : byRelaxation(session, problem, due);
    if (answer != null) {
      return answer;
    }
    Pass pass = new Pass(session, problem, conversion);
    if (due != null) {
      pass.export(due);
    }
    return export.endedRun() ? null : pass.solve();
  }

  /** An exact answer from a convex relaxation, if there is one and its answer fits the model. */
  private static @Nullable Answer byRelaxation(
      Session session, Problem problem, @Nullable Export due) {
    Conversion relaxed = due != null && due.isOnly() ? null : session.relaxDefinitions(problem);
    if (relaxed == null) {
      return null;
    }
    Pass pass = new Pass(session, problem, relaxed);
    if (due != null) {
      pass.export(due);
    }
    EngineSource.Choice choice = session.choose(pass.task, false);
    Result result = pass.callEngine(choice);
    boolean fits =
        Results.isFeasible(result)
            && Points.isWithinBounds(problem.model(), relaxed.primal(result));
    return result.status() == Status.INFEASIBLE || (fits && !NoOptimum.describes(result))
        ? pass.judge(choice, result)
        : null;
  }

  private void export(Export export) {
    session.observer().phase(Observer.Phase.WRITING);
    if (!export.graph().isEmpty()) {
      GraphExport.write(Export.path(export.graph()), problem, conversion);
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

  private Answer solve() {
    EngineSource.Choice choice = session.choose(task, false);
    return judge(choice, callEngine(choice));
  }

  private Result callEngine(EngineSource.Choice choice) {
    boolean wantRanges =
        options.get(SolveOptions.SENSITIVITY) && !task.isDiscrete() && Tasks.isLinear(task);
    session.observer().phase(Observer.Phase.SOLVING);
    return session.solve(choice.engine(), task, options, start, wantRanges);
  }

  private Answer judge(EngineSource.Choice choice, Result first) {
    Result result = first;
    boolean exact = conversion.approximations().isEmpty();
    if (exact && NoOptimum.describes(result)) {
      result = new NoOptimum(session, task, options).settle(result);
    } else if (result.status() == Status.INFEASIBLE_OR_UNBOUNDED) {
      result = new NoOptimum(session, task, options.with(SolveOptions.RAYS, 0)).settle(result);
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
    Candidate candidate = Candidate.of(problem, conversion, result);
    if (Repair.isDue(candidate, conversion)) {
      return repaired(choice, candidate);
    }
    Verdict verdict = exact ? Verdict.ofExact(candidate) : Verdict.ofApproximated(candidate);
    boolean curved = exact && !Tasks.isLinear(task);
    if (verdict.isSolved() && curved && Runaway.isBeaten(problem, candidate)) {
      verdict =
          Verdict.doubtful(
              "feasible solution, but larger values do better: the problem may be unbounded");
    }
    Answer answer = new Answer(problem, conversion, choice, candidate, verdict, !exact);
    return Refinement.isDue(answer) ? Refinement.refine(session, answer) : answer;
  }

  private Answer repaired(EngineSource.Choice choice, Candidate first) {
    Repair.Mended mended = new Repair(session, problem, conversion).mend(first);
    Candidate best = mended.candidate();
    if (best.rounding().count() == 0) {
      best = best.with(first.rounding().done());
    }
    Findings.Violation fault = first.findings().worst();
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
    return new Answer(problem, conversion, choice, best, verdict, false);
  }
}
