package mosekj.solve.elastic;

import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.elastic.Elastic;
import mosekj.convert.transform.elastic.ElasticWriter;
import mosekj.convert.transform.elastic.Latitude;
import mosekj.convert.transform.elastic.Penalty;
import mosekj.solve.context.RunContext;
import mosekj.solve.report.ApproximationReport;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.derive.Tasks;

/** The second stage: optimizes the objective, and holds on to the least violation. */
final class BestAmongLeast {
  /**
   * Shares by which the violation is let go, tried in order. Held exactly, it leaves a set with no
   * interior, which an engine can take for empty and which may have no multipliers.
   */
  private static final double[] LEEWAYS = {0, 1e-8, 1e-6, 1e-5};

  private final Passes passes;
  private final RunContext context;
  private final Pass least;

  BestAmongLeast(Passes passes, Pass least) {
    this.passes = passes;
    this.least = least;
    context = passes.context();
  }

  /** Empty if the run ends with an export. */
  Optional<Pass> solve() {
    Optional<Pass> fallback = Optional.empty();
    Optional<Pass> last = Optional.empty();
    // A curved set may then be a single point, on which an interior-point method stalls.
    int first = Tasks.hasLinearRows(least.judged().task()) ? 0 : 1;
    for (int k = first; k < LEEWAYS.length && context.halt() == null; k++) {
      last = passes.solve(model(LEEWAYS[k]), passes.problem().options());
      if (last.isEmpty()) {
        return last;
      }
      Pass pass = last.get();
      boolean holds = !Passes.exceeds(pass, total(0));
      boolean atLimit = Verdict.isLimit(pass.judged().result().stop());
      if (holds && (pass.verdict().isSolved() || pass.verdict().isUnbounded())) {
        return Optional.of(kept(OverlookedChoice.checked(passes, pass)));
      }
      if (holds && pass.verdict().feasible() && fallback.isEmpty()) {
        fallback = last;
      }
      if (atLimit || passes.penalty() == Penalty.COUNT) {
        break;
      }
    }
    if (fallback.isPresent()) {
      return fallback.map(this::kept);
    }
    context.notes().add("The objective was not optimized; the point is the first stage's.");
    return Optional.of(least.with(Endings.unfinished(context, last, "the best objective")));
  }

  /** The rest of the message speaks only of the last pass. */
  private Pass kept(Pass pass) {
    if (least.judged().isApproximated()) {
      context
          .notes()
          .add(
              "The least violation was approximated: "
                  + ApproximationReport.standing(Endings.unscaled(least)));
    }
    return pass.after(least);
  }

  private Elastic model(double leeway) {
    Problem problem = passes.problem();
    Latitude latitude = passes.latitude();
    if (!hasUniqueAmounts()) {
      return ElasticWriter.withinTotal(
          problem, latitude, passes.penalty(), total(leeway), least.point());
    }
    double[] amounts =
        (leeway == 0 ? least.concessions().amounts() : least.concessions().excesses()).clone();
    for (int side = 0; side < amounts.length; side++) {
      // An equation has no inside, so it would only be shifted.
      amounts[side] *= latitude.sides().isEquality(side) ? 1 : 1 + leeway;
    }
    return ElasticWriter.withinAmounts(problem, latitude, amounts, least.point());
  }

  /** Squares are strictly convex, so over a convex set all their minima have the same amounts. */
  private boolean hasUniqueAmounts() {
    JudgedResult judged = least.judged();
    return passes.penalty() == Penalty.SQUARES
        && !judged.task().isDiscrete()
        && judged.chain().exactness() == Exactness.EXACT;
  }

  /** A total that the first stage's point meets. */
  private double total(double leeway) {
    return passes.penalty() == Penalty.COUNT
        ? least.concessions().total() * (1 + LEEWAYS[1])
        : passes.latitude().total(passes.penalty(), least.concessions().excesses()) * (1 + leeway);
  }
}
