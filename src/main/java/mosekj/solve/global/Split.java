package mosekj.solve.global;

import java.util.List;
import java.util.Optional;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.scalar.Interval;
import mosekj.task.Matrix;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.Variables;

/** Where to cut a box in two, so that its relaxation's answer is lost in both halves. */
record Split(int column, double at) {
  /** A term that holds to this share of its size is not worth a cut. */
  private static final double TOLERANCE = 1e-8;

  private static final double INTEGRALITY = 1e-6;

  /** A cut keeps this share of the range from either end. */
  private static final double MARGIN = 0.2;

  /** Terms on which the objective does not lean count by this share of their violation. */
  private static final double IDLE = 0.01;

  /**
   * Cuts a fractional integer, or else the argument whose terms are violated at the highest price,
   * if it is still wide.
   *
   * @param root the box with which the search began
   */
  static Optional<Split> of(
      FactorableTask factorable, Variables root, Variables box, Task relaxation, Result answer) {
    double[] x = answer.primal();
    Optional<Integer> fractional = mostFractional(box, x);
    if (fractional.isPresent()) {
      return fractional.map(column -> new Split(column, x[column]));
    }
    double[] price = prices(relaxation, answer);
    double total = 0;
    for (NonconvexTerm term : factorable.terms()) {
      total += price[term.result()] * violation(term, x);
    }
    double[] score = new double[box.count()];
    for (NonconvexTerm term : factorable.terms()) {
      double violation = violation(term, x);
      double share = violation / (violation + Math.abs(x[term.result()]));
      if (share > TOLERANCE) {
        double worth = (total > 0 ? price[term.result()] * violation / total : 0) + IDLE * share;
        for (int column : term.arguments()) {
          score[column] += worth * width(root, box, column);
        }
      }
    }
    return best(score).map(column -> near(box, column, x[column]));
  }

  /** For a box whose relaxation has no answer. */
  static Optional<Split> ofWidest(FactorableTask factorable, Variables root, Variables box) {
    double[] score = new double[box.count()];
    for (NonconvexTerm term : factorable.terms()) {
      for (int column : term.arguments()) {
        score[column] = width(root, box, column);
      }
    }
    return best(score).map(column -> near(box, column, 0));
  }

  private static Optional<Integer> best(double[] score) {
    int best = 0;
    for (int j = 1; j < score.length; j++) {
      best = score[j] > score[best] ? j : best;
    }
    return score[best] > 0 ? Optional.of(best) : Optional.empty();
  }

  private static Optional<Integer> mostFractional(Variables box, double[] x) {
    double[] score = new double[box.count()];
    for (int j = 0; j < score.length; j++) {
      boolean inside = box.integer()[j] && x[j] > box.lower()[j] && x[j] < box.upper()[j];
      score[j] = inside ? Math.abs(x[j] - Math.rint(x[j])) - INTEGRALITY : 0;
    }
    return best(score);
  }

  private static double violation(NonconvexTerm term, double[] x) {
    return Math.min(term.violation(x), Float.MAX_VALUE);
  }

  /** How hard the rows that hold each column press on it, by their duals. */
  private static double[] prices(Task task, Result answer) {
    double[] price = new double[task.variables().count()];
    Matrix rows = task.constraints().linear();
    for (int i = 0; i < answer.dual().length; i++) {
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        price[rows.column()[k]] += Math.abs(answer.dual()[i] * rows.value()[k]);
      }
    }
    for (int j = 0; j < answer.reducedCost().length; j++) {
      price[j] += Math.abs(answer.reducedCost()[j]) + Math.abs(task.goal().cost()[j]);
    }
    return price;
  }

  /** The share of its first range that a column has left; 0 if it cannot be cut. */
  private static double width(Variables root, Variables box, int column) {
    Interval range = FactorableTask.range(box, column);
    if (!range.isBounded()) {
      return 1;
    }
    Interval first = FactorableTask.range(root, column);
    double whole = first.isBounded() ? first.width() : range.magnitude();
    return range.width() > TOLERANCE * range.magnitude() ? range.width() / whole : 0;
  }

  private static Split near(Variables box, int column, double value) {
    Interval range = FactorableTask.range(box, column);
    double margin = range.isBounded() ? MARGIN * range.width() : Math.max(1, Math.abs(value));
    return new Split(
        column, Math.max(range.lower() + margin, Math.min(range.upper() - margin, value)));
  }

  List<Variables> halves(Variables box) {
    boolean integer = box.integer()[column];
    double[] upper = box.upper().clone();
    double[] lower = box.lower().clone();
    upper[column] = integer ? Math.floor(at) : at;
    lower[column] = integer ? Math.floor(at) + 1 : at;
    return List.of(
        new Variables(box.lower(), upper, box.integer()),
        new Variables(lower, box.upper(), box.integer()));
  }
}
