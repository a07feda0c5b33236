package mosekj.convert.chain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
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
    for (Steps first = combinations.nextFirst(); first != null; first = combinations.nextFirst()) {
      Candidate early = new Candidate(first);
      if (early.isKnownToReach(Exactness.EXACT)) {
        return early.attempt();
      }
    }
    Candidate plain = new Candidate(combinations.plain());
    if (plain.isKnownToReach(Exactness.EXACT)) {
      return withFewerIntegers(plain.attempt(), combinations);
    }
    Candidate restriction = plain.isKnownToReach(Exactness.RESTRICTION) ? plain : null;
    Deque<Candidate> lastFirst = new ArrayDeque<>(List.of(plain));
    for (Steps steps = combinations.next(); steps != null; steps = combinations.next()) {
      Candidate next = new Candidate(steps);
      if (next.isKnownToReach(Exactness.EXACT)) {
        return next.attempt();
      }
      if (next.isKnownToReach(Exactness.RESTRICTION)) {
        restriction = restriction == null || steps.keepsVariables() ? next : restriction;
      } else if (steps.keepsVariables()) {
        // An approximation or a refusal must speak of the user's own variables and expressions.
        if (next.isKnownToReach(Exactness.APPROXIMATION)) {
          lastFirst.clear();
        }
        lastFirst.push(next);
      }
    }
    return restriction != null ? restriction.attempt() : firstWithTask(lastFirst);
  }

  private static Attempt firstWithTask(Deque<Candidate> candidates) {
    for (Candidate candidate : candidates) {
      if (candidate.attempt() instanceof Attempt.Converted) {
        return candidate.attempt();
      }
    }
    return candidates.getFirst().attempt();
  }

  /** Digits and tables make a product of integers exact, but a convex form is solved far sooner. */
  private static Attempt withFewerIntegers(Attempt plain, Combinations combinations) {
    int added = addedIntegers(plain.orElseThrow());
    if (added > FEW_INTEGERS) {
      combinations.onlyToSaveIntegers();
      for (Steps steps = combinations.next(); steps != null; steps = combinations.next()) {
        Candidate next = new Candidate(steps);
        if (next.isKnownToReach(Exactness.EXACT)
            && addedIntegers(next.attempt().orElseThrow()) < added) {
          return next.attempt();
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

  /** The chains that relax the model, and need no approximation after that. None is idly longer. */
  public List<Chain> relaxations(Problem problem) {
    Combinations combinations =
        new Combinations(transforms, new Stage(problem, accepted), Exactness.RELAXATION);
    List<Chain> chains = new ArrayList<>();
    for (Steps steps = combinations.next(); steps != null; steps = combinations.next()) {
      Candidate next = new Candidate(steps);
      if (next.isKnownToReach(Exactness.RESTRICTION) && isAccepted(next.attempt().orElseThrow())) {
        chains.add(next.attempt().orElseThrow());
        combinations.skipLonger();
      }
    }
    return chains;
  }

  private boolean isAccepted(Chain chain) {
    return accepted.containsAll(chain.task().features());
  }
}
