package mosekj.convert.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Transform;
import mosekj.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the ways to add optional transforms to the plain chain: each alone, then each pair,
 * and so on, always in the order of the list. A combination counts only if each of its transforms
 * applies, and it shares the steps that it has in common with a shorter one.
 */
final class Combinations {
  /** Each combination costs a few passes over the model, so a large model gets fewer of them. */
  private static final long EFFORT = 200_000;

  private static final int FEWEST_EXTENDED = 2;
  private static final int MOST_EXTENDED = 16;

  /**
   * A combination, with the steps up to its last optional transform.
   *
   * @param chosen a bit for the place of each optional transform in the list
   */
  private record Prefix(Steps steps, long chosen) {
    /** The place at which the list goes on. */
    int end() {
      return Long.SIZE - Long.numberOfLeadingZeros(chosen);
    }
  }

  private final List<Transform> transforms;
  private final Exactness worst;
  private final Deque<Prefix> waiting = new ArrayDeque<>();
  private final List<Prefix> settled = new ArrayList<>();
  private long extensionsLeft;

  /** The combination that is being extended, with the usual transforms up to the next place. */
  private Prefix current;

  private int place;
  private boolean onlyToSaveIntegers;

  /** Gives the combinations whose least exact transform has this exactness. */
  Combinations(List<Transform> transforms, Stage start, Exactness worst) {
    this.transforms = transforms;
    this.worst = worst;
    current = new Prefix(new Steps(start), 0);
    Model model = start.model();
    long size = 1L + model.graph().size() + model.rows().start()[model.rows().count()];
    extensionsLeft = Math.max(FEWEST_EXTENDED, Math.min(MOST_EXTENDED, EFFORT / size));
  }

  /** The next chain with one transform that is tried first; null after the last. */
  @Nullable Steps nextFirst() {
    while (place < transforms.size() && !isOptional(transforms.get(place))) {
      Transform transform = transforms.get(place++);
      current = new Prefix(withUsual(current.steps(), transform), 0);
      Steps steps = transform.use() == Transform.Use.FIRST ? tried(transform) : null;
      if (steps != null) {
        return completed(steps, place);
      }
    }
    return null;
  }

  /** The chain with no optional transform. Ask for it after those that come first. */
  Steps plain() {
    return completed(current.steps(), place);
  }

  /** Null after the last. */
  @Nullable Steps next() {
    while (place < transforms.size() || takeNextPrefix()) {
      Transform transform = transforms.get(place);
      long chosen = current.chosen() | 1L << place++;
      if (transform.use() == Transform.Use.ALWAYS) {
        current = new Prefix(current.steps().thenIfItApplies(transform), current.chosen());
      } else if (isOptional(transform) && !isNeedless(chosen)) {
        Steps steps = tried(transform);
        if (steps != null) {
          waiting.add(new Prefix(steps, chosen));
          if (transform.use() == Transform.Use.IF_INEXACT && steps.exactness() == worst) {
            return completed(steps, place);
          }
        }
      }
    }
    return null;
  }

  /** From here on, leaves out the transforms that are of no use to a chain that is exact. */
  void onlyToSaveIntegers() {
    onlyToSaveIntegers = true;
  }

  /** Leaves out every combination that contains the last one. */
  void skipLonger() {
    settled.add(waiting.removeLast());
  }

  private boolean takeNextPrefix() {
    while (!waiting.isEmpty() && extensionsLeft > 0) {
      current = waiting.remove();
      place = current.end();
      if (place < transforms.size()) {
        extensionsLeft--;
        return true;
      }
    }
    return false;
  }

  private boolean isOptional(Transform transform) {
    boolean isWanted =
        switch (transform.use()) {
          case ON_REQUEST, ALWAYS, FIRST -> false;
          case IF_INEXACT -> !onlyToSaveIntegers || transform.savesIntegers();
          case TO_PREPARE -> true;
        };
    return isWanted && transform.exactness().compareTo(worst) <= 0;
  }

  private boolean isNeedless(long chosen) {
    for (Prefix enough : settled) {
      if ((enough.chosen() & chosen) == enough.chosen()) {
        return true;
      }
    }
    return false;
  }

  /** A transform that meets something unsupported does not apply. The plain chain reports it. */
  private @Nullable Steps tried(Transform transform) {
    try {
      return current.steps().then(transform);
    } catch (ConversionException unsupported) {
      return null;
    }
  }

  private Steps completed(Steps begun, int from) {
    Steps steps = begun;
    for (int k = from; k < transforms.size(); k++) {
      steps = withUsual(steps, transforms.get(k));
    }
    return steps;
  }

  private static Steps withUsual(Steps steps, Transform transform) {
    return transform.use() == Transform.Use.ALWAYS ? steps.thenIfItApplies(transform) : steps;
  }
}
