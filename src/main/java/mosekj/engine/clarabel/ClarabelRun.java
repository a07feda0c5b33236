package mosekj.engine.clarabel;

import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import mosekj.engine.EngineException;
import mosekj.engine.LogLines;
import mosekj.engine.Monitor;
import mosekj.engine.Setting;

/**
 * One call of Clarabel, with its answer as Clarabel gives it.
 *
 * @param values a certificate after INFEASIBLE and UNBOUNDED, otherwise the last iterate
 * @param error the least tolerance at which Clarabel would call that iterate solved
 * @param tau what a certificate must be divided by to give the iterate that it came from
 */
record ClarabelRun(Ending ending, Iterate values, int iterations, double error, double tau) {
  /** In the order of status_code in lib.rs. */
  enum Ending {
    SOLVED,
    INFEASIBLE,
    UNBOUNDED,
    ITERATION_LIMIT,
    TIME_LIMIT,
    STOPPED,
    NUMERICAL
  }

  static ClarabelRun of(
      ScaledProblem problem, List<Setting> settings, Monitor monitor, Convergence convergence) {
    long job = ClarabelApi.mosekj_clarabel_new();
    if (job == 0) {
      throw new EngineException("Clarabel could not start");
    }
    try {
      ClarabelApi.mosekj_clarabel_set(job, "verbose", Boolean.toString(monitor.wantsLog()));
      for (Setting setting : settings) {
        if (ClarabelApi.mosekj_clarabel_set(job, setting.name(), setting.value()) < 0) {
          throw setting.rejectedBy("Clarabel", ClarabelApi.mosekj_clarabel_failure(job));
        }
      }
      return solve(job, problem, monitor, convergence);
    } finally {
      ClarabelApi.mosekj_clarabel_free(job);
    }
  }

  private static ClarabelRun solve(
      long job, ScaledProblem problem, Monitor monitor, Convergence convergence) {
    int rows = problem.b.size();
    Iterate values = new Iterate(new double[problem.q.size()], new double[rows], new double[rows]);
    double[] summary = new double[3];
    LogRelay log = monitor.wantsLog() ? new LogRelay(new LogLines(monitor::log)) : null;
    int code =
        ClarabelApi.mosekj_clarabel_solve(
            job,
            problem.q.size(),
            rows,
            problem.q.elements(),
            problem.b.elements(),
            problem.p.value().size(),
            problem.p.row().elements(),
            problem.p.column().elements(),
            problem.p.value().elements(),
            problem.a.value().size(),
            problem.a.row().elements(),
            problem.a.column().elements(),
            problem.a.value().elements(),
            problem.coneKind.size(),
            problem.coneKind.elements(),
            problem.coneSize.elements(),
            problem.coneExponent.elements(),
            log,
            convergence,
            values.x(),
            values.z(),
            values.s(),
            summary);
    if (log != null) {
      log.lines().flush();
    }
    if (code < 0) {
      // Clarabel asserts what rounding can undo, so a panic is numerical trouble like any other.
      if (monitor.wantsLog()) {
        monitor.log("Clarabel failed: " + ClarabelApi.mosekj_clarabel_failure(job));
      }
      return new ClarabelRun(
          Ending.NUMERICAL, values, convergence.iterations(), Double.POSITIVE_INFINITY, 1);
    }
    return new ClarabelRun(Ending.values()[code], values, (int) summary[0], summary[1], summary[2]);
  }

  private record LogRelay(LogLines lines) implements ClarabelApi.LogCallback {
    @Override
    public void invoke(long bytes, int length) {
      lines.append(new String(new Pointer(bytes).getByteArray(0, length), StandardCharsets.UTF_8));
    }
  }
}
