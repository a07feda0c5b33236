package mosekj.engine.guard;

import mosekj.engine.Monitor;

/**
 * The monitor for a task that stands in for another. Its points mean nothing there, and stop here.
 *
 * @param worth what 1 in this task's objective is in the other's; NaN if the two are unrelated
 */
public record ScaledMonitor(Monitor monitor, double worth) implements Monitor {
  @Override
  public void standing(double value, double bound) {
    monitor.standing(worth * value, worth * bound);
  }

  @Override
  public void gap(double relative) {
    monitor.gap(relative);
  }

  @Override
  public boolean wantsLog() {
    return monitor.wantsLog();
  }

  @Override
  public void log(String line) {
    monitor.log(line);
  }

  @Override
  public void warn(String message) {
    monitor.warn(message);
  }

  @Override
  public boolean interrupted() {
    return monitor.interrupted();
  }
}
