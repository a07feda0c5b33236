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
import org.jspecify.annotations.Nullable;

/** The steps from one problem to another, which are undone in reverse. */
public final class Steps {
  private final List<Step> steps;
  private final Stage last;
  private final Exactness exactness;
  private final boolean keepsVariables;

  Steps(Stage first) {
    this(List.of(), first, Exactness.EXACT, true);
  }

  private Steps(List<Step> steps, Stage last, Exactness exactness, boolean keepsVariables) {
    this.steps = steps;
    this.last = last;
    this.exactness = exactness;
    this.keepsVariables = keepsVariables;
  }

  /** Applies the transforms that the user's options ask for. */
  public static Steps requested(Problem problem, Set<Feature> accepted, List<Transform> all) {
    Steps requested = new Steps(new Stage(problem, accepted));
    for (Transform transform : all) {
      if (transform.use() == Transform.Use.ON_REQUEST) {
        requested = requested.thenIfItApplies(transform);
      }
    }
    return requested;
  }

  /** These steps and one more; null if the transform does not apply. */
  @Nullable Steps then(Transform transform) {
    Optional<Step> step = transform.apply(last);
    if (step.isEmpty()) {
      return null;
    }
    List<Step> longer = new ArrayList<>(steps);
    longer.add(step.get());
    return new Steps(
        List.copyOf(longer),
        step.get().stage(),
        exactness.worseOf(transform.exactness()),
        keepsVariables && (transform.keepsVariables() || transform.use() == Transform.Use.ALWAYS));
  }

  Steps thenIfItApplies(Transform transform) {
    Steps longer = then(transform);
    return longer == null ? this : longer;
  }

  /** Whether no optional transform changed the meaning of a variable or a row. */
  boolean keepsVariables() {
    return keepsVariables;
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

  /** Whether the objective has the same value before and after the steps. */
  public static boolean keepObjective(List<Step> steps) {
    for (Step step : steps) {
      if (!step.keepsObjective()) {
        return false;
      }
    }
    return true;
  }

  /** The objective before the steps, given the one after them. */
  public static double objectiveBefore(List<Step> steps, double value) {
    double before = value;
    for (int k = steps.size() - 1; k >= 0; k--) {
      before = steps.get(k).objectiveBefore(before);
    }
    return before;
  }

  static Result postsolve(List<Step> steps, Result result) {
    Result back = result;
    for (int k = steps.size() - 1; k >= 0; k--) {
      back = steps.get(k).postsolve(back);
    }
    return back;
  }
}
