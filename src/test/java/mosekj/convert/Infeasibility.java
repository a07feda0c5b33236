package mosekj.convert;

import java.util.Arrays;
import java.util.stream.IntStream;
import mosekj.model.Columns;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.model.Suffix;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Quadratic;
import mosekj.task.Task;

/** How far a point is from a task, or from a model. */
public final class Infeasibility {
  private Infeasibility() {}

  /** NaN if the point lacks a value. */
  public static double ofTask(Task task, double[] x) {
    double worst =
        ofColumns(
            task.variables().lower(), task.variables().upper(), task.variables().integer(), x);
    Constraints rows = task.constraints();
    double[] bodies = new double[rows.count()];
    for (int k = 0; k < rows.quadratic().size(); k++) {
      bodies[rows.quadraticRow()[k]] += term(rows.quadratic(), k, x);
    }
    for (int i = 0; i < bodies.length; i++) {
      worst =
          Math.max(
              worst,
              outside(bodies[i] + rows.linear().dot(i, x), rows.lower()[i], rows.upper()[i]));
    }
    for (int k = 0; k < task.cones().count(); k++) {
      worst = Math.max(worst, ofCone(task.cones(), k, x));
    }
    for (int k = 0; k < task.disjunctions().count(); k++) {
      worst = Math.max(worst, ofDisjunction(task.disjunctions(), k, x));
    }
    return worst;
  }

  public static double objective(Task task, double[] x) {
    double value = task.goal().constant();
    for (int j = 0; j < x.length; j++) {
      value += task.goal().cost()[j] * x[j];
    }
    for (int k = 0; k < task.goal().quadratic().size(); k++) {
      value += term(task.goal().quadratic(), k, x);
    }
    return value;
  }

  public static double ofModel(Model model, double[] x) {
    Columns columns = model.columns();
    Evaluator at = new Evaluator(model, x, 1e-6);
    double worst = ofColumns(columns.lower(), columns.upper(), columns.integer(), x);
    Rows rows = model.rows();
    for (int i = 0; i < rows.count(); i++) {
      int j = rows.complement()[i];
      worst =
          Math.max(
              worst,
              j < 0
                  ? outside(at.row(i), rows.lower()[i], rows.upper()[i])
                  : Math.abs(
                      x[j]
                          - Math.max(
                              columns.lower()[j], Math.min(columns.upper()[j], x[j] - at.row(i)))));
    }
    for (int i = 0; i < model.logicals().length; i++) {
      worst = Math.max(worst, at.logical(i) ? 0 : 1);
    }
    return Math.max(worst, ofOrderedSet(model, x));
  }

  private static double ofOrderedSet(Model model, double[] x) {
    Suffix numbers = model.suffix(Suffix.Kind.VARIABLE, "sosno");
    if (numbers == null) {
      return 0;
    }
    double[] order = model.suffix(Suffix.Kind.VARIABLE, "ref").values();
    var used =
        IntStream.range(0, x.length).filter(j -> numbers.values()[j] != 0 && Math.abs(x[j]) > 1e-6);
    var places = used.mapToDouble(j -> order[j]).summaryStatistics();
    return Math.max(
        0, places.getMax() - places.getMin() - (Arrays.stream(numbers.values()).sum() > 0 ? 0 : 1));
  }

  private static double ofColumns(double[] lower, double[] upper, boolean[] integer, double[] x) {
    double worst = 0;
    for (int j = 0; j < x.length; j++) {
      worst = Math.max(worst, outside(x[j], lower[j], upper[j]));
      worst = Math.max(worst, integer[j] ? Math.abs(x[j] - Math.rint(x[j])) : 0);
    }
    return worst;
  }

  private static double ofCone(Cones cones, int cone, double[] x) {
    int first = cones.start()[cone];
    double[] v =
        IntStream.range(first, cones.start()[cone + 1])
            .mapToDouble(r -> cones.linear().dot(r, x) + cones.offset()[r])
            .toArray();
    ConeKind kind = cones.kind()[cone];
    if (kind == ConeKind.EXPONENTIAL) {
      return Math.max(
          -v[1], outside(v[1] > 1e-12 ? v[1] * Math.exp(v[2] / v[1]) : Math.max(v[2], 0), 0, v[0]));
    }
    int left = kind == ConeKind.QUADRATIC ? 1 : kind == ConeKind.ROTATED ? 2 : v.length - 1;
    double total =
        kind == ConeKind.POWER ? Arrays.stream(cones.weight(), first, first + left).sum() : left;
    double mean = kind == ConeKind.ROTATED ? Math.sqrt(2) : 1;
    double worst = 0;
    for (int k = 0; k < left; k++) {
      worst = Math.max(worst, -v[k]);
      mean *=
          Math.pow(
              Math.max(0, v[k]), (kind == ConeKind.POWER ? cones.weight()[first + k] : 1) / total);
    }
    return Math.max(
        worst, outside(Math.sqrt(Arrays.stream(v, left, v.length).map(z -> z * z).sum()), 0, mean));
  }

  private static double ofDisjunction(Disjunctions all, int disjunction, double[] x) {
    double best = Double.POSITIVE_INFINITY;
    for (int term = all.termStart()[disjunction]; term < all.termStart()[disjunction + 1]; term++) {
      double worst = 0;
      for (int r = all.rowStart()[term]; r < all.rowStart()[term + 1]; r++) {
        double value = all.linear().dot(r, x) + all.offset()[r];
        worst = Math.max(worst, all.equality()[r] ? Math.abs(value) : value);
      }
      best = Math.min(best, worst);
    }
    return best;
  }

  private static double term(Quadratic terms, int k, double[] x) {
    return terms.value()[k]
        * x[terms.first()[k]]
        * x[terms.second()[k]]
        / (terms.first()[k] == terms.second()[k] ? 2 : 1);
  }

  private static double outside(double value, double lower, double upper) {
    return Math.max(0, Math.max(lower - value, value - upper)) / Math.max(1, Math.abs(value));
  }
}
