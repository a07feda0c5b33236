package mosekj.convert.chain;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Transform;
import mosekj.task.Feature;

/**
 * Finds chains for a problem. The plain chain has the transforms that are always used. Further ones
 * add those that are used if that is inexact, in the order of {@link Combinations}.
 */
public final class ChainSearch {
  /** So many binaries of the lowering's own cost a search less than cones would. */
  private static final int FEW_INTEGERS = 12;

  private final List<Transform> transforms;
  private final Set<Feature> accepted;

  /** A search among these transforms, for an engine that accepts these features. */
  public ChainSearch(List<Transform> transforms, Set<Feature> accepted) {
    this.transforms = transforms;
    this.accepted = accepted;
  }

  /**
   * The first chain that is exact. Failing that, the last with the user's variables that has a
   * task, since it knows most of the model; and failing that, the last refusal. Relaxations are not
   * tried.
   */
  public Attempt best(Problem problem) {
    Attempt best = best(new Stage(problem, accepted));
    if (best instanceof Attempt.Converted converted && !isAccepted(converted.chain())) {
      // HiGHS takes quadratics, and integers, but not both. Only the task shows whether they meet.
      Set<Feature> linear = EnumSet.noneOf(Feature.class);
      linear.addAll(accepted);
      linear.removeAll(Set.of(Feature.QUADRATIC_OBJECTIVE, Feature.QUADRATIC_ROWS));
      return best(new Stage(problem, linear));
    }
    return best;
  }

  private Attempt best(Stage start) {
    Combinations combinations = new Combinations(transforms, start, Exactness.EXACT);
    Attempt best = lower(combinations.plain());
    if (best.reaches(Exactness.EXACT)) {
      return withFewerIntegers(best, combinations);
    }
    while (!best.reaches(Exactness.EXACT)) {
      Steps steps = combinations.next();
      if (steps == null) {
        break;
      }
      Attempt next = lower(steps);
      best = replaces(next, steps, best) ? next : best;
    }
    return best;
  }

  /** Digits and tables make a product of integers exact, but a convex form is solved far sooner. */
  private static Attempt withFewerIntegers(Attempt plain, Combinations combinations) {
    int added = addedIntegers(plain.orElseThrow());
    if (added > FEW_INTEGERS) {
      combinations.onlyToSaveIntegers();
      for (Steps steps = combinations.next(); steps != null; steps = combinations.next()) {
        Attempt next = lower(steps);
        if (next.reaches(Exactness.EXACT) && addedIntegers(next.orElseThrow()) < added) {
          return next;
        }
      }
    }
    return plain;
  }

  private static int addedIntegers(Chain chain) {
    boolean[] integer = chain.task().variables().integer();
    int added = 0;
    for (int j = chain.lowered().model().columns().count(); j < integer.length; j++) {
      added += integer[j] ? 1 : 0;
    }
    return added;
  }

  /** An approximation or a refusal must speak of the user's own variables and expressions. */
  private static boolean replaces(Attempt next, Steps steps, Attempt best) {
    if (next.reaches(Exactness.EXACT)) {
      return true;
    }
    if (best.reaches(Exactness.RESTRICTION)) {
      return next.reaches(Exactness.RESTRICTION) && steps.keepsVariables();
    }
    return next.reaches(Exactness.RESTRICTION)
        || (steps.keepsVariables()
            && (next instanceof Attempt.Converted || best instanceof Attempt.Refused));
  }

  /** The chains that relax the model, and need no approximation after that. None is idly longer. */
  public List<Chain> relaxations(Problem problem) {
    Combinations combinations =
        new Combinations(transforms, new Stage(problem, accepted), Exactness.RELAXATION);
    List<Chain> chains = new ArrayList<>();
    for (Steps steps = combinations.next(); steps != null; steps = combinations.next()) {
      if (lower(steps) instanceof Attempt.Converted converted
          && !converted.chain().isApproximation()
          && isAccepted(converted.chain())) {
        chains.add(converted.chain());
        combinations.skipLonger();
      }
    }
    return chains;
  }

  /** Rules refuse from deep within the lowering. This is the one place that catches that. */
  private static Attempt lower(Steps steps) {
    try {
      return new Attempt.Converted(new Chain(steps));
    } catch (ConversionException refusal) {
      return new Attempt.Refused(refusal);
    }
  }

  private boolean isAccepted(Chain chain) {
    return accepted.containsAll(chain.task().features());
  }
}
