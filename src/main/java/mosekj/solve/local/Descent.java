package mosekj.solve.local;

import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Improves a feasible point by Newton steps along the constraints that bind, and returns to them
 * after each. A constraint that blocks a step joins them. None is let go: a convex solve does that.
 *
 * @param halted whether the run must stop
 */
record Descent(SmoothTask task, BooleanSupplier halted) {
  private static final int MOST_STEPS = 60;

  // Radii and steps are in the columns' magnitudes.
  private static final double FIRST_RADIUS = 1;
  private static final double LARGEST_RADIUS = 10;
  private static final double DIFFERENCE_STEP = 1e-7;

  /** A smaller relative gain is lost in the rounding of the objective. */
  private static final double LEAST_GAIN = 1e-15;

  /** A smaller relative slope is the rounding of its projection. */
  private static final double LEAST_SLOPE = 1e-11;

  /** A point that is at least as good. */
  Tangents from(Tangents start) {
    Tangents at = start;
    double radius = FIRST_RADIUS;
    for (int k = 0; k < MOST_STEPS && !halted.getAsBoolean() && !isRunaway(at); k++) {
      Magnitudes magnitudes = task.magnitudes(at);
      ActiveSet active = new ActiveSet(task.variables(), magnitudes);
      active.holdTightRows(at, at.point(), magnitudes);
      active.holdTightColumns(at.point().clone());
      Optional<double[]> found = step(at, active, radius, magnitudes.objective());
      if (found.isEmpty()) {
        break;
      }
      double[] step = found.get();
      double share = active.longestShare(at, step);
      Optional<Tangents> next =
          new Restoration(task).after(at, active.moved(at.point(), step, share));
      double length = share * NewtonStep.norm(step);
      if (next.isPresent() && next.get().objective() < at.objective()) {
        at = next.get();
        radius = Math.min(LARGEST_RADIUS, Math.max(radius, 2 * length));
      } else if (length > DIFFERENCE_STEP) {
        radius = length / 4;
      } else {
        break;
      }
    }
    return at;
  }

  /** Whether a value is so large that the objective seems to have no limit. Engines refuse such. */
  static boolean isRunaway(Tangents at) {
    for (double value : at.point()) {
      if (Math.abs(value) > 1e15) {
        return true;
      }
    }
    return false;
  }

  /** Empty if nothing is left to gain on the face. */
  private Optional<double[]> step(Tangents at, ActiveSet active, double radius, double size) {
    Optional<Face> found = active.face(at);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Face face = found.get();
    double[] gradient = active.scaled(at.gradient());
    double[] projected = face.project(gradient);
    if (!(NewtonStep.norm(projected) > LEAST_SLOPE * size)) {
      return Optional.empty();
    }
    double[] multipliers = face.multipliers(gradient);
    double[] step =
        NewtonStep.within(
            radius, projected, vector -> face.project(curvature(at, active, multipliers, vector)));
    return -NewtonStep.dot(projected, step) > LEAST_GAIN * size
        ? Optional.of(step)
        : Optional.empty();
  }

  /** The Hessian of the Lagrangian times a vector, as a difference of gradients. */
  private double[] curvature(Tangents at, ActiveSet active, double[] multipliers, double[] vector) {
    double length = DIFFERENCE_STEP / NewtonStep.norm(vector);
    Tangents near = task.at(active.moved(at.point(), vector, length));
    double[] change = near.lagrangianGradient(multipliers);
    double[] here = at.lagrangianGradient(multipliers);
    for (int j = 0; j < change.length; j++) {
      change[j] = (change[j] - here[j]) / length;
    }
    return active.scaled(change);
  }
}
