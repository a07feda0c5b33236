package mosekj.engine.clarabel;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.engine.EngineException;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Goal;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.check.QuadraticForms;
import org.jspecify.annotations.Nullable;

/** Writes a continuous task as a {@link ConicForm}. */
final class ConicFormBuilder {
  /** Clarabel's infinity, and MOSEK's. */
  private static final double INFINITE = 1e20;

  private final Task task;
  private final FormRows out = new FormRows();
  private int columns;

  private ConicFormBuilder(Task task) {
    this.task = task;
    columns = task.variables().count();
  }

  /** The form, or null if a quadratic objective or row is not convex. */
  static @Nullable ConicForm build(Task task) {
    if (task.goal().quadratic().size() > 0 && !QuadraticForms.isConvex(task.goal())) {
      return null;
    }
    ConicFormBuilder builder = new ConicFormBuilder(task);
    if (!builder.addRows()) {
      return null;
    }
    builder.addBounds();
    for (int k = 0; k < task.cones().count(); k++) {
      builder.addCone(task.cones(), k);
    }
    return builder.finish();
  }

  private boolean addRows() {
    Constraints rows = task.constraints();
    int term = 0;
    for (int i = 0; i < rows.count(); i++) {
      int from = term;
      while (term < rows.quadraticRow().length && rows.quadraticRow()[term] == i) {
        term++;
      }
      boolean equation = rows.lower()[i] == rows.upper()[i] && term == from;
      for (int sign = 1; sign >= (equation ? 1 : -1); sign -= 2) {
        double bound = sign > 0 ? rows.lower()[i] : rows.upper()[i];
        if (sign * bound <= -INFINITE) {
          continue;
        }
        if (term == from) {
          out.addTerms(rows.linear(), i, sign);
          out.endRow(-sign * bound, i, sign);
          out.endCone(equation ? FormCone.ZERO : FormCone.NONNEGATIVE, 0);
        } else if (!addQuadraticRow(i, sign, bound, from, term)) {
          return false;
        }
      }
    }
    return true;
  }

  /** With t the row's affine slack, t ≥ ‖Fx + w‖²/2 is the rotated cone (t, 1, Fx + w). */
  private boolean addQuadraticRow(int row, int sign, double bound, int from, int to) {
    Constraints rows = task.constraints();
    Matrix factor = QuadraticForms.squares(rows.quadratic(), from, to, -sign);
    if (factor == null) {
      return false;
    }
    CompletedSquares squares = CompletedSquares.of(factor, rows.linear(), row, sign, -sign * bound);
    out.addTerms(squares.slack(), 0, 1);
    out.endRow(squares.constant(), row, sign);
    out.endRow(1);
    for (int i = 0; i < factor.rows(); i++) {
      out.addTerms(factor, i, 1);
      out.endRow(squares.shift()[i]);
    }
    out.endCone(FormCone.ROTATED, 0);
    return true;
  }

  private void addBounds() {
    Variables variables = task.variables();
    for (int j = 0; j < variables.count(); j++) {
      for (int sign = 1; sign >= -1 && !isFixed(j); sign -= 2) {
        double bound = sign > 0 ? variables.lower()[j] : variables.upper()[j];
        if (sign * bound > -INFINITE) {
          out.addTerm(j, sign);
          out.endRow(-sign * bound, task.constraints().count() + j, sign);
          out.endCone(FormCone.NONNEGATIVE, 0);
        }
      }
    }
  }

  private void addCone(Cones cones, int k) {
    int first = cones.start()[k];
    int size = cones.size(k);
    switch (cones.kind()[k]) {
      case QUADRATIC ->
          copyCone(first, size, size == 1 ? FormCone.NONNEGATIVE : FormCone.QUADRATIC);
      case ROTATED -> copyCone(first, size, FormCone.ROTATED);
      case EXPONENTIAL -> copyCone(first, size, FormCone.EXPONENTIAL);
      case POWER, GEOMETRIC_MEAN -> addPower(first, cones.leftWeights(k));
    }
  }

  private void copyCone(int first, int size, FormCone kind) {
    for (int row = first; row < first + size; row++) {
      addCoordinate(row, 1);
    }
    out.endCone(kind, 0);
  }

  /**
   * A weighted mean of many factors, as a balanced tree of means of two. Clarabel's own cone for it
   * allows only the dual scaling, which stalls sooner than the primal-dual one.
   */
  private void addPower(int first, double[] weights) {
    int result = first + weights.length;
    if (weights.length == 1) {
      addCoordinate(first, 1);
      addCoordinate(result, 1);
      out.endCone(FormCone.QUADRATIC, 0);
      return;
    }
    IntArrayList factors = new IntArrayList();
    DoubleArrayList weight = DoubleArrayList.wrap(weights.clone());
    for (int row = first; row < result; row++) {
      factors.add(row);
    }
    for (int k = 0; k < factors.size(); k += 2) {
      double sum = weight.getDouble(k) + weight.getDouble(k + 1);
      boolean last = k + 2 == factors.size();
      int mean = last ? result : ~columns++;
      addMean(factors.getInt(k), factors.getInt(k + 1), weight.getDouble(k) / sum, mean);
      if (!last) {
        factors.add(mean);
        weight.add(sum);
      }
    }
  }

  /** An even mean is a rotated cone, which is symmetric and so is solved more accurately. */
  private void addMean(int a, int b, double exponent, int mean) {
    boolean even = exponent == 0.5;
    addCoordinate(a, 1);
    addCoordinate(b, 1);
    addCoordinate(mean, even ? Math.sqrt(2) : 1);
    out.endCone(even ? FormCone.ROTATED : FormCone.POWER, exponent);
  }

  /** A row of the task's cones or, given as ~j, the auxiliary variable j. */
  private void addCoordinate(int coordinate, double factor) {
    if (coordinate < 0) {
      out.addTerm(~coordinate, factor);
      out.endRow(0);
    } else {
      out.addTerms(task.cones().linear(), coordinate, factor);
      out.endRow(factor * task.cones().offset()[coordinate]);
    }
  }

  private boolean isFixed(int j) {
    return j < task.variables().count()
        && task.variables().lower()[j] == task.variables().upper()[j];
  }

  private ConicForm finish() {
    double[] fixed = new double[columns];
    for (int j = 0; j < columns; j++) {
      fixed[j] = isFixed(j) ? task.variables().lower()[j] : Double.NaN;
    }
    Goal goal = task.goal();
    Quadratic q = goal.quadratic();
    // Tolerances turn absolute below 1, so an objective in small units is enlarged.
    double largest = Math.max(largest(goal.cost()), largest(q.value()));
    requireFinite(largest);
    double factor = goal.sign() / (largest >= Double.MIN_NORMAL ? Math.min(1, largest) : 1);
    ConicForm form =
        out.toForm(
            new Goal(
                false,
                times(factor, goal.cost(), columns),
                new Quadratic(q.first(), q.second(), times(factor, q.value(), q.size())),
                factor * goal.constant()),
            factor,
            fixed);
    requireFinite(Math.max(largest(form.linear().value()), largest(form.offset())));
    return form;
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double entry : values) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  private static double[] times(double factor, double[] values, int length) {
    double[] product = Arrays.copyOf(values, length);
    for (int k = 0; k < values.length; k++) {
      product[k] *= factor;
    }
    return product;
  }

  private static void requireFinite(double size) {
    if (!(size < INFINITE)) {
      throw new EngineException(
          "Clarabel takes only numbers below 1e20, and the model leads to "
              + size
              + ". Rescale the model's data.");
    }
  }
}
