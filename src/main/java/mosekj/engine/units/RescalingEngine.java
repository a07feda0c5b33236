package mosekj.engine.units;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mosekj.engine.Engine;
import mosekj.engine.Request;
import mosekj.engine.guard.ScaledMonitor;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.units.Rescaled;
import mosekj.task.units.Units;

/** An engine that works in other units, and takes and returns everything in the task's own. */
record RescalingEngine(Engine engine, Units units) implements Engine {
  @Override
  public String id() {
    return engine.id();
  }

  @Override
  public String title() {
    return engine.title();
  }

  @Override
  public Optional<String> whyNoDuals(Task task) {
    return engine.whyNoDuals(task);
  }

  @Override
  public Result solve(Task task, Request request) {
    Rescaled rescaled = units.apply(task);
    return rescaled.postsolve(engine.solve(rescaled.task(), converted(request, rescaled)));
  }

  @Override
  public void write(Task task, List<Path> files, Request request) {
    Rescaled rescaled = units.apply(task);
    engine.write(rescaled.task(), files, converted(request, rescaled));
  }

  private Request converted(Request request, Rescaled rescaled) {
    return new Request(
        UnitPolicy.converted(request.options(), units),
        rescaled.start(request.start()),
        request.seconds(),
        request.wantRanges(),
        new ScaledMonitor(request.monitor(), units.objective()));
  }
}
