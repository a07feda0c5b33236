package mosekj.solve.ratio;

import mosekj.convert.transform.ratio.RatioObjective;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.option.Options;
import mosekj.text.Words;
import org.jspecify.annotations.Nullable;

/** What the rounds have found so far: the best point, and for a discrete model a bound. */
final class BestRatio {
  /** Convergence is superlinear, so a step of this relative size leaves only engines' noise. */
  static final double LEAST_STEP = 1e-7;

  /** The relative error in a bound that is mere rounding. */
  private static final double ROUNDING = 1e-9;

  /** A denominator that can be 0 is taken for 0 below this share of its small size. */
  private static final double VANISHED = 1e-6;

  /** So many advances in a row, each of which leaves this share of a denominator, are a trend. */
  private static final int TREND = 5;

  private static final double SHRINKING = 2 / 3.0;

  private final SubproblemSolver solver;
  private final RatioObjective objective;
  private final Options options;
  private final DenominatorSigns signs;
  private final double[] sizes;
  private @Nullable Round best;
  private @Nullable Round last;
  private int count;
  private int shrinkings;
  private boolean discrete;

  /** No point has a greater gain. */
  private double bound = Double.POSITIVE_INFINITY;

  BestRatio(SubproblemSolver solver, DenominatorSigns signs, double[] sizes) {
    this.solver = solver;
    this.signs = signs;
    this.sizes = sizes;
    objective = signs.objective();
    options = objective.problem().options();
    last = signs.last();
  }

  /** Keeps the round if it is the best, and returns whether it is better by more than noise. */
  boolean offer(Round round) {
    last = round;
    count++;
    discrete |= round.isDiscrete();
    if (!Double.isFinite(round.gain()) || hasShrunk(round, sizes, VANISHED)) {
      return false;
    }
    String value = Words.number(objective.valueOf(round.gain()), 10);
    solver.report("Dinkelbach round " + count + ": objective " + value);
    if (best == null) {
      best = round;
      return true;
    }
    double advance = round.gain() - best.gain();
    double noise = noise(best.gain(), round);
    if (advance > noise) {
      shrinkings = hasShrunk(round, best.denominators(), SHRINKING) ? shrinkings + 1 : 0;
    }
    if (round.gain() > bound + allowedGap(round)) {
      bound = Double.POSITIVE_INFINITY; // this point was lost in the tolerances of that round
    }
    // Of two equals, the later has the duals for the right level.
    best = advance >= -noise ? round : best;
    return advance > noise;
  }

  /** Goes back to an earlier round, which proves no bound. */
  void revertTo(@Nullable Round earlier) {
    best = earlier;
    bound = Double.POSITIVE_INFINITY;
  }

  /** A search aims a little above the best point, so that finding nothing there closes the gap. */
  double nextLevel() {
    return best == null ? 0 : best.gain() + (discrete ? allowedGap(best) / 2 : 0);
  }

  /** From f - level·g ≤ excess·scale follows f/g ≤ level + excess·scale/g. */
  void tightenBound(Round round, double level, double[] scales) {
    double excess = round.isDiscrete() ? objective.gainOf(round.bound()) - level : Double.NaN;
    double leverage = 1;
    for (int k = 0; k < scales.length; k++) {
      leverage = Math.max(leverage, scales[k] / signs.least(k));
    }
    double proved = excess <= ROUNDING * Math.abs(level) ? level : level + excess * leverage;
    bound = proved < bound ? proved : bound;
  }

  boolean hasClosedGap() {
    return best != null && bound - best.gain() <= allowedGap(best);
  }

  /** Whether a round passed its level, but at a point where some denominator is 0. */
  boolean gainsByVanishing(Round round, double level) {
    return hasShrunk(round, sizes, VANISHED)
        && objective.gainOf(round.value()) > level + noise(level, round);
  }

  /**
   * Near an optimum the denominators settle. Towards 0/0 they shrink until noise hides the gain.
   */
  boolean isVanishing() {
    return best != null && shrinkings >= TREND && hasShrunk(best, sizes, Math.sqrt(VANISHED));
  }

  /** Whether some denominator that can be 0 is within a share of its reference. */
  private boolean hasShrunk(Round round, double[] references, double share) {
    for (int k = 0; k < round.denominators().length; k++) {
      if (round.denominators()[k] <= (signs.least(k) > 0 ? 0 : share * references[k])) {
        return true;
      }
    }
    return false;
  }

  private static double noise(double gain, Round round) {
    return LEAST_STEP * (gain == 0 ? round.floor() : Math.abs(gain));
  }

  private double allowedGap(Round round) {
    return Math.max(
        options.get(AccuracyOptions.RELATIVE_GAP) * Math.abs(objective.valueOf(round.gain())),
        options.get(AccuracyOptions.ABSOLUTE_GAP));
  }

  @Nullable Round best() {
    return best;
  }

  @Nullable Round last() {
    return last;
  }

  int count() {
    return count;
  }

  /** Whether some round needed branching, so that duals prove nothing. */
  boolean isDiscrete() {
    return discrete;
  }

  double bound() {
    return bound;
  }
}
