package mosekj.engine.mosek;

import java.util.List;
import mosekj.task.Basis;
import mosekj.task.BasisStatus;
import mosekj.task.Effort;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;

/** Reads the best of MOSEK's three solutions. */
final class SolutionReader {
  /** MSKstakeye, by number. The last is an infeasible item. */
  static final List<BasisStatus> STATUS_KEYS =
      List.of(
          BasisStatus.UNKNOWN,
          BasisStatus.BASIC,
          BasisStatus.SUPERBASIC,
          BasisStatus.AT_LOWER,
          BasisStatus.AT_UPPER,
          BasisStatus.FIXED,
          BasisStatus.UNKNOWN);

  private static final int[] BY_PREFERENCE = {
    MosekApi.INTEGER_SOLUTION, MosekApi.BASIC_SOLUTION, MosekApi.INTERIOR_SOLUTION
  };

  private final MosekTask source;
  private final long handle;
  private final Task task;

  SolutionReader(MosekTask source, Task task) {
    this.source = source;
    this.handle = source.handle();
    this.task = task;
  }

  Result read(int termination) {
    SolutionStatus best = null;
    for (int solution : BY_PREFERENCE) {
      int[] defined = new int[1];
      source.check(MosekApi.MSK_solutiondef(handle, solution, defined));
      if (defined[0] != 0) {
        SolutionStatus verdict = verdict(solution);
        best = best == null || verdict.strength() > best.strength() ? verdict : best;
      }
    }
    Stop stop = Responses.stop(termination);
    ResultBuilder result =
        new ResultBuilder(best == null ? Status.UNKNOWN : best.status(), stop).effort(effort());
    if (best != null) {
      readValues(best, result);
    }
    return result.build();
  }

  private SolutionStatus verdict(int solution) {
    int[] ofProblem = new int[1];
    int[] ofSolution = new int[1];
    source.check(MosekApi.MSK_getprosta(handle, solution, ofProblem));
    source.check(MosekApi.MSK_getsolsta(handle, solution, ofSolution));
    return new SolutionStatus(solution, ofProblem[0], ofSolution[0]);
  }

  private void readValues(SolutionStatus verdict, ResultBuilder result) {
    int solution = verdict.solution();
    if (verdict.hasPoint()) {
      result.primal(primal(solution));
    }
    if (solution == MosekApi.INTEGER_SOLUTION) {
      result.gap(gap(verdict));
    } else if (verdict.hasPoint()) {
      result.duals(dual(solution, 1), reducedCosts(solution));
      result.basis(solution == MosekApi.BASIC_SOLUTION ? basis() : Basis.NONE);
    } else if (verdict.hasDualRay()) {
      // MOSEK negates all multipliers of a maximization, those of a certificate too.
      result.dualRay(dual(solution, task.goal().sign()));
    } else if (verdict.hasPrimalRay()) {
      result.primalRay(primal(solution));
    }
  }

  private double[] primal(int solution) {
    double[] x = new double[task.variables().count()];
    source.check(MosekApi.MSK_getxx(handle, solution, x));
    return x;
  }

  private double[] dual(int solution, double sign) {
    double[] y = new double[task.constraints().count()];
    source.check(MosekApi.MSK_gety(handle, solution, y));
    for (int i = 0; i < y.length; i++) {
      y[i] = sign * y[i] + 0.0;
    }
    return y;
  }

  private double[] reducedCosts(int solution) {
    double[] reduced = new double[task.variables().count()];
    if (reduced.length > 0) {
      source.check(MosekApi.MSK_getreducedcosts(handle, solution, 0, reduced.length, reduced));
    }
    return reduced;
  }

  private Basis basis() {
    int[] variables = new int[task.variables().count()];
    int[] rows = new int[task.constraints().count()];
    source.check(MosekApi.MSK_getskx(handle, MosekApi.BASIC_SOLUTION, variables));
    source.check(MosekApi.MSK_getskc(handle, MosekApi.BASIC_SOLUTION, rows));
    return new Basis(statuses(variables), statuses(rows));
  }

  private static BasisStatus[] statuses(int[] keys) {
    BasisStatus[] statuses = new BasisStatus[keys.length];
    for (int i = 0; i < keys.length; i++) {
      statuses[i] = STATUS_KEYS.get(keys[i]);
    }
    return statuses;
  }

  private Gap gap(SolutionStatus verdict) {
    double bound = source.realInformation("MSK_DINF_MIO_OBJ_BOUND");
    if (!(Math.abs(bound) < MosekApi.INFINITY)) {
      return Gap.NONE;
    }
    boolean defined = source.intInformation("MSK_IINF_MIO_OBJ_BOUND_DEFINED") > 0;
    if (!verdict.hasPoint()) {
      return defined && verdict.status() == Status.UNKNOWN
          ? Gap.between(Double.NaN, bound)
          : Gap.NONE;
    }
    double absolute = source.realInformation("MSK_DINF_MIO_OBJ_ABS_GAP");
    double relative = source.realInformation("MSK_DINF_MIO_OBJ_REL_GAP");
    // MOSEK reports a gap that it does not know as -1. A server need not send the flag.
    boolean known =
        absolute >= 0 && (defined || absolute > 0 || verdict.status() == Status.OPTIMAL);
    return known ? new Gap(bound, absolute, relative < 0 ? Double.NaN : relative) : Gap.NONE;
  }

  private Effort effort() {
    if (task.isDiscrete()) {
      return new Effort(
          Math.max(0, source.longInformation("MSK_LIINF_MIO_SIMPLEX_ITER")),
          Math.max(0, source.longInformation("MSK_LIINF_MIO_INTPNT_ITER")),
          Math.max(0, source.intInformation("MSK_IINF_MIO_NUM_SOLVED_NODES")));
    }
    long classic =
        source.intInformation("MSK_IINF_SIM_PRIMAL_ITER")
            + source.intInformation("MSK_IINF_SIM_DUAL_ITER");
    return new Effort(
        Math.max(0, Math.max(classic, source.longInformation("MSK_LIINF_SIMPLEX_ITER"))),
        Math.max(0, source.intInformation("MSK_IINF_INTPNT_ITER")),
        0);
  }
}
