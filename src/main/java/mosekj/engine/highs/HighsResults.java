package mosekj.engine.highs;

import java.util.Arrays;
import mosekj.engine.EngineOptions;
import mosekj.option.Options;
import mosekj.task.Basis;
import mosekj.task.BasisStatus;
import mosekj.task.Effort;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.check.Certificates;

/** Reads HiGHS's answer after a run. */
final class HighsResults {
  private final HighsModel model;
  private final Task task;
  private final int columns;
  private final int rows;

  HighsResults(HighsModel model) {
    this.model = model;
    task = model.task();
    columns = task.variables().count();
    rows = task.constraints().count();
  }

  Result read(Options options) {
    int code = HighsApi.Highs_getModelStatus(model.handle());
    boolean feasible = model.intInfo("primal_solution_status") == HighsApi.FEASIBLE_SOLUTION;
    Status status = status(code, feasible);
    Effort effort = effort();
    ResultBuilder result =
        new ResultBuilder(status, stop(code, options, effort.nodes())).effort(effort);
    boolean hasPoint = feasible || status == Status.OPTIMAL;
    if (hasPoint) {
      readPoint(result, status);
    }
    if (task.isDiscrete()) {
      double value = hasPoint ? model.realInfo("objective_function_value") : Double.NaN;
      boolean bounded =
          status == Status.OPTIMAL || status == Status.FEASIBLE || status == Status.UNKNOWN;
      result.gap(bounded ? Gap.between(value, model.realInfo("mip_dual_bound")) : Gap.NONE);
    } else if (task.isLinearProgram()) {
      readBasis(result, status);
      // Last, since HiGHS may solve again to find a ray, and so lose the rest.
      readRay(result, status);
    }
    return result.build();
  }

  static Status status(int code, boolean feasible) {
    return switch (code) {
      case HighsApi.MODEL_OPTIMAL -> Status.OPTIMAL;
      case HighsApi.MODEL_INFEASIBLE -> Status.INFEASIBLE;
      case HighsApi.MODEL_UNBOUNDED, HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE ->
          feasible ? Status.UNBOUNDED : Status.INFEASIBLE_OR_UNBOUNDED;
      default -> feasible ? Status.FEASIBLE : Status.UNKNOWN;
    };
  }

  static Stop stop(int code, Options options, long nodes) {
    return switch (code) {
      case HighsApi.MODEL_OPTIMAL,
          HighsApi.MODEL_INFEASIBLE,
          HighsApi.MODEL_UNBOUNDED,
          HighsApi.MODEL_UNBOUNDED_OR_INFEASIBLE ->
          Stop.FINISHED;
      case HighsApi.MODEL_OBJECTIVE_BOUND, HighsApi.MODEL_OBJECTIVE_TARGET -> Stop.OBJECTIVE_LIMIT;
      case HighsApi.MODEL_TIME_LIMIT -> Stop.TIME;
      case HighsApi.MODEL_ITERATION_LIMIT -> Stop.ITERATIONS;
      case HighsApi.MODEL_SOLUTION_LIMIT -> searchLimit(options, nodes);
      case HighsApi.MODEL_INTERRUPT, HighsApi.MODEL_OWN_INTERRUPT -> Stop.INTERRUPT;
      case HighsApi.MODEL_MEMORY_LIMIT -> Stop.MEMORY;
      default -> Stop.NUMERICAL;
    };
  }

  /** HiGHS has one status for all its limits on the search. */
  private static Stop searchLimit(Options options, long nodes) {
    int nodeLimit = options.get(EngineOptions.NODE_LIMIT);
    boolean countsSolutions = options.get(EngineOptions.SOLUTION_LIMIT) > 0;
    if (nodeLimit >= 0 && (nodes >= nodeLimit || !countsSolutions)) {
      return Stop.NODES;
    }
    return countsSolutions ? Stop.SOLUTIONS : Stop.OTHER_LIMIT;
  }

  /** A count that does not apply is -1. The active-set method's pivots count as simplex ones. */
  private Effort effort() {
    return new Effort(
        (long) Math.max(0, model.intInfo("simplex_iteration_count"))
            + Math.max(0, model.intInfo("qp_iteration_count")),
        Math.max(0, model.intInfo("ipm_iteration_count")),
        Math.max(0, model.longInfo("mip_node_count")));
  }

  private void readPoint(ResultBuilder result, Status status) {
    double[] x = new double[model.columns()];
    double[] reduced = new double[model.columns()];
    double[] y = new double[model.rows()];
    HighsApi.Highs_getSolution(model.handle(), x, reduced, new double[model.rows()], y);
    result.primal(Arrays.copyOf(x, columns));
    if (status == Status.OPTIMAL && !task.isDiscrete()) {
      result.duals(Arrays.copyOf(y, rows), Arrays.copyOf(reduced, columns));
    }
  }

  private void readBasis(ResultBuilder result, Status status) {
    if (status == Status.INFEASIBLE || model.intInfo("basis_validity") != 1) {
      return;
    }
    int[] columnCodes = new int[model.columns()];
    int[] rowCodes = new int[model.rows()];
    HighsApi.Highs_getBasis(model.handle(), columnCodes, rowCodes);
    result.basis(
        new Basis(statuses(columnCodes, columns), statuses(rowCodes, rows)).fittedTo(task));
  }

  private static BasisStatus[] statuses(int[] codes, int count) {
    BasisStatus[] statuses = new BasisStatus[count];
    for (int i = 0; i < count; i++) {
      statuses[i] =
          switch (codes[i]) {
            case HighsApi.BASIC -> BasisStatus.BASIC;
            case HighsApi.AT_LOWER -> BasisStatus.AT_LOWER;
            case HighsApi.AT_UPPER -> BasisStatus.AT_UPPER;
            default -> BasisStatus.SUPERBASIC;
          };
    }
    return statuses;
  }

  private void readRay(ResultBuilder result, Status status) {
    if (status == Status.INFEASIBLE) {
      double[] ray = new double[model.rows()];
      HighsApi.Highs_getDualRay(model.handle(), new int[1], ray);
      ray = Arrays.copyOf(ray, rows);
      if (Certificates.provesInfeasible(task, ray)) {
        result.dualRay(ray);
      }
    } else if (status == Status.UNBOUNDED || status == Status.INFEASIBLE_OR_UNBOUNDED) {
      double[] ray = new double[model.columns()];
      HighsApi.Highs_getPrimalRay(model.handle(), new int[1], ray);
      ray = Arrays.copyOf(ray, columns);
      if (Certificates.isImprovingRay(task, ray)) {
        result.primalRay(ray);
      }
    }
  }
}
