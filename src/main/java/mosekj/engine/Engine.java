package mosekj.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mosekj.task.Result;
import mosekj.task.Task;

/** A solver library. Failures are thrown as {@link EngineException}. */
public interface Engine {
  /** The value of tech:engine that selects it: mosek, highs, clarabel or scip. */
  String id();

  /** Name and version, such as "MOSEK 11.2.9". */
  String title();

  /** Why an optimum of this continuous task comes without duals; empty if it comes with them. */
  default Optional<String> whyNoDuals(Task task) {
    return Optional.empty();
  }

  Result solve(Task task, Request request);

  /** Exports the task, in the formats that the extensions name. */
  void write(Task task, List<Path> files, Request request);
}
