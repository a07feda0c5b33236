package mosekj.solve.strategy;

import java.util.List;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.solve.context.RunContext;
import mosekj.solve.export.ExportRequest;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Stop;
import org.jspecify.annotations.Nullable;

/** Solves the levels of obj:multi one after another, each holding on to what the earlier won. */
public final class Lexicographic {
  /**
   * Fractions by which earlier levels are let go, tried in order. Holding a value exactly leaves a
   * set with no interior, which an engine can fail on or take for empty.
   */
  private static final double[] LEEWAYS = {0, 1e-8, 1e-6};

  private final RunContext session;
  private final List<PriorityLevel> levels;
  private final LevelModels models;
  private final ExportRequest export;
  private final double[] reached;

  public Lexicographic(
      RunContext session, Model model, List<PriorityLevel> levels, ExportRequest export) {
    this.session = session;
    this.levels = levels;
    this.export = export;
    models = new LevelModels(model, levels);
    reached = new double[levels.size()];
  }

  /** The last answer that counts, or null if the run ends with an export. */
  public @Nullable JudgedResult solve() {
    JudgedResult best = pass(0, 0, null);
    for (int level = 1; level < levels.size() && best != null && leadsOn(best); level++) {
      reached[level - 1] = valueToHold(best);
      Stop halt = session.halt();
      if (halt != null) {
        return endedBefore(level, best, Verdict.ofLimit(halt, true));
      }
      JudgedResult next = passWithLeeway(level, best);
      if (next == null || next.verdict().isUnbounded()) {
        return next;
      }
      if (!leadsOn(next)) {
        return endedBefore(level, best, verdictOnFailure(next));
      }
      boolean earlierDoubt = next.verdict().isSolved() && !best.verdict().isSolved();
      best = earlierDoubt ? next.with(best.verdict()) : next;
    }
    return best;
  }

  private @Nullable JudgedResult passWithLeeway(int level, JudgedResult previous) {
    JudgedResult fallback = null;
    for (double leeway : LEEWAYS) {
      JudgedResult answer = pass(level, leeway, previous);
      if (answer == null
          || answer.verdict().isSolved()
          || answer.verdict().isUnbounded()
          || (Verdict.isLimit(answer.result().stop()) && leadsOn(answer))) {
        return answer;
      }
      fallback = fallback != null && leadsOn(fallback) ? fallback : answer;
      if (Verdict.isLimit(answer.result().stop()) || session.halt() != null) {
        break;
      }
    }
    return fallback;
  }

  private @Nullable JudgedResult pass(int level, double leeway, @Nullable JudgedResult previous) {
    double[] worst = new double[level];
    for (int k = 0; k < level; k++) {
      PriorityLevel done = levels.get(k);
      double size = Math.abs(reached[k]);
      double allowed = Math.max(done.absolute(), size == 0 ? 0 : done.relative() * size);
      double slack = Math.max(allowed, leeway * Math.max(1, size));
      worst[k] = done.maximize() ? reached[k] - slack : reached[k] + slack;
    }
    Problem problem =
        new Problem(models.model(worst, previous), level, levels.get(level).options());
    return SingleSolve.run(session, problem, export, level + 1);
  }

  private static boolean leadsOn(JudgedResult answer) {
    return answer.verdict().feasible() && !answer.verdict().isUnbounded();
  }

  /** Where the two differ, only the worse is within reach of both model and task. */
  private static double valueToHold(JudgedResult answer) {
    double own = answer.candidate().objective();
    double seen = answer.candidate().engineObjective();
    return answer.approximated() && answer.problem().loss(seen, own) > 0 ? seen : own;
  }

  /** The earlier point is still feasible, so a later pass cannot make the model infeasible. */
  private Verdict verdictOnFailure(JudgedResult failed) {
    Stop halt = session.halt();
    Stop stop = halt != null ? halt : failed.result().stop();
    if (Verdict.isLimit(stop)) {
      return Verdict.ofLimit(stop, true);
    }
    session.notes().add("The pass that failed ended with: " + failed.verdict().text());
    return Verdict.doubtful("feasible solution, but not for the best of every objective");
  }

  private JudgedResult endedBefore(int level, JudgedResult best, Verdict verdict) {
    session.notes().add("Objectives from " + models.name(level) + " on were not optimized.");
    return best.with(verdict);
  }
}
