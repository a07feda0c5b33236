package mosekj.solve.strategy;

import java.util.List;
import java.util.Optional;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.solve.context.RunContext;
import mosekj.solve.export.ExportRequest;
import mosekj.solve.report.ApproximationReport;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Stop;
import org.jspecify.annotations.Nullable;

/** Solves the levels of obj:multi one after another, each holding on to what the earlier won. */
final class LevelPasses {
  /**
   * Fractions by which earlier levels are let go, tried in order. Holding a value exactly leaves a
   * set with no interior, which an engine can fail on or take for empty.
   */
  private static final double[] LEEWAYS = {0, 1e-8, 1e-6};

  private final RunContext context;
  private final List<PriorityLevel> levels;
  private final LevelModels models;
  private final ExportRequest export;
  private final Strategy inner;
  private final double[] reached;

  LevelPasses(Lexicographic strategy, Model model, List<PriorityLevel> levels) {
    this.levels = levels;
    context = strategy.context();
    export = strategy.export();
    inner = strategy.inner();
    models = new LevelModels(model, levels);
    reached = new double[levels.size()];
  }

  /** The last result that counts; empty if the run ends with an export. */
  Optional<JudgedResult> solve() {
    Optional<JudgedResult> first = pass(0, 0, null);
    if (first.isEmpty()) {
      return first;
    }
    JudgedResult best = first.get();
    for (int level = 1; level < levels.size() && leadsOn(best); level++) {
      reached[level - 1] = best.checked().objective();
      Stop halt = context.halt();
      if (halt != null) {
        return Optional.of(endedBefore(level, best, Verdict.ofLimit(halt, true)));
      }
      Optional<JudgedResult> found = passWithLeeway(level, best);
      if (found.isEmpty() || found.get().verdict().isUnbounded()) {
        return found;
      }
      JudgedResult next = found.get();
      if (!leadsOn(next)) {
        return Optional.of(endedBefore(level, best, verdictOnFailure(next)));
      }
      noteGap(level - 1, best);
      best = next.with(weaker(best.verdict(), next.verdict()));
    }
    return Optional.of(best);
  }

  /** The run claims no more than each of its passes does. */
  private static Verdict weaker(Verdict earlier, Verdict later) {
    return later.isSolved() && !earlier.equals(Verdict.OPTIMAL) ? earlier : later;
  }

  /** The rest of the message speaks only of the last pass. */
  private void noteGap(int level, JudgedResult pass) {
    if (pass.isNonconvex()) {
      String kind = pass.isApproximated() ? "approximated" : "nonconvex";
      context
          .notes()
          .add(
              "The pass for "
                  + models.name(level)
                  + " was "
                  + kind
                  + ": "
                  + ApproximationReport.standing(pass));
    }
  }

  private Optional<JudgedResult> passWithLeeway(int level, JudgedResult previous) {
    Optional<JudgedResult> fallback = Optional.empty();
    for (double leeway : LEEWAYS) {
      Optional<JudgedResult> found = pass(level, leeway, previous);
      if (found.isEmpty()) {
        return found;
      }
      JudgedResult judged = found.get();
      boolean atLimit = Verdict.isLimit(judged.result().stop());
      if (judged.verdict().isSolved()
          || judged.verdict().isUnbounded()
          || (atLimit && leadsOn(judged))) {
        return found;
      }
      fallback = fallback.isPresent() && leadsOn(fallback.get()) ? fallback : found;
      if (atLimit || context.halt() != null) {
        break;
      }
    }
    return fallback;
  }

  private Optional<JudgedResult> pass(int level, double leeway, @Nullable JudgedResult previous) {
    double[] worst = new double[level];
    for (int k = 0; k < level; k++) {
      PriorityLevel done = levels.get(k);
      double size = Math.abs(reached[k]);
      double allowed = Math.max(done.absolute(), size == 0 ? 0 : done.relative() * size);
      double slack = Math.max(allowed, leeway * Math.max(1, size));
      worst[k] = done.maximize() ? reached[k] - slack : reached[k] + slack;
    }
    export.beginPass(level + 1);
    return inner.solve(
        new Problem(models.model(worst, previous), level, levels.get(level).options()));
  }

  private static boolean leadsOn(JudgedResult judged) {
    return judged.verdict().feasible() && !judged.verdict().isUnbounded();
  }

  /** The earlier point is still feasible, so a later pass cannot make the model infeasible. */
  private Verdict verdictOnFailure(JudgedResult failed) {
    Stop halt = context.halt();
    Stop stop = halt != null ? halt : failed.result().stop();
    if (Verdict.isLimit(stop)) {
      return Verdict.ofLimit(stop, true);
    }
    context.notes().add("The pass that failed ended with: " + failed.verdict().text());
    return Verdict.doubtful("feasible solution, but not for the best of every objective");
  }

  private JudgedResult endedBefore(int level, JudgedResult best, Verdict verdict) {
    context.notes().add("Objectives from " + models.name(level) + " on were not optimized.");
    return best.with(verdict);
  }
}
