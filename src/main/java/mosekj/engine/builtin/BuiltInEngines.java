package mosekj.engine.builtin;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mosekj.engine.Engine;
import mosekj.engine.EngineOptions;
import mosekj.engine.Request;
import mosekj.engine.clarabel.ClarabelEngine;
import mosekj.engine.highs.HighsEngine;
import mosekj.engine.scip.ScipEngine;
import mosekj.task.Feature;
import mosekj.task.Task;

/** Chooses among HiGHS, Clarabel and SCIP. An engine that the user names works alone. */
public final class BuiltInEngines {
  private BuiltInEngines() {}

  /** The engine that tech:engine names. */
  public static Engine named(String id) {
    return switch (id) {
      case EngineOptions.HIGHS -> new HighsEngine();
      case EngineOptions.CLARABEL -> new Writing(new ClarabelEngine(false));
      default -> new PointingToClarabel(new ScipEngine());
    };
  }

  /** The engine that suits the task. A linear task does not even load Clarabel. */
  public static Engine automatic(Task task) {
    if (!isCurved(task) || ClarabelEngine.obstacle().isPresent()) {
      return withoutClarabel(task);
    }
    ClarabelEngine clarabel = new ClarabelEngine(true);
    if (task.isDiscrete()) {
      return new Polishing(new ScipEngine(), clarabel);
    }
    return clarabel.accepts(task)
        ? new SecondOpinion(new Writing(clarabel))
        : withoutClarabel(task);
  }

  static Engine withoutClarabel(Task task) {
    return HighsEngine.accepts(task) ? new HighsEngine() : new PointingToClarabel(new ScipEngine());
  }

  private static boolean isCurved(Task task) {
    for (Feature feature : task.features()) {
      if (ClarabelEngine.FEATURES.contains(feature)) {
        return true;
      }
    }
    return false;
  }

  /** Clarabel, which has no file formats, with those of the other two. */
  private record Writing(Engine engine) implements EngineDecorator {
    @Override
    public void write(Task task, List<Path> files, Request request) {
      withoutClarabel(task).write(task, files, request);
    }
  }

  /** An engine that, where it has no duals and Clarabel would, says how to get Clarabel. */
  private record PointingToClarabel(Engine engine) implements EngineDecorator {
    @Override
    public Optional<String> whyNoDuals(Task task) {
      Optional<String> reason = engine.whyNoDuals(task);
      if (reason.isEmpty() || !new ClarabelEngine(true).accepts(task)) {
        return reason;
      }
      String how = ClarabelEngine.obstacle().orElse("tech:engine=auto takes");
      return Optional.of(reason.get() + " So does Clarabel, which " + how + ".");
    }
  }
}
