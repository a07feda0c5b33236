package mosekj.solve.local;

import java.util.Optional;

/** Moves a point onto the constraints, by Newton's method with the shortest steps. */
record Restoration(SmoothTask task) {
  private static final int MOST_STEPS = 30;

  /** How far one step may take the argument of a term, in its magnitude. */
  private static final double LONGEST_STEP = 4;

  /** Newton's method may go astray for some steps before it converges. */
  private static final int MOST_SETBACKS = 3;

  /** A relative residual that is mere rounding. */
  private static final double EXACT = 1e-14;

  /**
   * A feasible point near the end of a step, if one is found. It keeps the bounds and the tangents
   * that the step has reached, unless those are too many to hold at once.
   */
  Optional<Tangents> after(Tangents from, double[] end) {
    double[] x = task.withTrueResults(end);
    Tangents at = task.at(x);
    if (!at.isDefined()) {
      return Optional.empty();
    }
    Magnitudes magnitudes = task.magnitudes(at);
    ActiveSet reached = new ActiveSet(task.variables(), magnitudes);
    double[] snapped = x.clone();
    reached.holdTightRows(from, end, magnitudes);
    reached.holdTightColumns(snapped);
    return converge(reached, task.at(snapped))
        .or(() -> converge(new ActiveSet(task.variables(), magnitudes), at));
  }

  private Optional<Tangents> converge(ActiveSet active, Tangents first) {
    Tangents at = first;
    Tangents best = first;
    double least = Double.POSITIVE_INFINITY;
    int setbacks = 0;
    double share = 1;
    for (int k = 0; k < MOST_STEPS && at.isDefined(); k++) {
      Magnitudes magnitudes = task.magnitudes(at);
      active.rescale(magnitudes);
      active.holdViolatedRows(at);
      double[] excess = active.excess(at);
      double residual = 0;
      for (int i = 0; i < excess.length; i++) {
        residual = Math.max(residual, Math.abs(excess[i]) / magnitudes.row()[i]);
      }
      setbacks += share == 1 && residual > 0.9 * least ? 1 : 0;
      if (residual < least) {
        least = residual;
        best = at;
      }
      Optional<Face> face =
          residual <= EXACT || setbacks > MOST_SETBACKS ? Optional.empty() : active.face(at);
      if (face.isEmpty()) {
        break;
      }
      double[] step = face.get().stepThatRemoves(excess);
      share = Math.min(1, LONGEST_STEP / task.largestOfArguments(step));
      at = task.at(active.advance(at.point(), step, share));
    }
    return task.magnitudes(best).isFeasible(best) ? Optional.of(best) : Optional.empty();
  }
}
