package mosekj.solve.local;

import java.util.Arrays;
import java.util.Optional;
import mosekj.solve.context.AsideSolver;
import mosekj.task.Result;
import mosekj.task.derive.Results;
import mosekj.task.derive.Tasks;
import org.jspecify.annotations.Nullable;

/**
 * One local search on a continuous task. Each round solves a {@link StepTask}, restores the
 * constraints at its optimum, and descends along them. Where they cannot be restored, the optimum
 * itself is taken if it lowers the objective plus a penalty on the violations. The search ends when
 * a solve promises no gain at a feasible point, which then meets the optimality conditions.
 */
final class TrustRegion {
  private static final int MOST_SOLVES = 40;

  /** So many rounds in a row without progress end the search. */
  private static final int MOST_STALLS = 5;

  /** The cost of a relative violation, against a relative change of the objective. */
  private static final double FIRST_PENALTY = 100;

  private static final double LARGEST_PENALTY = 1e6;
  private static final double LARGEST_RADIUS = 100;

  /** A smaller relative gain is within the engines' tolerances. */
  private static final double LEAST_GAIN = 1e-8;

  /** The share of its promised gain that a step must deliver. */
  private static final double DELIVERED = 0.1;

  private enum Round {
    PROGRESS,
    STALL,
    END
  }

  private final AsideSolver solver;
  private final SmoothTask task;
  private final Descent descent;

  private Tangents current;
  private @Nullable Tangents best;
  private double radius = 1;
  private double penalty = FIRST_PENALTY;
  private boolean restarted;

  /** Whether the current point is known to meet the convex part, as the end of each step does. */
  private boolean meetsConvexPart;

  /** The start must lie where every term is defined. */
  TrustRegion(AsideSolver solver, SmoothTask task, Tangents start) {
    this.solver = solver;
    this.task = task;
    descent = new Descent(task, solver::isHalted);
    current = start;
  }

  /** The best feasible point that was met. */
  Optional<Tangents> run() {
    improve(current.point()).ifPresent(this::accept);
    int stalls = 0;
    for (int k = 0; k < MOST_SOLVES && stalls < MOST_STALLS && !Descent.isRunaway(current); k++) {
      Round round = round();
      if (round == Round.END) {
        break;
      }
      stalls = round == Round.STALL ? stalls + 1 : 0;
    }
    return Optional.ofNullable(best);
  }

  private Round round() {
    Magnitudes sizes = task.magnitudes(current);
    double infeasibility = sizes.infeasibility(current);
    double weight = penalty * sizes.objective();
    Result step =
        solver.solve(StepTask.of(task, current, sizes, radius, weight, 2 * infeasibility));
    if (!Results.isFeasible(step)) {
      return best == null && !restarted ? restart() : Round.END;
    }
    double[] end = task.withinBounds(step.primal());
    Tangents trial = task.at(end);
    double merit = current.objective() + weight * infeasibility;
    double left = leftByTangents(end, sizes);
    double promised = merit - trial.objective() - weight * left;
    double noise = LEAST_GAIN * sizes.objective();
    if (infeasibility == 0 && promised <= noise) {
      return Round.END;
    }

    Optional<Tangents> improved = improve(end);
    if (improved.isPresent() && (best == null || improved.get().objective() < best.objective())) {
      boolean gains = best == null || improved.get().objective() < best.objective() - noise;
      accept(improved.get());
      return gains ? Round.PROGRESS : shrink(end, sizes);
    }
    if (left > infeasibility / 2) {
      penalty = Math.min(LARGEST_PENALTY, 10 * penalty);
    }
    double delivered = merit - trial.objective() - weight * sizes.infeasibility(trial);
    // Until the convex part is met, a smaller region might hold none of it.
    boolean needed = !meetsConvexPart && infeasibility > 0 && trial.isDefined();
    boolean earned = delivered > DELIVERED * promised && (infeasibility > 0 || improved.isEmpty());
    if (!needed && !earned) {
      return shrink(end, sizes);
    }
    accept(trial);
    if (delivered > promised / 2) {
      radius = Math.min(LARGEST_RADIUS, 2 * radius);
    }
    // Until there is a feasible point, only coming much closer to one counts.
    return best != null || sizes.infeasibility(trial) < infeasibility / 2
        ? Round.PROGRESS
        : Round.STALL;
  }

  private Optional<Tangents> improve(double[] end) {
    return new Restoration(task).after(current, end).map(descent::from);
  }

  private void accept(Tangents next) {
    current = next;
    meetsConvexPart = true;
    if (task.magnitudes(next).isFeasible(next)
        && (best == null || next.objective() < best.objective())) {
      best = next;
    }
  }

  /** The infeasibility that the terms' tangents have at the end of a step. */
  private double leftByTangents(double[] end, Magnitudes sizes) {
    double sum = 0;
    for (int t = 0; t < task.terms().size(); t++) {
      sum += sizes.beyondTolerance(t, current.outside(t, current.predicted(t, end)));
    }
    return sum;
  }

  private Round shrink(double[] end, Magnitudes sizes) {
    double[] step = new double[end.length];
    double[] x = current.point();
    Arrays.setAll(step, j -> end[j] == x[j] ? 0 : (end[j] - x[j]) / sizes.column()[j]);
    double longest = task.largestOfArguments(step);
    radius = Math.min(radius, longest) / 4;
    return longest > 0 ? Round.STALL : Round.END;
  }

  /**
   * The trust region may hold no point of the convex part. Goes to any such point, if one exists.
   */
  private Round restart() {
    restarted = true;
    Result any = solver.solve(Tasks.withoutGoal(task.convex()));
    if (!Results.isFeasible(any)) {
      return Round.END;
    }
    Tangents there = task.at(task.withinBounds(any.primal()));
    if (there.isDefined()) {
      accept(there);
    } else {
      current = Starts.defined(task, there.point()).orElse(current);
    }
    return Round.PROGRESS;
  }
}
