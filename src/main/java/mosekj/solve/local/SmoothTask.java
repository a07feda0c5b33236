package mosekj.solve.local;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.Formula;
import mosekj.convert.factorable.FunctionTerm;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.sparse.MatrixBuilder;

/**
 * A task with nonconvex terms, seen as a nonlinear program. Its rows are first one for each term,
 * result − f(arguments), then those of the task, and last those of the cones.
 *
 * @param convex all but the terms
 * @param proved bounds that every point of the model keeps, and within which a search starts
 * @param units the size that a column counts with while it is near 0
 */
record SmoothTask(Task convex, List<NonconvexTerm> terms, Variables proved, double[] units) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Where a tangent is vertical, as that of √x at 0, a chord over this step stands in for it. */
  private static final double CHORD = 1e-10;

  /**
   * The whole task within the bounds of a search. Whatever is discrete in it has yet to be settled.
   */
  static SmoothTask of(FactorableTask factorable) {
    return new SmoothTask(
        factorable.task().withVariables(SearchBounds.of(factorable)),
        factorable.terms(),
        factorable.bounds(),
        SearchUnits.of(factorable));
  }

  SmoothTask with(Task other) {
    return new SmoothTask(other, terms, proved, units);
  }

  Magnitudes magnitudes(Tangents at) {
    return Magnitudes.of(at, this);
  }

  Variables variables() {
    return convex.variables();
  }

  /** The task's columns of a point, each moved within its bounds. */
  double[] withinBounds(double[] point) {
    double[] x = new double[variables().count()];
    Arrays.setAll(x, j -> withinBounds(j, point[j]));
    return x;
  }

  private double withinBounds(int j, double value) {
    return Math.max(variables().lower()[j], Math.min(value, variables().upper()[j]));
  }

  /** The point within its bounds, with the result of each violated term moved to its true value. */
  double[] withTrueResults(double[] point) {
    double[] x = withinBounds(point);
    for (NonconvexTerm term : terms) {
      double value = term.value(x);
      if (Double.isFinite(value) && term.violation(x) > 0) {
        x[term.result()] = withinBounds(term.result(), value);
      }
    }
    return x;
  }

  /** The largest magnitude that a vector has in a column that some term reads. */
  double largestOfArguments(double[] vector) {
    double largest = 0;
    for (NonconvexTerm term : terms) {
      for (int j : term.arguments()) {
        largest = Math.max(largest, Math.abs(vector[j]));
      }
    }
    return largest;
  }

  Tangents at(double[] x) {
    Rows rows = new Rows();
    for (NonconvexTerm term : terms) {
      addTerm(term, x, rows);
    }
    addRows(x, rows);
    for (int k = 0; k < convex.cones().count(); k++) {
      addCone(k, x, rows);
    }
    double sign = convex.goal().sign();
    double[] gradient = convex.goal().gradient(x);
    for (int j = 0; j < gradient.length; j++) {
      gradient[j] *= sign;
    }
    return new Tangents(
        x,
        sign * convex.goal().value(x),
        gradient,
        rows.value.toDoubleArray(),
        rows.lower.toDoubleArray(),
        rows.upper.toDoubleArray(),
        rows.slopes.build());
  }

  private static void addTerm(NonconvexTerm term, double[] x, Rows rows) {
    rows.slopes.add(term.result(), 1);
    if (term instanceof ProductTerm product) {
      rows.slopes.add(product.left(), -x[product.right()]);
      rows.slopes.add(product.right(), -x[product.left()]);
    } else if (term instanceof FunctionTerm function) {
      rows.slopes.add(function.argument(), -slope(function.function(), x[function.argument()]));
    }
    rows.close(
        x[term.result()] - term.value(x),
        term.side() == Side.BELOW ? -INFINITY : 0,
        term.side() == Side.ABOVE ? INFINITY : 0);
  }

  private static double slope(Formula function, double t) {
    double slope = function.slope(t);
    for (int direction = 1; direction >= -1 && !Double.isFinite(slope); direction -= 2) {
      double step = direction * CHORD * Math.max(1, Math.abs(t));
      slope = (function.value(t + step) - function.value(t)) / step;
    }
    return Double.isFinite(slope) ? slope : 0;
  }

  private void addRows(double[] x, Rows rows) {
    Constraints own = convex.constraints();
    Quadratic form = own.quadratic();
    int k = 0;
    for (int i = 0; i < own.count(); i++) {
      rows.add(own.linear(), i, 1);
      double value = own.linear().dot(i, x);
      for (; k < form.size() && own.quadraticRow()[k] == i; k++) {
        double coefficient = form.monomialCoefficient(k);
        value += coefficient * x[form.first()[k]] * x[form.second()[k]];
        rows.slopes.add(form.first()[k], coefficient * x[form.second()[k]]);
        rows.slopes.add(form.second()[k], coefficient * x[form.first()[k]]);
      }
      rows.close(value, own.lower()[i], own.upper()[i]);
    }
  }

  private void addCone(int k, double[] x, Rows rows) {
    Cones cones = convex.cones();
    int first = cones.start()[k];
    double[] entries = new double[cones.size(k)];
    for (int r = 0; r < entries.length; r++) {
      entries[r] = cones.linear().dot(first + r, x) + cones.offset()[first + r];
    }
    for (int r = 0; r < ConeMargin.signedEntries(cones.kind()[k], entries.length); r++) {
      rows.add(cones.linear(), first + r, 1);
      rows.close(entries[r], 0, INFINITY);
    }
    double[] slopes = new double[entries.length];
    double margin = ConeMargin.of(cones.kind()[k], entries, cones.leftWeights(k), slopes);
    for (int r = 0; r < entries.length; r++) {
      rows.add(cones.linear(), first + r, slopes[r]);
    }
    rows.close(margin, 0, INFINITY);
  }

  private static final class Rows {
    final MatrixBuilder slopes = new MatrixBuilder();
    final DoubleArrayList value = new DoubleArrayList();
    final DoubleArrayList lower = new DoubleArrayList();
    final DoubleArrayList upper = new DoubleArrayList();

    void add(Matrix matrix, int row, double factor) {
      for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
        slopes.add(matrix.column()[k], factor * matrix.value()[k]);
      }
    }

    void close(double level, double least, double greatest) {
      slopes.endRow();
      value.add(level);
      lower.add(least);
      upper.add(greatest);
    }
  }
}
