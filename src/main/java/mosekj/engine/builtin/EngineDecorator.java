package mosekj.engine.builtin;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mosekj.engine.Engine;
import mosekj.engine.Request;
import mosekj.task.Result;
import mosekj.task.Task;

/** An engine that is another one in all that it does not override. */
public interface EngineDecorator extends Engine {
  Engine engine();

  @Override
  default String id() {
    return engine().id();
  }

  @Override
  default String title() {
    return engine().title();
  }

  @Override
  default Optional<String> whyNoDuals(Task task) {
    return engine().whyNoDuals(task);
  }

  @Override
  default Result solve(Task task, Request request) {
    return engine().solve(task, request);
  }

  @Override
  default void write(Task task, List<Path> files, Request request) {
    engine().write(task, files, request);
  }
}
