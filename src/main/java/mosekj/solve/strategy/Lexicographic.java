package mosekj.solve.strategy;

import java.util.List;
import java.util.Optional;
import mosekj.convert.transform.Problem;
import mosekj.option.OptionRegistry;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.RunContext;
import mosekj.solve.export.ExportRequest;
import mosekj.solve.verdict.JudgedResult;

/** obj:multi: optimizes the objectives by falling priority. */
record Lexicographic(
    RunContext context, ExportRequest export, OptionRegistry registry, Strategy inner)
    implements Strategy {
  @Override
  public Optional<JudgedResult> solve(Problem problem) {
    if (problem.options().get(SolveOptions.MULTI) == 0 || !problem.hasObjective()) {
      export.expect(1);
      return inner.solve(problem);
    }
    List<PriorityLevel> levels =
        PriorityLevel.all(problem.model(), problem.options(), registry, context.notes());
    export.expect(levels.size());
    Optional<JudgedResult> last = new LevelPasses(this, problem.model(), levels).solve();
    if (last.isEmpty()) {
      return last;
    }
    int objective = levels.get(last.get().problem().objective()).objectives().get(0);
    return Optional.of(last.get().with(new JudgedResult.Scope(objective, true)));
  }
}
