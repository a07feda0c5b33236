package mosekj.solve.elastic;

import java.util.Optional;
import mosekj.ampl.ResultCode;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.elastic.Elastic;
import mosekj.solve.SolveOptions;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.Concessions;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Stop;

/** Turns the last pass into the result of the run, with a verdict that says it is relaxed. */
public final class Endings {
  private Endings() {}

  /** For an earlier point that stands because a later pass found none that does. */
  static Verdict unfinished(RunContext context, Optional<Pass> failed, String sought) {
    Stop halt = context.halt();
    Stop stop =
        halt != null ? halt : failed.map(p -> p.judged().result().stop()).orElse(Stop.FINISHED);
    return Verdict.isLimit(stop)
        ? Verdict.ofLimit(stop, true)
        : Verdict.doubtful("feasible solution, but " + sought + " could not be confirmed");
  }

  /** The point of a pass that only shortened the moves, with the claims of the one that counted. */
  static Pass asCounted(Pass shorter, Pass counted) {
    JudgedResult judged = shorter.judged();
    CheckedResult checked = judged.checked();
    Result values =
        new ResultBuilder(checked.values()).primal(checked.point()).gap(Gap.NONE).build();
    return new Pass(
        shorter.elastic(),
        judged
            .with(checked.withValues(values))
            .with(counted.verdict())
            .with(counted.judged().exactness()),
        shorter.concessions());
  }

  /** A pass with values for the user's items only, and without the scale of its objective. */
  static JudgedResult unscaled(Pass pass) {
    Elastic elastic = pass.elastic();
    JudgedResult judged = pass.judged();
    CheckedResult checked = judged.checked();
    Result values =
        elastic.postsolve(new ResultBuilder(checked.values()).primal(checked.point()).build());
    return new JudgedResult(
        judged.problem(),
        judged.chain().after(elastic),
        judged.choice(),
        new CheckedResult(
            checked.result(),
            values,
            checked.hasPoint(),
            values.primal(),
            elastic.objectiveBefore(checked.objective()),
            elastic.objectiveBefore(checked.engineObjective()),
            checked.rounding(),
            checked.yardstick(),
            checked.violations()),
        judged.verdict(),
        judged.exactness(),
        judged.scope(),
        judged.diagnosis());
  }

  /**
   * The result of the run.
   *
   * @param optimized whether the pass had the user's objective, and not the violation
   */
  static JudgedResult of(Problem problem, Pass pass, boolean optimized) {
    JudgedResult judged = unscaled(pass);
    if (!optimized) {
      boolean all = problem.hasObjective() && problem.options().get(SolveOptions.MULTI) != 0;
      judged = judged.with(new JudgedResult.Scope(problem.objective(), all));
    }
    Verdict verdict = pass.verdict();
    String text =
        optimized ? verdict.text() : verdict.text().replace("optimal solution", "least violation");
    // Code 0 vouches for the user's own model.
    int code = verdict.isSolved() ? ResultCode.SOLVED_RELAXED : verdict.code();
    judged = judged.with(new Verdict(code, "relaxed model, " + text, verdict.feasible()));
    return judged.checked().hasPoint() ? with(judged, pass.concessions()) : judged;
  }

  public static JudgedResult with(JudgedResult judged, Concessions concessions) {
    JudgedResult.Diagnosis diagnosis = judged.diagnosis();
    return judged.with(
        new JudgedResult.Diagnosis(
            diagnosis.violations(), diagnosis.subset(), Optional.of(concessions)));
  }
}
