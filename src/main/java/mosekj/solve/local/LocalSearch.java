package mosekj.solve.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import mosekj.convert.factorable.FactorableTask;
import mosekj.option.Options;
import mosekj.solve.context.AsideSolver;
import mosekj.solve.context.RunContext;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.derive.FixedTask;
import mosekj.task.derive.Results;
import mosekj.task.derive.Tasks;

/**
 * Looks for a locally best point of a factorable task. It needs no bounds. A point that it returns
 * meets the task and every term, has the status FEASIBLE, and comes without duals.
 */
public final class LocalSearch {
  /** When integers are chosen on tangents, meeting these counts for more than the objective. */
  private static final double CHOICE_PENALTY = 1000;

  /** How far the choice may take an argument, and violate a tangent, in their magnitudes. */
  private static final double CHOICE_REACH = 10;

  private final AsideSolver solver;

  public LocalSearch(RunContext context, Options options) {
    solver = new AsideSolver(context, options);
  }

  /**
   * Searches from a point of a relaxation, with the integers and the disjuncts that it has chosen.
   *
   * @param relaxed its first entries are the task's columns
   */
  public Optional<Result> from(FactorableTask factorable, double[] relaxed) {
    SmoothTask task = SmoothTask.of(factorable);
    double[] x = Arrays.copyOf(relaxed, task.variables().count());
    return withChoicesOf(task, x).map(LocalSearch::result);
  }

  /**
   * Searches from the user's start, and from one of its own if that is missing or leads nowhere.
   */
  public Optional<Result> fromStart(FactorableTask factorable, WarmStart start) {
    SmoothTask task = SmoothTask.of(factorable);
    double[] own = Starts.generic(task);
    double[] given = own.clone();
    for (int j = 0; j < start.primal().length; j++) {
      given[j] = Double.isFinite(start.primal()[j]) ? start.primal()[j] : own[j];
    }
    return fromAnywhere(task, task.withinBounds(given))
        .or(() -> Arrays.equals(given, own) ? Optional.empty() : fromAnywhere(task, own))
        .map(LocalSearch::result);
  }

  private static Result result(Tangents at) {
    return new ResultBuilder(Status.FEASIBLE, Stop.FINISHED).primal(at.point()).build();
  }

  /** Such a point has chosen nothing. It is rounded, and a solve on tangents chooses too. */
  private Optional<Tangents> fromAnywhere(SmoothTask task, double[] x) {
    Optional<Tangents> rounded = withChoicesOf(task, x);
    if (!task.convex().isDiscrete()) {
      return rounded;
    }
    Optional<Tangents> chosen = choose(task, x).flatMap(point -> withChoicesOf(task, point));
    return Stream.concat(rounded.stream(), chosen.stream())
        .min(Comparator.comparingDouble(Tangents::objective));
  }

  /** Solves the discrete task on the tangents at a local optimum of its continuous relaxation. */
  private Optional<double[]> choose(SmoothTask task, double[] x) {
    SmoothTask continuous = task.with(Tasks.withoutIntegrality(task.convex()));
    return search(continuous, x)
        .or(() -> Starts.defined(continuous, x))
        .map(at -> solver.solve(choice(task, at)))
        .filter(Results::isFeasible)
        .map(result -> task.withinBounds(result.primal()));
  }

  private static Task choice(SmoothTask task, Tangents at) {
    Magnitudes sizes = task.magnitudes(at);
    return StepTask.of(
        task, at, sizes, CHOICE_REACH, CHOICE_PENALTY * sizes.objective(), CHOICE_REACH);
  }

  private Optional<Tangents> withChoicesOf(SmoothTask task, double[] x) {
    return search(task.with(FixedTask.at(task.convex(), x)), x);
  }

  private Optional<Tangents> search(SmoothTask task, double[] x) {
    return Starts.defined(task, x).flatMap(at -> new TrustRegion(solver, task, at).run());
  }
}
