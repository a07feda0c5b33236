package mosekj.solve;

import mosekj.model.Model;

/**
 * Catches an "optimum" that is only where the engine gave up. A model such as "maximize log(x)" is
 * unbounded yet has no ray, and far enough out its slope passes for zero.
 */
final class Runaway {
  private static final double FAR = 1e6;
  private static final double FURTHER = 10;

  private Runaway() {}

  /** Whether moving the far-out values further out gives a feasible and clearly better point. */
  static boolean isBeaten(Problem problem, Candidate candidate) {
    double[] further = candidate.point().clone();
    boolean moved = false;
    for (int j = 0; j < further.length; j++) {
      if (Math.abs(further[j]) >= FAR) {
        further[j] *= FURTHER;
        moved = true;
      }
    }
    if (!moved || !problem.hasObjective()) {
      return false;
    }
    Model model = problem.model();
    Tolerance absolute = new Tolerance(Readings.USUAL, 0, 0);
    Readings readings = Readings.forgiving(model, further, absolute);
    double value = candidate.objective();
    double gain = problem.loss(value, readings.get(0).objective(problem.objective()));
    return gain > Tolerance.OPTIMALITY * Math.max(1, Math.abs(value))
        && ModelCheck.passes(problem, readings, absolute);
  }
}
