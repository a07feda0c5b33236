package mosekj.engine.clarabel;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;

/**
 * A form in some scaling, as the arrays that Clarabel takes, and the way back. Fixed variables and
 * the constraints that they satisfy alone are left out: they leave the feasible set no interior.
 */
final class ScaledProblem {
  private static final double HALF_ROOT = Math.sqrt(0.5);
  private static final double ROUNDING = 1e-9;
  private static final int LEFT_OUT = -1;

  /** A sparse matrix, in which repeated entries add up. */
  record Entries(IntArrayList row, IntArrayList column, DoubleArrayList value) {
    Entries(int capacity) {
      this(new IntArrayList(capacity), new IntArrayList(capacity), new DoubleArrayList(capacity));
    }

    void add(int i, int j, double entry) {
      row.add(i);
      column.add(j);
      value.add(entry);
    }
  }

  final Entries p;
  final DoubleArrayList q = new DoubleArrayList();
  final Entries a;
  final DoubleArrayList b = new DoubleArrayList();
  final IntArrayList coneKind = new IntArrayList();
  final IntArrayList coneSize = new IntArrayList();
  final DoubleArrayList coneExponent = new DoubleArrayList();

  private final ConicForm form;
  private final FormScaling scaling;

  /** Where Clarabel has each variable, and the first row of each cone. */
  private final int[] columnAt;

  private final int[] coneAt;

  /** The rows' values at the centre. */
  private final double[] constant;

  ScaledProblem(ConicForm form, FormScaling scaling) {
    this.form = form;
    this.scaling = scaling;
    p = new Entries(form.goal().quadratic().size());
    a = new Entries(form.linear().nonzeros());
    columnAt = new int[form.columns()];
    coneAt = new int[form.cone().length];
    constant = new double[form.rows()];
    addGoal();
    for (int i = 0; i < constant.length; i++) {
      constant[i] = form.value(i, scaling.centre());
    }
    for (int k = 0; k < coneAt.length; k++) {
      coneAt[k] = alwaysHolds(k) ? LEFT_OUT : b.size();
      if (coneAt[k] != LEFT_OUT) {
        addCone(k);
      }
    }
  }

  /** Clarabel's x, divided by tau, as a point of the form. */
  double[] point(double[] x, double tau) {
    double[] point = direction(x);
    for (int j = 0; j < point.length; j++) {
      point[j] = scaling.centre()[j] + (point[j] == 0 ? 0 : point[j] / tau);
    }
    return point;
  }

  double[] direction(double[] x) {
    double[] direction = new double[columnAt.length];
    for (int j = 0; j < direction.length; j++) {
      direction[j] = columnAt[j] == LEFT_OUT ? 0 : scaling.unit()[j] * x[columnAt[j]];
    }
    return direction;
  }

  /** Clarabel's values in the form's terms. Where s maps by T, z maps back by T's transpose. */
  Iterate unscaled(Iterate scaled) {
    double[] z = new double[form.rows()];
    double[] s = constant.clone();
    for (int k = 0; k < coneAt.length; k++) {
      if (coneAt[k] == LEFT_OUT) {
        continue;
      }
      int from = form.start()[k];
      int to = form.start()[k + 1];
      System.arraycopy(scaled.z(), coneAt[k], z, from, to - from);
      System.arraycopy(scaled.s(), coneAt[k], s, from, to - from);
      if (form.cone()[k] == FormCone.ROTATED) {
        rotate(z, from);
        rotate(s, from);
      } else if (form.cone()[k] == FormCone.EXPONENTIAL) {
        swap(z, from, from + 2);
        swap(s, from, from + 2);
        z[from + 1] += shear(from) * z[from + 2];
        s[from + 2] -= shear(from) * s[from + 1];
      }
      for (int i = from; i < to; i++) {
        z[i] *= scaling.rowFactor()[i] / scaling.goalFactor();
        s[i] /= scaling.rowFactor()[i];
      }
    }
    return new Iterate(point(scaled.x(), 1), z, s);
  }

  private void addGoal() {
    double[] unit = scaling.unit();
    double[] gradient = form.goal().gradient(scaling.centre());
    for (int j = 0; j < columnAt.length; j++) {
      columnAt[j] = form.isFixed(j) ? LEFT_OUT : q.size();
      if (columnAt[j] != LEFT_OUT) {
        q.add(scaling.goalFactor() * unit[j] * gradient[j]);
      }
    }
    if (q.isEmpty()) {
      // Clarabel cannot factor a problem without variables.
      q.add(0);
      p.add(0, 0, 1);
    }
    Quadratic terms = form.goal().quadratic();
    for (int k = 0; k < terms.size(); k++) {
      int i = terms.second()[k];
      int j = terms.first()[k];
      if (columnAt[i] != LEFT_OUT && columnAt[j] != LEFT_OUT) {
        p.add(
            columnAt[i], columnAt[j], scaling.goalFactor() * unit[i] * unit[j] * terms.value()[k]);
      }
    }
  }

  private boolean alwaysHolds(int k) {
    int from = form.start()[k];
    int to = form.start()[k + 1];
    for (int i = from; i < to; i++) {
      if (form.largestCoefficient(i) > 0) {
        return false;
      }
    }
    double rounding = ROUNDING * (1 + form.termSize(from, scaling.centre()));
    return (form.cone()[k].isLinear() && Math.abs(constant[from]) <= rounding)
        || form.cone()[k].contains(constant, from, to, form.alpha()[k], ROUNDING);
  }

  private void addCone(int k) {
    int from = form.start()[k];
    int to = form.start()[k + 1];
    int plain = from;
    if (form.cone()[k] == FormCone.ROTATED) {
      addRow(from, HALF_ROOT, from + 1, HALF_ROOT);
      addRow(from, HALF_ROOT, from + 1, -HALF_ROOT);
      plain = from + 2;
    } else if (form.cone()[k] == FormCone.EXPONENTIAL) {
      // Clarabel orders this cone the other way round.
      addRow(from + 2, 1, from + 1, shear(from));
      addRow(from + 1);
      addRow(from);
      plain = to;
    }
    for (int i = plain; i < to; i++) {
      addRow(i);
    }
    declare(form.cone()[k], to - from, form.alpha()[k]);
  }

  /** (a, b, c) is in the exponential cone exactly if (ka, b, c + b log k) is. */
  private double shear(int from) {
    return Math.log(scaling.rowFactor()[from] / scaling.rowFactor()[from + 1]);
  }

  private void declare(FormCone cone, int size, double alpha) {
    int kind =
        switch (cone) {
          case ZERO -> ClarabelApi.ZERO_CONE;
          case NONNEGATIVE -> ClarabelApi.NONNEGATIVE_CONE;
          case QUADRATIC, ROTATED -> ClarabelApi.SECOND_ORDER_CONE;
          case EXPONENTIAL -> ClarabelApi.EXPONENTIAL_CONE;
          case POWER -> ClarabelApi.POWER_CONE;
        };
    int last = coneKind.size() - 1;
    if (cone.isLinear() && last >= 0 && coneKind.getInt(last) == kind) {
      coneSize.set(last, coneSize.getInt(last) + size);
    } else {
      coneKind.add(kind);
      coneSize.add(size);
      coneExponent.add(alpha);
    }
  }

  private void addRow(int row) {
    b.add(addTerms(row, 1));
  }

  private void addRow(int row, double weight, int other, double otherWeight) {
    b.add(addTerms(row, weight) + addTerms(other, otherWeight));
  }

  /** Adds a multiple of the scaled row to the one being written, and returns its constant. */
  private double addTerms(int row, double weight) {
    Matrix f = form.linear();
    double factor = weight * scaling.rowFactor()[row];
    for (int k = f.start()[row]; k < f.start()[row + 1] && factor != 0; k++) {
      int j = f.column()[k];
      if (columnAt[j] != LEFT_OUT) {
        a.add(b.size(), columnAt[j], -factor * f.value()[k] * scaling.unit()[j]);
      }
    }
    return factor * constant[row];
  }

  /** Maps a rotated cone to a quadratic one; it is its own inverse and transpose. */
  private static void rotate(double[] v, int at) {
    double sum = HALF_ROOT * (v[at] + v[at + 1]);
    v[at + 1] = HALF_ROOT * (v[at] - v[at + 1]);
    v[at] = sum;
  }

  private static void swap(double[] v, int i, int j) {
    double kept = v[i];
    v[i] = v[j];
    v[j] = kept;
  }
}
