package mosekj.solve.strategy;

import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.transform.Problem;
import mosekj.engine.EngineException;
import mosekj.solve.context.RunContext;
import mosekj.solve.followup.FollowUps;
import mosekj.solve.followup.Remedy;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.derive.Tasks;

/**
 * Solves a curved model again if its optimum is tiny beside the unit that its objective was given.
 * With (x - 3e7)² + 1 in units of 1e15, an x that is right to four digits passes every relative
 * test, and yet the objective is 1e7. Only a better answer replaces the first.
 */
record FinerUnits(RunContext context, Strategy inner) implements Strategy {
  /** An engine's gap of 1e-8 leaves four digits of an objective this many times below its unit. */
  private static final double COARSEST = 1e4;

  @Override
  public Optional<JudgedResult> solve(Problem problem) {
    Optional<JudgedResult> first = inner.solve(problem);
    return first.isPresent() && isCoarse(first.get()) ? Optional.of(refine(first.get())) : first;
  }

  private boolean isCoarse(JudgedResult judged) {
    double unit = context.objectiveUnit();
    return unit > COARSEST
        && judged.needsProof()
        && judged.verdict().isSolved()
        && judged.exactness() == Exactness.EXACT
        && !Tasks.isLinear(judged.task())
        && unit > COARSEST * Math.abs(judged.checked().objective());
  }

  private JudgedResult refine(JudgedResult first) {
    JudgedResult best = first;
    for (Remedy remedy : Remedy.values()) {
      if (context.halt() != null) {
        break;
      }
      try {
        JudgedResult next =
            FollowUps.afterEverySolve(
                context, best.judge(remedy.solve(context, best, best.task())));
        if (next.verdict().isSolved()) {
          boolean better =
              best.problem().loss(next.checked().objective(), best.checked().objective()) < 0;
          best = better ? next : best;
          if (!isCoarse(next)) {
            break;
          }
        }
      } catch (EngineException e) {
        context.notes().add("A further solve, in finer units, failed: " + e.getMessage());
        break;
      }
    }
    return best;
  }
}
