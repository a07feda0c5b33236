package mosekj.engine;

import mosekj.task.Goal;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.check.QuadraticForms;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a quadratic form is convex by writing it as a sum of squares.
 *
 * @deprecated Kept for existing callers; it forwards to {@link QuadraticForms}.
 */
@Deprecated
public final class Convexity {
  private Convexity() {}

  /** Whether the objective is convex when minimized, or concave when maximized. */
  public static boolean isConvex(Goal goal) {
    return QuadraticForms.isConvex(goal);
  }

  /** F with sign x'Qx = ‖Fx‖², for the terms from .. to of Q; null if there is none. */
  public static @Nullable Matrix squares(Quadratic q, int from, int to, double sign) {
    return QuadraticForms.squares(q, from, to, sign);
  }
}
