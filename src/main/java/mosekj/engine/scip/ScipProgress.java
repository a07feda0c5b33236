package mosekj.engine.scip;

import mosekj.engine.Monitor;
import mosekj.task.Gap;

/** Passes SCIP's gap and incumbents to the monitor, and the monitor's interrupt to SCIP. */
final class ScipProgress implements ScipApi.EventListener {
  private final ScipResults results;
  private final Monitor monitor;
  private boolean metUnboundedLp;
  private double lastGap = Double.NaN;

  private ScipProgress(ScipResults results, Monitor monitor) {
    this.results = results;
    this.monitor = monitor;
  }

  /** Ends the building of the problem, since only a transformed one has events. */
  static ScipProgress install(Scip scip, ScipResults results, Monitor monitor) {
    long[] handler = new long[1];
    ScipProgress listener = scip.keep(new ScipProgress(results, monitor));
    Scip.check(
        ScipApi.SCIPincludeEventhdlrBasic(
            scip.handle(), handler, "progress", "gap and interrupt", listener, 0));
    Scip.check(ScipApi.SCIPtransformProb(scip.handle()));
    long events =
        ScipApi.EVENT_PRESOLVE_ROUND
            | ScipApi.EVENT_NODE_FOCUSED
            | ScipApi.EVENT_LP_SOLVED
            | ScipApi.EVENT_BEST_SOLUTION;
    Scip.check(ScipApi.SCIPcatchEvent(scip.handle(), events, handler[0], 0, 0));
    // A feasible start has been accepted by now, and raised no event.
    long start = ScipApi.SCIPgetBestSol(scip.handle());
    if (start != 0) {
      monitor.incumbent(results.point(start), Double.NaN);
    }
    return listener;
  }

  boolean metUnboundedLp() {
    return metUnboundedLp;
  }

  @Override
  public int invoke(long scip, long handler, long event, long data) {
    long type = ScipApi.SCIPeventGetType(event);
    boolean solving = ScipApi.SCIPgetStage(scip) == ScipApi.STAGE_SOLVING;
    double bound = solving ? ScipApi.SCIPgetDualbound(scip) : Double.NaN;
    if (type == ScipApi.EVENT_BEST_SOLUTION) {
      monitor.incumbent(results.point(ScipApi.SCIPeventGetSol(event)), known(bound));
    } else if ((type & ScipApi.EVENT_LP_SOLVED) != 0) {
      metUnboundedLp |= ScipApi.SCIPgetLPSolstat(scip) == ScipApi.LP_UNBOUNDED;
    }
    if (solving) {
      double value = ScipApi.SCIPgetPrimalbound(scip);
      monitor.standing(known(value), known(bound));
      double gap = Gap.between(value, bound).relative();
      if (Math.max(Math.abs(value), Math.abs(bound)) < ScipApi.INFINITY && gap != lastGap) {
        lastGap = gap;
        monitor.gap(gap);
      }
    }
    return monitor.interrupted() ? ScipApi.SCIPinterruptSolve(scip) : ScipApi.OKAY;
  }

  private static double known(double value) {
    return Math.abs(value) < ScipApi.INFINITY ? value : Double.NaN;
  }
}
