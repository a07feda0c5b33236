package mosekj.solve.ratio;

import java.util.Arrays;
import mosekj.convert.scalar.Interval;
import mosekj.convert.transform.ratio.RatioObjective;
import mosekj.convert.transform.ratio.Subproblems;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.solve.check.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * The iteration itself. Each round maximizes f - level·g, and the ratio at its point is the next
 * level. With several ratios, each is divided by its denominator at the best point, which keeps the
 * convergence fast (Crouzeix, Ferland and Schaible).
 */
final class Ascent {
  /** Why an ascent ended. */
  enum End {
    CONVERGED,
    /** A limit or an interrupt. */
    STOPPED,
    INFEASIBLE,
    UNBOUNDED,
    /** The gain rises as a denominator tends to 0. */
    VANISHING,
    /** The gain rises as a denominator tends to infinity. */
    RECEDING,
    /** A subproblem had no confirmed answer, or there were too many. */
    STALLED,
    /** The method's conditions fail, as when a risk divides a return that is never positive. */
    INEXACT
  }

  private static final int MOST_ROUNDS = 60;

  /** A step towards a denominator of 0 is cut short at this share of its present value. */
  private static final double SHORT_STEP = 0.1;

  private final SubproblemSolver solver;
  private final RatioObjective objective;
  private final BestRatio incumbent;
  private final double[] sizes;
  private final double wantedGap;

  Ascent(SubproblemSolver solver, RatioObjective objective, BestRatio incumbent, double[] sizes) {
    this.solver = solver;
    this.objective = objective;
    this.incumbent = incumbent;
    this.sizes = sizes;
    wantedGap = objective.problem().options().get(AccuracyOptions.RELATIVE_GAP);
  }

  /** Limits that leave every denominator free. */
  static Interval[] noLimits(int count) {
    Interval[] limits = new Interval[count];
    Arrays.fill(limits, Interval.ALL);
    return limits;
  }

  End climb() {
    return climb(noLimits(sizes.length));
  }

  /** Iterates among the points whose denominators are within limits. */
  End climb(Interval[] limits) {
    boolean isWhole = Arrays.equals(limits, noLimits(limits.length));
    double gap = wantedGap / 4;
    while (incumbent.count() < MOST_ROUNDS) {
      if (incumbent.last() != null && solver.context().halt() != null) {
        return End.STOPPED;
      }
      Round from = incumbent.best();
      double level = incumbent.nextLevel();
      double[] scales = from == null ? sizes : from.denominators();
      Round round = solver.solve(Subproblems.parametric(objective, level, scales, limits), gap);
      if (round == null) {
        // At the level 0 nothing pushes on a denominator, which a relaxed equality may need.
        Round earlier = incumbent.last();
        if (from == null && earlier != null && incumbent.offer(earlier)) {
          continue;
        }
        return End.INEXACT;
      }
      if (isWhole) {
        incumbent.tightenBound(round, level, scales);
      }
      boolean improved = incumbent.offer(round);
      End end = failure(round);
      if (end != null && !(end == End.STALLED && improved)) {
        return end;
      }
      if (incumbent.best() == null) {
        end = leaveZero();
      } else if (from != null && incumbent.gainsByVanishing(round, level)) {
        end = stepShort(from, limits);
      } else if (incumbent.hasClosedGap()) {
        end = End.CONVERGED;
      } else if (!improved && isWhole && round.isDiscrete() && gap > 0) {
        gap = 0; // a point with a small denominator holds the bound up
      } else if (!improved) {
        end = incumbent.isVanishing() ? End.VANISHING : End.CONVERGED;
      } else {
        end = null;
      }
      if (end != null) {
        return end;
      }
    }
    return End.STALLED;
  }

  /**
   * Searches the points whose one denominator is below a limit, and climbs on from a better one.
   * The usual round weighs their gain by that denominator, so that it can drown in the tolerances.
   */
  End climbFromBelow(double limit) {
    Interval[] limits = {new Interval(Double.NEGATIVE_INFINITY, limit)};
    Round round =
        solver.solve(
            Subproblems.parametric(objective, incumbent.nextLevel(), new double[] {limit}, limits),
            wantedGap);
    if (round == null) {
      return End.CONVERGED;
    }
    boolean improved = incumbent.offer(round);
    return round.hitLimit() ? End.STOPPED : improved ? climb() : End.CONVERGED;
  }

  /**
   * Where g = f = 0, the row z·g ≤ f holds for any z, and a round gains nothing. Such a point is
   * ruled out only if a level just above the best leaves the subproblem short of it.
   */
  End ruleOutIdleRows(Round best) {
    double margin = Tolerance.OPTIMALITY * Math.max(Math.abs(best.gain()), best.floor());
    double level = best.gain() + 2 * margin;
    Round round =
        solver.solve(
            Subproblems.parametric(objective, level, best.denominators(), noLimits(sizes.length)),
            0);
    if (round == null) {
      return End.INEXACT;
    }
    if (round.hitLimit()) {
      incumbent.offer(round);
      return End.STOPPED;
    }
    boolean fallsShort = objective.gainOf(round.bound()) < level - margin / 10;
    return fallsShort ? End.CONVERGED : End.INEXACT;
  }

  private static @Nullable End failure(Round round) {
    if (round.hitLimit()) {
      return End.STOPPED;
    }
    if (round.verdict().isInfeasible()) {
      return End.INFEASIBLE;
    }
    if (round.verdict().isUnbounded()) {
      return End.UNBOUNDED;
    }
    return round.verdict().isSolved() ? null : End.STALLED;
  }

  /** Finds a first point at which the ratios have values. Null if it did. */
  private @Nullable End leaveZero() {
    Round round = solver.solve(Subproblems.awayFromZero(objective, sizes), DenominatorSigns.GAP);
    return advance(round, End.INEXACT);
  }

  /**
   * Repeats a round whose point had no ratio, with the denominators kept off 0. Null if it gains.
   */
  private @Nullable End stepShort(Round from, Interval[] limits) {
    double[] scales = from.denominators();
    Interval[] narrower = new Interval[limits.length];
    Arrays.setAll(narrower, k -> new Interval(SHORT_STEP * scales[k], limits[k].upper()));
    Round round =
        solver.solve(Subproblems.parametric(objective, from.gain(), scales, narrower), wantedGap);
    return advance(round, End.VANISHING);
  }

  private @Nullable End advance(@Nullable Round round, End otherwise) {
    if (round == null) {
      return otherwise;
    }
    boolean improved = incumbent.offer(round);
    return round.hitLimit() ? End.STOPPED : improved ? null : otherwise;
  }
}
