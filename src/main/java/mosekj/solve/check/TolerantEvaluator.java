package mosekj.solve.check;

import mosekj.model.Evaluator;
import mosekj.model.Model;

/**
 * The model evaluated at one point under several tolerances for its comparisons. An engine leaves
 * "x >= 5" a hair short, or "x > 5" only a hair beyond, so an item holds if any reading says so.
 * Readings after the first are made only when asked for.
 */
public final class TolerantEvaluator {
  public static final double USUAL = 1e-6;

  private final Model model;
  private final double[] x;
  private final double[] slacks;
  private final Evaluator[] made;

  private TolerantEvaluator(Model model, double[] x, double... slacks) {
    this.model = model;
    this.x = x;
    this.slacks = slacks;
    made = new Evaluator[slacks.length];
  }

  public static TolerantEvaluator forgiving(Model model, double[] x, Tolerance tolerance) {
    double given = tolerance.absolute();
    return given > USUAL
        ? new TolerantEvaluator(model, x, USUAL, 0, given)
        : new TolerantEvaluator(model, x, given, 0);
  }

  static TolerantEvaluator exact(Model model, double[] x) {
    return new TolerantEvaluator(model, x, 0);
  }

  /** The usual reading, for a value to be shown. */
  public static Evaluator usual(Model model, double[] x) {
    return new Evaluator(model, x, USUAL);
  }

  /** The same tolerances at another point. */
  TolerantEvaluator at(double[] other) {
    return new TolerantEvaluator(model, other, slacks);
  }

  double[] point() {
    return x;
  }

  int count() {
    return slacks.length;
  }

  /** The first reading in which every logical constraint holds; failing that, the first of all. */
  Evaluator consistent() {
    for (int reading = 0; reading < count(); reading++) {
      int held = 0;
      while (held < model.logicals().length && get(reading).logical(held)) {
        held++;
      }
      if (held == model.logicals().length) {
        return get(reading);
      }
    }
    return get(0);
  }

  public Evaluator get(int reading) {
    if (made[reading] == null) {
      made[reading] = new Evaluator(model, x, slacks[reading]);
    }
    return made[reading];
  }
}
