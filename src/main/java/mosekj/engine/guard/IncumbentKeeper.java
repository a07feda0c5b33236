package mosekj.engine.guard;

import mosekj.engine.Monitor;
import mosekj.task.Gap;
import mosekj.task.Goal;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;

/** Stands between an engine and its monitor, and keeps the best point in case the engine hangs. */
public final class IncumbentKeeper implements Monitor {
  private final Goal goal;
  private final Monitor monitor;
  private volatile boolean abandoned;
  private double[] best = {};
  private double bestValue = Double.NaN;
  private double bound = Double.NaN;

  public IncumbentKeeper(Goal goal, Monitor monitor) {
    this.goal = goal;
    this.monitor = monitor;
  }

  /** The answer in place of the engine's, whose log and warnings go unheard from now on. */
  public synchronized Result abandon(Stop cause) {
    abandoned = true;
    return new ResultBuilder(best.length == 0 ? Status.UNKNOWN : Status.FEASIBLE, cause)
        .primal(best)
        .gap(Gap.between(bestValue, bound))
        .build();
  }

  @Override
  public void incumbent(double[] primal, double dualBound) {
    keep(primal, dualBound);
    monitor.incumbent(primal, dualBound);
  }

  /** An engine that tries a second time starts again from worse points. */
  private synchronized void keep(double[] primal, double dualBound) {
    double value = goal.value(primal);
    if (best.length == 0 || goal.sign() * value <= goal.sign() * bestValue) {
      best = primal;
      bestValue = value;
      bound = dualBound;
    }
  }

  @Override
  public boolean wantsLog() {
    return monitor.wantsLog();
  }

  @Override
  public void log(String line) {
    if (!abandoned) {
      monitor.log(line);
    }
  }

  @Override
  public void warn(String message) {
    if (!abandoned) {
      monitor.warn(message);
    }
  }

  @Override
  public void gap(double relative) {
    monitor.gap(relative);
  }

  @Override
  public void standing(double value, double proved) {
    if (!abandoned) {
      monitor.standing(value, proved);
    }
  }

  @Override
  public boolean interrupted() {
    return abandoned || monitor.interrupted();
  }
}
