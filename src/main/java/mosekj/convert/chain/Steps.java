package mosekj.convert.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mosekj.convert.Exactness;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.convert.transform.Transform;
import mosekj.task.Feature;
import mosekj.task.Result;

/** The steps from one problem to another, which are undone in reverse. */
public final class Steps {
  private final List<Step> steps = new ArrayList<>();
  private Stage last;
  private Exactness exactness = Exactness.EXACT;

  Steps(Stage first) {
    last = first;
  }

  /** Applies the transforms that the user's options ask for. */
  public static Steps requested(Problem problem, Set<Feature> accepted, List<Transform> all) {
    Steps requested = new Steps(new Stage(problem, accepted));
    for (Transform transform : all) {
      if (transform.use() == Transform.Use.ON_REQUEST) {
        requested.add(transform);
      }
    }
    return requested;
  }

  /** Returns whether the transform applied. */
  boolean add(Transform transform) {
    Optional<Step> step = transform.apply(last);
    if (step.isPresent()) {
      steps.add(step.get());
      last = step.get().stage();
      exactness = exactness.worseOf(transform.exactness());
    }
    return step.isPresent();
  }

  Stage last() {
    return last;
  }

  /** The problem after the last step. */
  public Problem problem() {
    return last.problem();
  }

  Exactness exactness() {
    return exactness;
  }

  List<Step> list() {
    return steps;
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Step step : steps) {
      names.add(step.name());
    }
    return names;
  }

  public Result postsolve(Result result) {
    return postsolve(steps, result);
  }

  static Result postsolve(List<Step> steps, Result result) {
    Result back = result;
    for (int k = steps.size() - 1; k >= 0; k--) {
      back = steps.get(k).postsolve(back);
    }
    return back;
  }
}
