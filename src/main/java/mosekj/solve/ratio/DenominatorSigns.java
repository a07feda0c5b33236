package mosekj.solve.ratio;

import java.util.stream.IntStream;
import mosekj.convert.scalar.Interval;
import mosekj.convert.transform.ratio.RatioObjective;
import mosekj.convert.transform.ratio.Subproblems;
import org.jspecify.annotations.Nullable;

/** Proves that no denominator is negative: by the bounds, or else by minimizing it. */
final class DenominatorSigns {
  /** A least value within this share of the denominator's small size is 0. */
  private static final double NOISE = 1e-8;

  /** Any positive bound will do, so a search may stop early. */
  static final double GAP = 0.5;

  private final SubproblemSolver solver;
  private final double[] sizes;
  private final double[] least;
  private RatioObjective objective;
  private @Nullable Round last;

  DenominatorSigns(SubproblemSolver solver, RatioObjective objective, double[] sizes) {
    this.solver = solver;
    this.objective = objective;
    this.sizes = sizes;
    least = new double[objective.count()];
  }

  /** Returns whether every sign is proved. A denominator that is never positive is negated. */
  boolean prove() {
    for (int k = 0; k < least.length; k++) {
      least[k] = lowerBound(k);
      if (least[k] < 0 && !objective.isMultiplied(k) && !isOver()) {
        objective = objective.withNegatedDenominator(k);
        least[k] = lowerBound(k);
      }
      if (isOver() || least[k] < 0) {
        return false;
      }
    }
    return true;
  }

  private double lowerBound(int k) {
    Interval range = objective.denominatorRange(k);
    // For one ratio it is worth a solve to learn whether 0 is really reached.
    if (range.lower() > 0 || (range.lower() == 0 && least.length > 1)) {
      return range.lower();
    }
    Round round = solver.solve(Subproblems.leastDenominator(objective, k), GAP);
    if (round == null) {
      return range.lower();
    }
    last = round;
    double bound = Math.abs(round.bound()) <= NOISE * sizes[k] ? 0 : round.bound();
    return bound > range.lower() ? bound : range.lower();
  }

  private boolean isOver() {
    return last != null && (last.hitLimit() || last.verdict().isInfeasible());
  }

  /** The objective, with the signs that were proved. */
  RatioObjective objective() {
    return objective;
  }

  /** A lower bound on a denominator, which is 0 if it may vanish. */
  double least(int k) {
    return least[k];
  }

  /** Whether some row z·g ≤ f may have g = 0, where it holds z to no ratio. */
  boolean mayLoseRatio() {
    return IntStream.range(0, least.length)
        .anyMatch(k -> least[k] == 0 && objective.isMultiplied(k));
  }

  /** The last solve; null if the bounds sufficed. */
  @Nullable Round last() {
    return last;
  }
}
