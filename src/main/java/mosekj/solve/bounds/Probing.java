package mosekj.solve.bounds;

import java.util.Arrays;
import java.util.BitSet;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.option.Options;
import mosekj.solve.context.AsideSolver;
import mosekj.solve.context.RunContext;
import mosekj.task.Goal;
import mosekj.task.Quadratic;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.derive.Tasks;

/**
 * Narrows bounds by minimizing and maximizing columns over a convex relaxation. That is a solve for
 * each end, so it skips an end that a known point reaches, and rests one that did not pay.
 *
 * <p>The lower end of column j has the number 2j, and the upper end 2j + 1.
 */
public final class Probing {
  /** A solve pays if it removes this share of a range. An end within it of a point cannot. */
  private static final double WORTHWHILE = 0.03;

  /** The relative error allowed to an optimum that no dual bound confirms. */
  private static final double ENGINE_ERROR = 1e-5;

  private final AsideSolver solver;
  private final Variables widest;

  /** For each end, how many solves in a row did not pay, and how many turns it will sit out. */
  private final int[] failures;

  private final int[] rest;

  public Probing(RunContext context, Options options, FactorableTask factorable) {
    solver = new AsideSolver(context, options);
    widest = factorable.bounds();
    failures = new int[2 * widest.count()];
    rest = new int[failures.length];
  }

  /**
   * The narrowed bounds. They are never empty: an engine's "infeasible" just ends the probing.
   *
   * @param relaxation holds every point of the model within the bounds; integrality is ignored
   * @param cutoff a value of the task's objective, or NaN for none
   * @param known points of the relaxation that are as good as the cutoff
   */
  public Variables tighten(
      Task relaxation, Variables bounds, int[] columns, double cutoff, double[]... known) {
    Task task = Cutoff.added(Tasks.withoutIntegrality(relaxation), cutoff);
    Box box = new Box(bounds, widest);
    BitSet open = dueEnds(columns);
    for (double[] point : known) {
      closeReachedEnds(open, box, point);
    }
    for (int end = open.nextSetBit(0); end >= 0; end = open.nextSetBit(end + 1)) {
      Task probe = probe(task, box, end);
      Result result = solver.solve(probe);
      if (result.status() == Status.INFEASIBLE || solver.isHalted()) {
        break;
      }
      Interval before = box.range(end / 2);
      if (result.status() == Status.OPTIMAL) {
        box.narrow(end / 2, new Interval(least(probe, result), Reals.INFINITY).times(sign(end)));
        closeReachedEnds(open, box, result.primal());
      }
      boolean paid = !isNear(box.range(end / 2).times(sign(end)).lower(), before.times(sign(end)));
      failures[end] = paid ? 0 : failures[end] + 1;
      rest[end] = failures[end] * failures[end];
    }
    return box.isEmpty() ? bounds : box.variables();
  }

  private BitSet dueEnds(int[] columns) {
    BitSet due = new BitSet();
    for (int j : columns) {
      for (int end = 2 * j; end <= 2 * j + 1; end++) {
        due.set(end, rest[end] == 0);
        rest[end] = Math.max(0, rest[end] - 1);
      }
    }
    return due;
  }

  /** An upper end is the lower end of the negated column. */
  private static int sign(int end) {
    return end % 2 == 0 ? 1 : -1;
  }

  private static void closeReachedEnds(BitSet open, Box box, double[] point) {
    for (int end = open.nextSetBit(0); end >= 0; end = open.nextSetBit(end + 1)) {
      open.set(end, !isNear(sign(end) * point[end / 2], box.range(end / 2).times(sign(end))));
    }
  }

  /** Whether raising the range's lower end to the value would not pay. */
  private static boolean isNear(double value, Interval range) {
    double scale = range.isBounded() ? range.width() : Math.abs(value);
    return value == range.lower() || value - range.lower() <= WORTHWHILE * scale;
  }

  /** Minimizes the column, or its negative, within the bounds found so far. */
  private static Task probe(Task task, Box box, int end) {
    Variables own = task.variables();
    Variables narrowed = box.variables();
    double[] lower = own.lower().clone();
    double[] upper = own.upper().clone();
    for (int j = 0; j < narrowed.count(); j++) {
      lower[j] = Math.max(lower[j], narrowed.lower()[j]);
      upper[j] = Math.min(upper[j], narrowed.upper()[j]);
    }
    double[] cost = new double[own.count()];
    cost[end / 2] = sign(end);
    return task.withVariables(new Variables(lower, upper, own.integer()))
        .withGoal(new Goal(false, cost, Quadratic.ZERO, 0));
  }

  /** A value that the probe's objective cannot go below. */
  private static double least(Task probe, Result optimum) {
    double value = probe.goal().value(optimum.primal());
    if (Tasks.isLinear(probe) && optimum.dual().length == probe.constraints().count()) {
      return Math.min(value, DualBound.of(probe, optimum));
    }
    // An interior-point method's error goes by the largest entry of its point.
    double largest = Arrays.stream(optimum.primal()).map(Math::abs).max().orElse(0);
    return value - ENGINE_ERROR * Math.max(Math.abs(value), 0.01 * largest);
  }
}
