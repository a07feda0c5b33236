package mosekj.task.units;

import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.check.Residuals;
import mosekj.task.sparse.MatrixBuilder;

/**
 * A task in the variables x - origin. The objective keeps its value, so that a relative gap keeps
 * its meaning.
 */
final class Translation {
  /** A difference below this share of its terms is their rounding error. */
  private static final double ROUNDING = 0x1p-51;

  private Translation() {}

  /** The same task if the origin is 0. */
  static Task of(Task task, double[] origin) {
    if (isZero(origin)) {
      return task;
    }
    Variables columns = task.variables();
    Goal goal = task.goal();
    double[] cost = goal.gradient(origin);
    for (int j = 0; j < cost.length; j++) {
      cost[j] = cleaned(cost[j], goal.cost()[j]);
    }
    Cones cones = task.cones();
    Disjunctions all = task.disjunctions();
    return new Task(
        new Variables(
            less(columns.lower(), origin), less(columns.upper(), origin), columns.integer()),
        rows(task.constraints(), origin),
        new Goal(goal.maximize(), cost, goal.quadratic(), goal.value(origin)),
        new Cones(
            cones.kind(),
            cones.start(),
            cones.linear(),
            offsets(cones.linear(), cones.offset(), origin),
            cones.weight()),
        new Disjunctions(
            all.termStart(),
            all.rowStart(),
            all.linear(),
            offsets(all.linear(), all.offset(), origin),
            all.equality()),
        task.labels());
  }

  static boolean isZero(double[] origin) {
    for (double value : origin) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  /** The body of each row at a point. */
  static double[] bodies(Constraints rows, double[] x) {
    double[] body = new double[rows.count()];
    for (int i = 0; i < body.length; i++) {
      body[i] = rows.linear().dot(i, x);
    }
    Quadratic form = rows.quadratic();
    for (int k = 0; k < form.size(); k++) {
      body[rows.quadraticRow()[k]] +=
          form.monomialCoefficient(k) * x[form.first()[k]] * x[form.second()[k]];
    }
    return body;
  }

  private static Constraints rows(Constraints rows, double[] origin) {
    double[] body = bodies(rows, origin);
    double[] lower = new double[body.length];
    double[] upper = new double[body.length];
    for (int i = 0; i < body.length; i++) {
      double term = Residuals.largestTerm(rows.linear(), i, origin);
      lower[i] = cleaned(rows.lower()[i] - body[i], term);
      upper[i] = cleaned(rows.upper()[i] - body[i], term);
    }
    Matrix linear = rows.quadratic().size() == 0 ? rows.linear() : gradients(rows, origin);
    return new Constraints(lower, upper, linear, rows.quadratic(), rows.quadraticRow());
  }

  private static Matrix gradients(Constraints rows, double[] origin) {
    Matrix linear = rows.linear();
    Quadratic form = rows.quadratic();
    MatrixBuilder builder = new MatrixBuilder();
    int q = 0;
    for (int i = 0; i < rows.count(); i++) {
      for (int k = linear.start()[i]; k < linear.start()[i + 1]; k++) {
        builder.add(linear.column()[k], linear.value()[k]);
      }
      for (; q < form.size() && rows.quadraticRow()[q] == i; q++) {
        builder.add(form.first()[q], form.value()[q] * origin[form.second()[q]]);
        if (form.first()[q] != form.second()[q]) {
          builder.add(form.second()[q], form.value()[q] * origin[form.first()[q]]);
        }
      }
      builder.endRow();
    }
    return builder.build();
  }

  private static double[] offsets(Matrix matrix, double[] offset, double[] origin) {
    double[] moved = new double[matrix.rows()];
    for (int r = 0; r < moved.length; r++) {
      double term = Residuals.largestTerm(matrix, r, origin);
      moved[r] = cleaned(offset[r] + matrix.dot(r, origin), term);
    }
    return moved;
  }

  private static double cleaned(double difference, double term) {
    return Math.abs(difference) <= ROUNDING * Math.abs(term) ? 0 : difference;
  }

  static double[] less(double[] values, double[] origin) {
    double[] moved = new double[values.length];
    for (int j = 0; j < moved.length; j++) {
      moved[j] = values[j] - origin[j];
    }
    return moved;
  }
}
