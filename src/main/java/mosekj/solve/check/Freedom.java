package mosekj.solve.check;

import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.task.Task;
import mosekj.task.Variables;

/** Whether anything discrete is left to decide. An integer that its bounds fix is a constant. */
public final class Freedom {
  private static final double ROUNDING = 1e-9;

  private Freedom() {}

  public static boolean hasDiscreteChoice(Model model) {
    Columns columns = model.columns();
    return model.logicals().length > 0
        || anyFree(columns.integer(), columns.lower(), columns.upper());
  }

  public static boolean hasDiscreteChoice(Task task) {
    Variables variables = task.variables();
    return task.disjunctions().count() > 0
        || anyFree(variables.integer(), variables.lower(), variables.upper());
  }

  private static boolean anyFree(boolean[] integer, double[] lower, double[] upper) {
    for (int j = 0; j < integer.length; j++) {
      if (integer[j] && Math.ceil(lower[j] - ROUNDING) < Math.floor(upper[j] + ROUNDING)) {
        return true;
      }
    }
    return false;
  }
}
