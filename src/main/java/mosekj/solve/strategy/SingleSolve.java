package mosekj.solve.strategy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.chain.Attempt;
import mosekj.convert.chain.Chain;
import mosekj.convert.chain.Steps;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.indefinite.Nonconvexity;
import mosekj.engine.parameters.SafeSettings;
import mosekj.option.Options;
import mosekj.solve.Observer;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.EngineSource;
import mosekj.solve.context.RunContext;
import mosekj.solve.export.ExportRequest;
import mosekj.solve.export.TaskLabels;
import mosekj.solve.followup.FollowUps;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.WarmStart;

/**
 * Converts a problem, exports it if that is due, solves it, and takes the follow-up steps. One that
 * has no exact task goes on to the inner strategy.
 */
record SingleSolve(RunContext context, ExportRequest export, Strategy inner) implements Strategy {
  @Override
  public Optional<JudgedResult> solve(Problem problem) {
    context.observer().phase(Observer.Phase.CONVERTING);
    boolean exports = export.isDue();
    boolean onlyExports = exports && export.isOnly();
    Attempt attempt = context.convert(problem);
    if (!attempt.reaches(Exactness.RESTRICTION) && !onlyExports) {
      for (Chain relaxation : context.relaxations(problem)) {
        Optional<JudgedResult> settled =
            Relaxations.settle(context, solve(problem, relaxation, exports));
        if (settled.isPresent()) {
          return settled;
        }
      }
    }
    Chain chain = attempt.orElseThrow();
    if (chain.isApproximation()) {
      if (inner.declines()) {
        return Optional.empty();
      }
      Nonconvexity.describe(chain.lowered()).ifPresent(context.notes()::add);
    }
    if (onlyExports || chain.isApproximation()) {
      announce(problem, chain);
      if (export.isDue()) {
        Chain whole = chain.withPieces();
        export.write(
            context,
            withoutForeignCuts(problem, whole),
            whole,
            TaskLabels.attach(whole),
            WarmStarts.of(whole));
      }
      return onlyExports ? Optional.empty() : inner.solve(problem);
    }
    return Optional.of(FollowUps.afterEverySolve(context, solve(problem, chain, exports)));
  }

  private JudgedResult solve(Problem given, Chain chain, boolean exports) {
    Problem problem = withoutForeignCuts(given, chain);
    Options options = problem.options();
    Task task = TaskLabels.attach(chain);
    WarmStart start = WarmStarts.of(chain);
    announce(problem, chain);
    if (exports) {
      export.write(context, problem, chain, task, start);
    }
    EngineSource.Choice choice = context.choose(task, false);
    boolean wantRanges = options.get(SolveOptions.SENSITIVITY) && task.isLinearProgram();
    context.observer().phase(Observer.Phase.SOLVING);
    Result result = context.solve(choice.engine(), task, problem, chain, start, wantRanges);
    context.observer().phase(Observer.Phase.CHECKING);
    return JudgedResult.of(problem, chain, choice, result);
  }

  /** An engine would hold the user's cuts against the transformed objective. */
  private Problem withoutForeignCuts(Problem problem, Chain chain) {
    Options options = problem.options();
    if (Steps.keepObjective(chain.steps()) || !SafeSettings.hasObjectiveCut(options)) {
      return problem;
    }
    context
        .notes()
        .add(
            "lim:lowerobjcut and lim:upperobjcut were not used, since the objective was transformed.");
    return problem.withOptions(SafeSettings.withoutObjectiveCuts(options));
  }

  /** Passes on the warnings of the conversion, and prints the chain if that is asked for. */
  private void announce(Problem problem, Chain chain) {
    for (String warning : chain.lowering().warnings()) {
      context.notes().add(warning);
    }
    if (problem.options().get(SolveOptions.REPORT_CONVERSION)) {
      List<String> links = context.transformsOf(chain);
      links.add("lower to a task");
      String exactness = chain.exactness().name().toLowerCase(Locale.ROOT);
      context.observer().print("Chain: " + String.join(" -> ", links) + " (" + exactness + ")");
      for (String line : chain.report()) {
        context.observer().print(line);
      }
    }
  }
}
