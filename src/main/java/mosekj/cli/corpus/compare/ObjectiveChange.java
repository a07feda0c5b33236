package mosekj.cli.corpus.compare;

import java.util.Optional;
import mosekj.cli.corpus.baseline.Fate;
import mosekj.cli.corpus.baseline.ModelAnswer;
import mosekj.text.Words;

/**
 * Compares the objectives of two feasible points. Both lie on the same side of the optimum, each
 * within its gap, so answers to one model differ by at most the larger gap.
 */
final class ObjectiveChange {
  /** An optimum of 0 comes back as rounding errors, which have no size to be compared with. */
  private static final double LEAST_SIZE = 0.01;

  private static final int USUAL_DIGITS = 8;
  private static final int MOST_DIGITS = 17;

  private ObjectiveChange() {}

  static Optional<Remark> between(ModelAnswer before, ModelAnswer now, double tolerance) {
    double from = before.objective();
    double to = now.objective();
    if (Double.isNaN(from) || Double.isNaN(to)) {
      return Double.isNaN(from) == Double.isNaN(to)
          ? Optional.empty()
          : Optional.of(Remark.fail(text(from, to)));
    }
    double size = Math.max(LEAST_SIZE, Math.max(Math.abs(from), Math.abs(to)));
    double excess = Math.abs(to - from) - tolerance * size;
    if (excess > Math.max(gap(before), gap(now))) {
      return Optional.of(Remark.fail(text(from, to)));
    }
    if (excess <= 0 || (before.fate() == Fate.SOLVED && now.fate() == Fate.SOLVED)) {
      return Optional.empty();
    }
    // How far a search gets within a limit depends on the machine.
    boolean excused = before.fate() == Fate.LIMIT || now.fate() == Fate.LIMIT;
    boolean better = now.fate() == Fate.SOLVED || (to - from) * (now.bound() - to) > 0;
    return Optional.of(
        excused || better ? Remark.note(text(from, to)) : Remark.fail(text(from, to)));
  }

  private static double gap(ModelAnswer answer) {
    if (Double.isNaN(answer.bound())) {
      return answer.fate() == Fate.SOLVED ? 0 : Double.POSITIVE_INFINITY;
    }
    return Math.abs(answer.objective() - answer.bound());
  }

  private static String text(double from, double to) {
    int digits = USUAL_DIGITS;
    while (digits < MOST_DIGITS && spelt(from, digits).equals(spelt(to, digits))) {
      digits++;
    }
    return "objective " + spelt(from, digits) + " -> " + spelt(to, digits);
  }

  private static String spelt(double value, int digits) {
    return Double.isNaN(value) ? "none" : Words.number(value, digits);
  }
}
