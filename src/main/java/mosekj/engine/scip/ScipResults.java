package mosekj.engine.scip;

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
import mosekj.task.check.Duals;

/**
 * Reads SCIP's answer. Only a linear program has duals, a basis and rays, each if it checks out.
 */
final class ScipResults {
  private static final int OPTIMAL = 1;
  private static final int INFEASIBLE = 2;
  private static final int UNBOUNDED = 3;
  private static final int INFEASIBLE_OR_UNBOUNDED = 4;
  private static final int GAP_LIMIT = 25;
  private static final double DUAL_TOLERANCE = 1e-5;

  private final ScipProblem problem;
  private final long scip;
  private final Task task;

  ScipResults(ScipProblem problem, Task task) {
    this.problem = problem;
    this.scip = problem.scip().handle();
    this.task = task;
  }

  /** After a failure, only the best point is to be trusted. */
  Result read(boolean failed) {
    long best = ScipApi.SCIPgetBestSol(scip);
    int code = failed ? 0 : ScipApi.SCIPgetStatus(scip);
    Status status = status(code, best != 0);
    ResultBuilder result = new ResultBuilder(status, stop(code)).effort(effort());
    double[] x =
        status == Status.OPTIMAL || status == Status.FEASIBLE ? point(best) : new double[0];
    result.primal(x);
    boolean open =
        status == Status.OPTIMAL || status == Status.FEASIBLE || status == Status.UNKNOWN;
    if (task.isDiscrete() && open && !failed) {
      double bound = ScipApi.SCIPgetDualbound(scip);
      result.gap(
          Math.abs(bound) < ScipApi.INFINITY
              ? Gap.between(best == 0 ? Double.NaN : ScipApi.SCIPgetPrimalbound(scip), bound)
              : Gap.NONE);
    } else if (task.isLinearProgram()) {
      readProof(status, x, result);
    }
    return result.build();
  }

  static Status status(int code, boolean hasSolution) {
    return switch (code) {
      case OPTIMAL, GAP_LIMIT -> hasSolution ? Status.OPTIMAL : Status.UNKNOWN;
      case INFEASIBLE -> Status.INFEASIBLE;
      case UNBOUNDED, INFEASIBLE_OR_UNBOUNDED ->
          code == UNBOUNDED && hasSolution ? Status.UNBOUNDED : Status.INFEASIBLE_OR_UNBOUNDED;
      default -> hasSolution ? Status.FEASIBLE : Status.UNKNOWN;
    };
  }

  static Stop stop(int code) {
    return switch (code) {
      case OPTIMAL, GAP_LIMIT, INFEASIBLE, UNBOUNDED, INFEASIBLE_OR_UNBOUNDED -> Stop.FINISHED;
      case 10, 11 -> Stop.INTERRUPT;
      case 20, 21, 22 -> Stop.NODES;
      case 23 -> Stop.TIME;
      case 24 -> Stop.MEMORY;
      case 26, 27 -> Stop.OBJECTIVE_LIMIT;
      case 28, 29 -> Stop.SOLUTIONS;
      case 30 -> Stop.OTHER_LIMIT; // Restarts.
      default -> Stop.NUMERICAL;
    };
  }

  private Effort effort() {
    if (ScipApi.SCIPgetStage(scip) < ScipApi.STAGE_SOLVING) {
      return Effort.NONE;
    }
    return new Effort(
        ScipApi.SCIPgetNLPIterations(scip),
        0,
        task.isDiscrete() ? ScipApi.SCIPgetNTotalNodes(scip) : 0);
  }

  double[] point(long solution) {
    long[] variables = new long[task.variables().count()];
    for (int j = 0; j < variables.length; j++) {
      variables[j] = problem.variable(j);
    }
    double[] x = new double[variables.length];
    Scip.check(ScipApi.SCIPgetSolVals(scip, solution, x.length, variables, x));
    for (int j = 0; j < x.length; j++) {
      // A value a hair outside its bounds can be outside the domain of a logarithm or a root.
      x[j] = Math.max(task.variables().lower()[j], Math.min(x[j], task.variables().upper()[j]));
    }
    return x;
  }

  private void readProof(Status status, double[] x, ResultBuilder result) {
    if (status == Status.OPTIMAL) {
      double[] y = multipliers(false);
      if (Duals.optimalityError(task, x, y) <= DUAL_TOLERANCE) {
        result.duals(y, Duals.reducedCosts(task, x, y)).basis(basis());
      }
    } else if (status == Status.INFEASIBLE) {
      double[] ray = multipliers(true);
      // SCIP notices a row that its variables cannot reach before it solves any LP.
      result.dualRay(
          Certificates.provesInfeasible(task, ray) ? ray : Certificates.rayOfOneRow(task));
    } else if (status != Status.FEASIBLE
        && status != Status.UNKNOWN
        && ScipApi.SCIPhasPrimalRay(scip) != ScipApi.FALSE) {
      double[] ray = new double[task.variables().count()];
      for (int j = 0; j < ray.length; j++) {
        ray[j] = ScipApi.SCIPgetPrimalRayVal(scip, problem.variable(j));
      }
      if (Certificates.isImprovingRay(task, ray)) {
        result.primalRay(ray);
      }
    }
  }

  /** SCIP turns every task into a minimization. */
  private double[] multipliers(boolean ofInfeasibility) {
    double[] y = new double[task.constraints().count()];
    for (int i = 0; i < y.length; i++) {
      long row = transformedRow(i);
      if (row != 0) {
        y[i] =
            0.0
                + (ofInfeasibility
                    ? ScipApi.SCIPgetDualfarkasLinear(scip, row)
                    : task.goal().sign() * ScipApi.SCIPgetDualsolLinear(scip, row));
      }
    }
    return y;
  }

  private Basis basis() {
    BasisStatus[] columns = new BasisStatus[task.variables().count()];
    BasisStatus[] rows = new BasisStatus[task.constraints().count()];
    int basic = 0;
    for (int j = 0; j < columns.length; j++) {
      long[] variable = new long[1];
      Scip.check(ScipApi.SCIPgetTransformedVar(scip, problem.variable(j), variable));
      if (ScipApi.SCIPvarIsInLP(variable[0]) == ScipApi.FALSE) {
        return Basis.NONE;
      }
      columns[j] = basisStatus(ScipApi.SCIPcolGetBasisStatus(ScipApi.SCIPvarGetCol(variable[0])));
      basic += columns[j] == BasisStatus.BASIC ? 1 : 0;
    }
    for (int i = 0; i < rows.length; i++) {
      long constraint = transformedRow(i);
      long row = constraint == 0 ? 0 : ScipApi.SCIPgetRowLinear(scip, constraint);
      rows[i] = row == 0 ? BasisStatus.BASIC : basisStatus(ScipApi.SCIProwGetBasisStatus(row));
      basic += rows[i] == BasisStatus.BASIC ? 1 : 0;
    }
    return basic == rows.length ? new Basis(columns, rows).fittedTo(task) : Basis.NONE;
  }

  private long transformedRow(int index) {
    long[] transformed = new long[1];
    if (problem.row(index) != 0) {
      Scip.check(ScipApi.SCIPgetTransformedCons(scip, problem.row(index), transformed));
    }
    return transformed[0];
  }

  private static BasisStatus basisStatus(int code) {
    return switch (code) {
      case 0 -> BasisStatus.AT_LOWER;
      case 1 -> BasisStatus.BASIC;
      case 2 -> BasisStatus.AT_UPPER;
      default -> BasisStatus.SUPERBASIC;
    };
  }
}
