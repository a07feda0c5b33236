package mosekj.solve.strategy;

import java.util.EnumSet;
import java.util.Optional;
import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.ratio.RatioObjective;
import mosekj.solve.Observer;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.RunContext;
import mosekj.solve.export.ExportRequest;
import mosekj.solve.export.TaskLabels;
import mosekj.solve.ratio.Dinkelbach;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Feature;

/**
 * Takes a model that has no exact task and a ratio for its objective. One solve of a relaxation,
 * such as that of Charnes and Cooper, may settle it. Otherwise Dinkelbach's method is tried.
 *
 * @param exact exports nothing, and gives no answer where it would have to approximate
 */
record RatioObjectives(RunContext context, ExportRequest export, Strategy exact, Strategy inner)
    implements Strategy {
  @Override
  public Optional<JudgedResult> solve(Problem problem) {
    context.observer().phase(Observer.Phase.CONVERTING);
    if ((export.isDue() && export.isOnly())
        || context.convert(problem).reaches(Exactness.RESTRICTION)) {
      return inner.solve(problem);
    }
    Stage stage = new Stage(problem, EnumSet.noneOf(Feature.class)).substitutingAll();
    Optional<JudgedResult> answer =
        RatioObjective.of(stage).flatMap(ratio -> solve(problem, ratio));
    if (answer.isEmpty()) {
      return inner.solve(problem);
    }
    if (export.isDue()) {
      Chain chain = answer.get().chain();
      export.write(context, problem, chain, TaskLabels.attach(chain), WarmStarts.of(chain));
    }
    return answer;
  }

  private Optional<JudgedResult> solve(Problem problem, RatioObjective ratio) {
    Optional<JudgedResult> relaxed = byRelaxation(problem);
    if (relaxed.isPresent() && !relaxed.get().verdict().isUnconfirmed()) {
      return relaxed;
    }
    Optional<JudgedResult> answer = Dinkelbach.solve(context, exact::solve, ratio);
    if (answer.isPresent() && problem.options().get(SolveOptions.REPORT_CONVERSION)) {
      Chain chain = answer.get().chain();
      String links = String.join(" -> ", context.transformsOf(chain));
      context.observer().print("Chain: " + links + " -> lower to a task");
      chain.report().forEach(context.observer()::print);
    }
    return answer;
  }

  private Optional<JudgedResult> byRelaxation(Problem problem) {
    try {
      return context.relaxations(problem).isEmpty() ? Optional.empty() : exact.solve(problem);
    } catch (ConversionException refusal) {
      return Optional.empty(); // no relaxation settled it
    }
  }
}
