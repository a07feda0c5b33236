package mosekj.solve.global;

import java.util.Arrays;
import java.util.Objects;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Gap;
import mosekj.task.Goal;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import org.jspecify.annotations.Nullable;

/**
 * The best point that has passed the check on the user's model. A cost is a value of the task's
 * objective, negated if that is maximized.
 */
final class Incumbent {
  /** Engines cannot tell this share of the objective's unit from 0. */
  private static final double NOISE = 1e-5;

  private final JudgedResult blank;
  private final Goal goal;
  private @Nullable JudgedResult first;
  private @Nullable JudgedResult best;

  /** Takes a result without a point, by which to judge others. */
  Incumbent(JudgedResult blank) {
    this.blank = blank;
    goal = blank.task().goal();
  }

  /** Takes the point of a local search if it is better. */
  void offer(double[] point) {
    take(blank.judgePoint(point));
    // At the very edge of a step function, only the point's own helpers say which side is meant.
    Result asFound = new ResultBuilder(Status.UNKNOWN, Stop.FINISHED).primal(point).build();
    take(blank.judge(asFound));
  }

  /**
   * The same for a point that nothing has moved onto the model. It must be clearly better, lest it
   * win by leaning on the check's tolerances.
   */
  void offerUnpolished(double[] point) {
    JudgedResult judged = blank.judgePoint(Arrays.copyOf(point, goal.cost().length));
    if (judged.checked().violations().isEmpty() && !isWithin(GapTarget.EXACT, costOf(judged))) {
      take(judged);
    }
  }

  private void take(JudgedResult judged) {
    double value = judged.checked().objective();
    if (judged.checked().isSound()
        && Double.isFinite(value)
        && (best == null || blank.problem().loss(value, value()) < 0)) {
      first = first == null ? judged : first;
      best = judged;
    }
  }

  boolean exists() {
    return best != null;
  }

  JudgedResult best() {
    return Objects.requireNonNull(best);
  }

  JudgedResult first() {
    return Objects.requireNonNull(first);
  }

  /** A value for each column of the task. */
  double[] point() {
    return best().result().primal();
  }

  /** The user's objective; NaN without a point. */
  double value() {
    return best == null ? Double.NaN : best.checked().objective();
  }

  /** The task's objective; NaN without a point. */
  double cutoff() {
    return best == null ? Double.NaN : goal.value(point());
  }

  /** Infinite without a point. */
  double cost() {
    return best == null ? Double.POSITIVE_INFINITY : costOf(best);
  }

  private double costOf(JudgedResult judged) {
    return goal.sign() * goal.value(judged.result().primal());
  }

  /** Whether there is a point, and it lies this near to a cost, on either side. */
  boolean isWithin(GapTarget target, double cost) {
    return best != null && target.admits(value(), objectiveAt(cost), noise());
  }

  /** Whether there is a point, and its cost is lower by more than an engine's gap or tolerances. */
  boolean clearlyBeats(double cost) {
    return cost > cost() && !isWithin(new GapTarget(GapTarget.EXACT.relative(), noise()), cost);
  }

  private double noise() {
    double unit =
        blank.problem().hasObjective() ? best().checked().yardstick().objectiveFloor() : 1;
    return NOISE * Math.min(1, unit);
  }

  /** The user's objective that goes with a cost. */
  double objectiveAt(double cost) {
    Result bare = new ResultBuilder(Status.UNKNOWN, Stop.FINISHED).gap(gapAt(cost)).build();
    return Double.isFinite(cost)
        ? blank.chain().postsolve(bare).gap().bound()
        : blank.problem().maximizes() ? -cost : cost;
  }

  /** A bound on the cost, as a result of the task holds it. */
  Gap gapAt(double bound) {
    return Gap.between(Double.NaN, goal.sign() * bound + 0.0);
  }
}
