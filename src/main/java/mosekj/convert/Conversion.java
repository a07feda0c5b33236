package mosekj.convert;

import java.util.List;
import mosekj.task.Result;
import mosekj.task.Task;

/**
 * A task, and the way back from its results. The task's first variables and rows are the user's, in
 * order. Values come back for the user's items; an array is empty when there are none.
 */
public interface Conversion {
  Task task();

  default Exactness exactness() {
    return approximations().isEmpty() ? Exactness.EXACT : Exactness.APPROXIMATION;
  }

  /** Whether the task is the model itself: linear, with nothing added or changed. */
  boolean isLinearCopy();

  /** Whether the user's rows kept their bounds, so that their basis statuses carry over. */
  boolean keepsRowBounds();

  double[] primal(Result result);

  double[] duals(Result result);

  double[] reducedCosts(Result result);

  double[] primalRay(Result result);

  double[] dualRay(Result result);

  /** Extends the user's start values to the helper variables; NaN stands for a missing value. */
  double[] completeStart(double[] primal);

  /**
   * The first few things approximated, then how many more there are; empty if the conversion is
   * exact.
   */
  List<String> approximations();

  List<String> warnings();

  /** Whether some strict comparison was given the margin of cvt:mip:eps, which cuts off points. */
  default boolean usesMargin() {
    return false;
  }

  /** What was recognised as what. */
  List<String> report();

  Origin originOfVariable(int variable);

  Origin originOfRow(int row);

  Origin originOfCone(int cone);

  Origin originOfDisjunction(int disjunction);
}
