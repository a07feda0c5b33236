package mosekj.engine.clarabel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.task.Goal;
import mosekj.task.Quadratic;

/**
 * One step of sequential quadratic programming from a nearly optimal iterate, as a form for
 * Clarabel to solve.
 *
 * <p>An interior-point method that closes the gap to 1e-8 leaves the point and the duals up to 1e-4
 * astray along a curved boundary. So each cone that the iterate touches is replaced by its tangent
 * plane, and its curvature, times its multiplier, joins the goal as a sum of squares. The solution
 * of that form has about the square of the iterate's error. Other cones stay as they are.
 *
 * <p>If the active set is trusted, whatever binds becomes equations and whatever is slack is left
 * out. The step is then a linear system, which takes one factorization in place of twenty.
 */
final class NewtonForm {
  /** What the step does with a cone. */
  private enum Treatment {
    TANGENT,
    KEPT,
    LEFT_OUT,
    /** Held where it is: at its apex or on a flat face, where it has no tangent plane. */
    HELD
  }

  private final ConicForm original;
  private final Iterate at;
  private final FormScaling around;
  private final boolean trustsActiveSet;
  private final FormCone binding;
  private final FormRows rows = new FormRows();

  /** The new variables whose halved squares join the goal. */
  private final IntArrayList squared = new IntArrayList();

  /** For each cone, the row of its tangent plane, or else its own first row. */
  private final int[] rowAt;

  private final Treatment[] treatment;

  private final ConicForm form;
  private int columns;

  NewtonForm(ConicForm original, Iterate at, boolean trustsActiveSet) {
    this.original = original;
    this.at = at;
    around = FormScaling.around(original, at.x(), true);
    this.trustsActiveSet = trustsActiveSet;
    binding = trustsActiveSet ? FormCone.ZERO : FormCone.NONNEGATIVE;
    columns = original.columns();
    rowAt = new int[original.cone().length];
    treatment = new Treatment[rowAt.length];
    double[] normal = new double[original.rows()];
    for (int k = 0; k < rowAt.length; k++) {
      rowAt[k] = rows.count();
      ConeBoundary boundary = ConeBoundary.of(original, k, at);
      treatment[k] = treatmentOf(boundary);
      switch (treatment[k]) {
        case TANGENT -> {
          boundary.gradient(at.s(), 1, normal);
          addTangent(boundary, normal);
          addCurvature(boundary, normal);
        }
        case KEPT ->
            copyCone(k, boundary.cone() == FormCone.NONNEGATIVE ? binding : boundary.cone());
        case HELD -> hold(boundary);
        case LEFT_OUT -> {}
      }
    }
    double[] fixed = Arrays.copyOf(original.fixed(), columns);
    Arrays.fill(fixed, original.columns(), columns, Double.NaN);
    form = rows.toForm(goal(), original.goalFactor(), fixed);
  }

  ConicForm form() {
    return form;
  }

  /** The original's scaling around the iterate. Each new variable is 0 there. */
  FormScaling scaling() {
    double[] start = Arrays.copyOf(at.x(), columns);
    double[] unit = Arrays.copyOf(around.unit(), columns);
    Arrays.fill(unit, original.columns(), columns, 1 / Math.sqrt(around.goalFactor()));
    return new FormScaling(
        start, unit, FormScaling.rowFactors(form, start, unit), around.goalFactor());
  }

  /**
   * The original form's iterate for a solution of the step. A replaced cone gets an s inside it and
   * a z that faces s exactly, so whatever the step got wrong shows in the {@link FormResiduals}.
   */
  Iterate result(Iterate solution) {
    double[] x = Arrays.copyOf(solution.x(), original.columns());
    double[] z = new double[original.rows()];
    double[] s = new double[original.rows()];
    for (int k = 0; k < rowAt.length; k++) {
      ConeBoundary boundary = ConeBoundary.of(original, k, at);
      for (int i = boundary.from(); i < boundary.to(); i++) {
        s[i] = original.value(i, x);
      }
      switch (treatment[k]) {
        case TANGENT -> readTangent(boundary, Math.max(0, solution.z()[rowAt[k]]), s, z);
        case KEPT -> readKept(boundary, solution, rowAt[k], s, z);
        case HELD -> readHeld(boundary, solution, rowAt[k], s, z);
        case LEFT_OUT -> {
          if (!boundary.cone().contains(s, boundary.from(), boundary.to(), boundary.alpha(), 0)) {
            boundary.copy(at.s(), s);
          }
        }
      }
    }
    return new Iterate(x, z, s);
  }

  private void readTangent(ConeBoundary boundary, double multiplier, double[] s, double[] z) {
    boundary.enter(s);
    boundary.gradient(s, multiplier, z);
    if (!Double.isFinite(FormCone.norm(z, boundary.from(), boundary.to()))) {
      // A coordinate that was nearly 0 has crossed it, where g is not defined.
      boundary.copy(at.s(), s);
      boundary.gradient(s, multiplier, z);
    }
  }

  private static void readKept(
      ConeBoundary boundary, Iterate solution, int row, double[] s, double[] z) {
    int from = boundary.from();
    System.arraycopy(solution.z(), row, z, from, boundary.to() - from);
    System.arraycopy(solution.s(), row, s, from, boundary.to() - from);
    if (boundary.cone() == FormCone.NONNEGATIVE) {
      z[from] = Math.max(0, z[from]);
    }
  }

  private void readHeld(ConeBoundary boundary, Iterate solution, int row, double[] s, double[] z) {
    int from = boundary.from();
    boundary.copy(at.s(), s);
    for (int i = from; i < boundary.to(); i++) {
      // No equation determines the multiplier of a constant.
      z[i] = original.largestCoefficient(i) == 0 ? at.z()[i] : solution.z()[row + i - from];
    }
    if (!boundary.cone().dualContains(z, from, boundary.to(), boundary.alpha(), 0)) {
      boundary.copy(at.z(), z);
    }
  }

  private Treatment treatmentOf(ConeBoundary boundary) {
    if (boundary.isTouched(at)) {
      return Treatment.TANGENT;
    }
    if (!trustsActiveSet || boundary.cone() == FormCone.ZERO) {
      return Treatment.KEPT;
    }
    if (isSlack(boundary)) {
      return Treatment.LEFT_OUT;
    }
    return boundary.cone().isLinear() ? Treatment.KEPT : Treatment.HELD;
  }

  /** Whether the multipliers are nearer to 0 than the slack is to the boundary. */
  private boolean isSlack(ConeBoundary boundary) {
    double product = 0;
    double squares = 0;
    for (int i = boundary.from(); i < boundary.to(); i++) {
      double z = at.z()[i] * around.goalFactor() / around.rowFactor()[i];
      product += at.z()[i] * around.goalFactor() * at.s()[i];
      squares += z * z;
    }
    return squares <= product;
  }

  private void copyCone(int k, FormCone as) {
    for (int i = original.start()[k]; i < original.start()[k + 1]; i++) {
      rows.endRow(addRow(i, 1));
    }
    rows.endCone(as, original.alpha()[k]);
  }

  private void hold(ConeBoundary boundary) {
    for (int i = boundary.from(); i < boundary.to(); i++) {
      rows.endRow(addRow(i, 1) - original.value(i, at.x()));
      rows.endCone(FormCone.ZERO, 0);
    }
  }

  private void addTangent(ConeBoundary boundary, double[] normal) {
    double constant = 0;
    for (int i = boundary.from(); i < boundary.to(); i++) {
      constant += addRow(i, normal[i]);
    }
    rows.endRow(constant);
    rows.endCone(binding, 0);
  }

  /** Squares that add up to -λ s'Hs, where H is the Hessian of the boundary's g. */
  private void addCurvature(ConeBoundary boundary, double[] normal) {
    int from = boundary.from();
    double a = at.s()[from];
    double b = at.s()[from + 1];
    double lambda = boundary.multiplier(at);
    switch (boundary.cone()) {
      case ZERO, NONNEGATIVE -> {}
      case QUADRATIC -> addDeviations(from + 1, boundary.to(), Math.sqrt(lambda / a), normal);
      case ROTATED -> {
        int denominator = boundary.denominator();
        double weight = Math.sqrt(lambda / at.s()[denominator]);
        double rate = weight * FormCone.norm(normal, from + 2, boundary.to());
        endEquation(addRow(denominator, rate) - rate * at.s()[denominator], columns);
        addDeviations(from + 2, boundary.to(), weight, normal);
      }
      case EXPONENTIAL -> addRatioChange(from, Math.sqrt(lambda * b), a, b);
      case POWER -> {
        double weights = boundary.alpha() * (1 - boundary.alpha());
        addRatioChange(from, Math.sqrt(lambda * weights * boundary.mean(at.s())), a, b);
      }
    }
  }

  /**
   * The squares of how far the rows depart from growing in proportion. The next new variable is
   * that growth, in the units of the squares. It follows a rotated cone's denominator, and is free
   * for a quadratic cone.
   */
  private void addDeviations(int from, int to, double weight, double[] normal) {
    int growth = columns++;
    double length = FormCone.norm(normal, from, to);
    for (int i = from; i < to; i++) {
      rows.addTerm(growth, length > 0 ? normal[i] / length : 0);
      endSquare(addRow(i, weight) - weight * at.s()[i]);
    }
  }

  /** The square of the relative change in a/b. */
  private void addRatioChange(int from, double weight, double a, double b) {
    endSquare(addRow(from, weight / a) + addRow(from + 1, -weight / b));
  }

  private void endSquare(double constant) {
    squared.add(columns);
    endEquation(constant, columns++);
  }

  /** Ends the row being written as the definition of a variable. */
  private void endEquation(double constant, int variable) {
    rows.addTerm(variable, -1);
    rows.endRow(constant);
    rows.endCone(FormCone.ZERO, 0);
  }

  /** Adds a multiple of an original row to the one being written, and returns its constant. */
  private double addRow(int row, double factor) {
    rows.addTerms(original.linear(), row, factor);
    return factor * original.offset()[row];
  }

  private Goal goal() {
    Goal goal = original.goal();
    int own = goal.quadratic().size();
    int[] first = Arrays.copyOf(goal.quadratic().first(), own + squared.size());
    int[] second = Arrays.copyOf(goal.quadratic().second(), first.length);
    double[] value = Arrays.copyOf(goal.quadratic().value(), first.length);
    squared.getElements(0, first, own, squared.size());
    squared.getElements(0, second, own, squared.size());
    Arrays.fill(value, own, value.length, 1);
    return new Goal(
        false,
        Arrays.copyOf(goal.cost(), columns),
        new Quadratic(first, second, value),
        goal.constant());
  }
}
