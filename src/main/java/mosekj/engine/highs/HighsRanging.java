package mosekj.engine.highs;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import mosekj.engine.Monitor;
import mosekj.engine.Request;
import mosekj.engine.SolveThread;
import mosekj.option.Options;
import mosekj.task.Basis;
import mosekj.task.BasisStatus;
import mosekj.task.Ranges;
import mosekj.task.Ranges.Limits;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * The sensitivity of an optimal basis from any engine. HiGHS ranges the value of a nonbasic item,
 * which is the range of the bound that it rests on; any other bound may move up to that value.
 */
public final class HighsRanging {
  private HighsRanging() {}

  /** The result with ranges, if the request wants them and it has an optimal basis but none yet. */
  public static Result addTo(Result result, Task task, Request request) {
    boolean lacking = request.wantRanges() && result.ranges() == null && task.isLinearProgram();
    if (!lacking || result.status() != Status.OPTIMAL || result.basis().isEmpty()) {
      return result;
    }
    Result ranged =
        SolveThread.run(
            task,
            request,
            watched ->
                new ResultBuilder(result).ranges(analyse(task, result, watched.monitor())).build());
    return ranged.ranges() == null ? result : ranged;
  }

  private static @Nullable Ranges analyse(Task task, Result result, Monitor monitor) {
    try (HighsModel model = new HighsModel(task, monitor)) {
      // With MOSEK's tolerances its basis is optimal here too.
      model.set("primal_feasibility_tolerance", "1e-6");
      model.set("dual_feasibility_tolerance", "1e-6");
      model.set("solver", "simplex");
      model.load();
      model.padIfEmpty();
      model.setBasis(result.basis());
      HighsApi.Highs_run(model.handle());
      if (model.intInfo("simplex_iteration_count") > 0) {
        monitor.warn(
            "The returned basis is not quite optimal for HiGHS, which ranged a neighbouring one.");
      }
      Limits cost = limits(model.columns());
      Limits column = limits(model.columns());
      Limits row = limits(model.rows());
      int status =
          HighsApi.Highs_getRanging(
              model.handle(),
              cost.greatest(),
              0,
              0,
              0,
              cost.least(),
              0,
              0,
              0,
              column.greatest(),
              0,
              0,
              0,
              column.least(),
              0,
              0,
              0,
              row.greatest(),
              0,
              0,
              0,
              row.least(),
              0,
              0,
              0);
      Result ranged = new HighsResults(model).read(Options.DEFAULTS);
      return status == HighsApi.ERROR || ranged.basis().isEmpty()
          ? null
          : assemble(task, ranged, cost, column, row);
    }
  }

  private static Ranges assemble(Task task, Result at, Limits cost, Limits column, Limits row) {
    double[] activity = new double[task.constraints().count()];
    for (int i = 0; i < activity.length; i++) {
      activity[i] = task.constraints().linear().dot(i, at.primal());
    }
    Basis basis = at.basis();
    Items columns =
        new Items(
            basis.variables(),
            at.primal(),
            task.variables().lower(),
            task.variables().upper(),
            column);
    Items rows =
        new Items(
            basis.rows(), activity, task.constraints().lower(), task.constraints().upper(), row);
    return new Ranges(
        costLimits(task, at, cost),
        columns.bound(true),
        columns.bound(false),
        rows.bound(true),
        rows.bound(false));
  }

  /** A nonbasic variable's cost may move until its reduced cost is 0. */
  private static Limits costLimits(Task task, Result at, Limits ranged) {
    int n = task.variables().count();
    Limits limits =
        new Limits(Arrays.copyOf(ranged.least(), n), Arrays.copyOf(ranged.greatest(), n));
    for (int j = 0; j < n; j++) {
      BasisStatus status = at.basis().variables()[j];
      if (status != BasisStatus.BASIC) {
        double breakEven = task.goal().cost()[j] - at.reducedCost()[j];
        BasisStatus gainsFromRise =
            task.goal().maximize() ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
        BasisStatus gainsFromFall =
            task.goal().maximize() ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER;
        boolean fixed = status == BasisStatus.FIXED;
        limits.least()[j] = fixed || status == gainsFromFall ? NEGATIVE_INFINITY : breakEven;
        limits.greatest()[j] = fixed || status == gainsFromRise ? POSITIVE_INFINITY : breakEven;
      }
    }
    return limits;
  }

  private static Limits limits(int count) {
    return new Limits(new double[count], new double[count]);
  }

  /** The variables or the rows, with HiGHS's ranges of their values. */
  private record Items(
      BasisStatus[] status, double[] value, double[] lower, double[] upper, Limits ranged) {
    Limits bound(boolean isLower) {
      Limits limits = limits(status.length);
      for (int i = 0; i < status.length; i++) {
        double least = NEGATIVE_INFINITY;
        double greatest = POSITIVE_INFINITY;
        if (status[i] == BasisStatus.FIXED) {
          least = ranged.least()[i];
          greatest = ranged.greatest()[i];
        } else if (status[i] == (isLower ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER)) {
          least = isLower ? ranged.least()[i] : Math.max(ranged.least()[i], lower[i]);
          greatest = isLower ? Math.min(ranged.greatest()[i], upper[i]) : ranged.greatest()[i];
        } else if (lower[i] == upper[i]) {
          least = lower[i];
          greatest = upper[i];
        } else if (isLower && Double.isFinite(lower[i])) {
          greatest = Math.max(value[i], lower[i]);
        } else if (!isLower && Double.isFinite(upper[i])) {
          least = Math.min(value[i], upper[i]);
        }
        limits.least()[i] = least;
        limits.greatest()[i] = greatest;
      }
      return limits;
    }
  }
}
