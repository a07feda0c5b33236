package mosekj.convert.transform;

import java.util.List;
import mosekj.convert.Origin;
import mosekj.task.Result;

/** One use of a transform: the model that it made, and the way back. */
public interface Step {
  /** What tech:outlev_mp calls it. */
  String name();

  /** The transformed problem. Its model carries the start values, suffixes and names. */
  Stage stage();

  /** From a result in the terms of the transformed model, to one in those of the model before. */
  Result postsolve(Result result);

  /** The objective of the model before, given that of the transformed model. */
  default double objectiveBefore(double value) {
    return value;
  }

  /**
   * Whether the two objectives have the same value. If not, an engine's gap and the user's limits
   * on the objective are in other terms.
   */
  default boolean keepsObjective() {
    return true;
  }

  /** Whether the transformed model being infeasible proves that the model before is. */
  default boolean keepsFeasibility() {
    return true;
  }

  /** The point of the transformed model that stands for this point of the model before. */
  default double[] pointAfter(double[] point) {
    return point;
  }

  /** The item of the model before that an item of the transformed model was made for. */
  default Origin originBefore(Origin origin) {
    return origin;
  }

  /** Whether the model before admits a postsolved point. Only a relaxation may say no. */
  default boolean admits(double[] point) {
    return true;
  }

  /** Further lines for tech:outlev_mp. */
  default List<String> report() {
    return List.of();
  }
}
