package mosekj.engine.scip;

import mosekj.engine.Monitor;
import mosekj.task.Gap;

/** Passes SCIP's gap to the monitor, and the monitor's interrupt to SCIP. */
final class ScipProgress implements ScipApi.EventListener {
  private final Monitor monitor;
  private double lastGap = Double.NaN;

  private ScipProgress(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Ends the building of the problem, since only a transformed one has events. */
  static void install(Scip scip, Monitor monitor) {
    long[] handler = new long[1];
    ScipProgress listener = scip.keep(new ScipProgress(monitor));
    Scip.check(
        ScipApi.SCIPincludeEventhdlrBasic(
            scip.handle(), handler, "progress", "gap and interrupt", listener, 0));
    Scip.check(ScipApi.SCIPtransformProb(scip.handle()));
    long events =
        ScipApi.EVENT_PRESOLVE_ROUND | ScipApi.EVENT_NODE_FOCUSED | ScipApi.EVENT_LP_SOLVED;
    Scip.check(ScipApi.SCIPcatchEvent(scip.handle(), events, handler[0], 0, 0));
  }

  @Override
  public int invoke(long scip, long handler, long event, long data) {
    if (ScipApi.SCIPgetStage(scip) == ScipApi.STAGE_SOLVING) {
      double value = ScipApi.SCIPgetPrimalbound(scip);
      double bound = ScipApi.SCIPgetDualbound(scip);
      double gap = Gap.between(value, bound).relative();
      if (Math.max(Math.abs(value), Math.abs(bound)) < ScipApi.INFINITY && gap != lastGap) {
        lastGap = gap;
        monitor.gap(gap);
      }
    }
    return monitor.interrupted() ? ScipApi.SCIPinterruptSolve(scip) : ScipApi.OKAY;
  }
}
