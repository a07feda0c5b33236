package mosekj.convert.chain;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Transform;
import mosekj.task.Feature;

/**
 * Finds chains for a problem. The plain chain has the transforms that are always used. Each further
 * one adds one transform that is used if that is inexact.
 */
public final class ChainSearch {
  private final List<Transform> transforms;
  private final Set<Feature> accepted;

  /** A search among these transforms, for an engine that accepts these features. */
  public ChainSearch(List<Transform> transforms, Set<Feature> accepted) {
    this.transforms = transforms;
    this.accepted = accepted;
  }

  /**
   * The first chain that is exact. Failing that, the last that has a task, since it knows most of
   * the model; and failing that, the last refusal. Relaxations are not tried.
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
    Attempt best = lower(steps(start, List.of()).orElseThrow());
    for (Transform extra : transforms) {
      if (best.reaches(Exactness.EXACT)) {
        break;
      }
      Optional<Steps> steps = withExtra(start, extra, Exactness.EXACT);
      if (steps.isPresent()) {
        Attempt next = lower(steps.get());
        best = next instanceof Attempt.Converted || best instanceof Attempt.Refused ? next : best;
      }
    }
    return best;
  }

  /** The chains that relax the model, and need no approximation after that. */
  public List<Chain> relaxations(Problem problem) {
    Stage start = new Stage(problem, accepted);
    List<Chain> chains = new ArrayList<>();
    for (Transform extra : transforms) {
      Optional<Steps> steps = withExtra(start, extra, Exactness.RELAXATION);
      if (steps.isPresent()
          && lower(steps.get()) instanceof Attempt.Converted converted
          && !converted.chain().isApproximation()
          && isAccepted(converted.chain())) {
        chains.add(converted.chain());
      }
    }
    return chains;
  }

  private Optional<Steps> withExtra(Stage start, Transform extra, Exactness wanted) {
    return extra.use() == Transform.Use.IF_INEXACT && extra.exactness() == wanted
        ? steps(start, List.of(extra))
        : Optional.empty();
  }

  /** Empty if one of the extra transforms does not apply. */
  private Optional<Steps> steps(Stage start, List<Transform> extras) {
    Steps steps = new Steps(start);
    for (Transform transform : transforms) {
      if (transform.use() == Transform.Use.ALWAYS) {
        steps.add(transform);
      } else if (extras.contains(transform) && !steps.add(transform)) {
        return Optional.empty();
      }
    }
    return Optional.of(steps);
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
