package mosekj.convert.lower;

import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.QuadraticSum;
import org.jspecify.annotations.Nullable;

/** Parts of a task that need no rules. */
public interface Supplement {
  Supplement NONE =
      new Supplement() {
        @Override
        public void writeTo(Emitter emitter) {}
      };

  /** Convex squares that join the objective. */
  default @Nullable QuadraticSum objectiveSquares() {
    return null;
  }

  /** Called before the quadratics are written, which may become cones. */
  void writeTo(Emitter emitter);
}
