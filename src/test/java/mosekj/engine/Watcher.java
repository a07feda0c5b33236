package mosekj.engine;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** A monitor that records what it is told. */
public final class Watcher implements Monitor {
  public final List<String> lines = new CopyOnWriteArrayList<>();
  public final List<String> warnings = new CopyOnWriteArrayList<>();
  public final List<Double> gaps = new CopyOnWriteArrayList<>();
  private final boolean wantsLog;
  private final Predicate<Watcher> interruptWhen;

  public Watcher(boolean wantsLog, Predicate<Watcher> interruptWhen) {
    this.wantsLog = wantsLog;
    this.interruptWhen = interruptWhen;
  }

  public static Watcher quiet() {
    return new Watcher(false, watcher -> false);
  }

  public static Watcher logging() {
    return new Watcher(true, watcher -> false);
  }

  @Override
  public boolean wantsLog() {
    return wantsLog;
  }

  @Override
  public void log(String line) {
    lines.add(line);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public void gap(double relative) {
    gaps.add(relative);
  }

  @Override
  public boolean interrupted() {
    return interruptWhen.test(this);
  }
}
