package mosekj.convert.lower;

import mosekj.convert.emit.Journal;
import mosekj.convert.emit.TaskBuilder;

/**
 * Parts of a task that need no rules. They are written before the quadratics, which may become
 * cones.
 */
public interface Supplement {
  Supplement NONE =
      new Supplement() {
        @Override
        public void writeTo(TaskBuilder task, Journal journal) {}
      };

  void writeTo(TaskBuilder task, Journal journal);
}
