package mosekj.solve.context;

import java.util.List;
import java.util.Set;
import mosekj.engine.Engine;
import mosekj.engine.Engines;
import mosekj.task.Feature;
import mosekj.task.Task;

/** Where a run gets its engines. */
public interface EngineSource {
  /**
   * An engine for one task.
   *
   * @param reason why it was taken; empty if that needs no saying
   * @param ignored the options given that it does not honour
   */
  record Choice(Engine engine, String reason, List<String> ignored) {
    /** How a message from this engine begins. */
    public String heading() {
      return engine.title() + (reason.isEmpty() ? "" : " (" + reason + ")") + ": ";
    }
  }

  Set<Feature> features();

  /** Whether a discrete task would find an engine. */
  default boolean canBranch() {
    return true;
  }

  Choice choose(Task task, boolean onlyWriting);

  /** Warnings about the setting of the last choice. It throws at a mistake in the options. */
  default List<String> review(boolean onlyWriting) {
    return List.of();
  }

  static EngineSource of(Engines engines) {
    return new EngineSource() {
      @Override
      public Set<Feature> features() {
        return engines.features();
      }

      @Override
      public boolean canBranch() {
        return engines.canBranch();
      }

      @Override
      public Choice choose(Task task, boolean onlyWriting) {
        Engine engine = engines.choose(task, onlyWriting);
        return new Choice(engine, engines.reason(), engines.ignoredOptions(engine));
      }

      @Override
      public List<String> review(boolean onlyWriting) {
        return engines.review(onlyWriting);
      }
    };
  }
}
