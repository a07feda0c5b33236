package mosekj.cli.corpus.compare;

import java.util.ArrayList;
import java.util.List;
import mosekj.cli.corpus.baseline.Fate;
import mosekj.cli.corpus.baseline.ModelAnswer;
import mosekj.cli.corpus.compare.Remark.Weight;
import mosekj.text.Words;

/** The rules of docs/corpus.md: which changes fail a run, and which earn only a note. */
public final class AnswerComparison {
  /** Much slower is both. A short run's time is mostly noise. */
  private static final double SLOWER_FACTOR = 2;

  private static final double SLOWER_SECONDS = 1;

  private final double tolerance;

  public AnswerComparison(double tolerance) {
    this.tolerance = tolerance;
  }

  /** For a run with no baseline. */
  public static ModelCase alone(String key, ModelAnswer now) {
    List<Remark> remarks = now.fate().isBroken() ? List.of(Remark.fail(now.status())) : List.of();
    return new ModelCase(key, null, now, remarks);
  }

  public static ModelCase added(String key, ModelAnswer now) {
    Weight weight = now.fate().isBroken() ? Weight.FAIL : Weight.NOTE;
    return new ModelCase(key, null, now, List.of(new Remark(weight, "new, " + now.status())));
  }

  public static ModelCase missing(String key, ModelAnswer before) {
    return new ModelCase(key, before, null, List.of(Remark.fail("missing")));
  }

  public ModelCase compare(String key, ModelAnswer before, ModelAnswer now) {
    List<Remark> remarks = new ArrayList<>();
    if (before.fate() != now.fate() || before.code() != now.code()) {
      remarks.add(statusChange(before, now));
    } else if (now.fate().isBroken()) {
      remarks.add(new Remark(Weight.KNOWN, now.status() + ", as in the baseline"));
    }
    if (before.fate().hasPoint() && now.fate().hasPoint()) {
      ObjectiveChange.between(before, now, tolerance).ifPresent(remarks::add);
    }
    if (!before.fate().isBroken() && !now.fate().isBroken()) {
      if (differ(before.exactness(), now.exactness())) {
        String text = before.exactness() + " -> " + now.exactness();
        remarks.add(now.isApproximated() ? Remark.fail(text) : Remark.note(text));
      }
      if (differ(before.engine(), now.engine())) {
        remarks.add(Remark.note("engine " + before.engine() + " -> " + now.engine()));
      }
      double then = before.times().total();
      double total = now.times().total();
      if (total > SLOWER_FACTOR * then && total > then + SLOWER_SECONDS) {
        remarks.add(
            Remark.note("slower, " + Words.amount(then) + " s -> " + Words.amount(total) + " s"));
      }
    }
    return new ModelCase(key, before, now, remarks);
  }

  private static boolean differ(String before, String now) {
    return !before.isEmpty() && !now.isEmpty() && !before.equals(now);
  }

  private static Remark statusChange(ModelAnswer before, ModelAnswer now) {
    String text = before.status() + " -> " + now.status();
    Fate from = before.fate();
    Fate to = now.fate();
    if (rank(to) < rank(from) || contradict(from, to) || contradict(to, from)) {
      return Remark.fail(text);
    }
    return new Remark(to.isBroken() ? Weight.KNOWN : Weight.NOTE, text);
  }

  /** How much the user learns. */
  private static int rank(Fate fate) {
    return switch (fate) {
      case SOLVED, INFEASIBLE, UNBOUNDED -> 5;
      case UNPROVED, INFEASIBLE_OR_UNBOUNDED -> 4;
      case LIMIT -> 3;
      case LIMIT_NO_POINT -> 2;
      case REJECTED, FAILURE -> 1;
      case CRASH, TIMEOUT -> 0;
    };
  }

  private static boolean contradict(Fate one, Fate other) {
    return (one.hasPoint() && other.deniesOptimum())
        || (one == Fate.INFEASIBLE && other == Fate.UNBOUNDED);
  }
}
