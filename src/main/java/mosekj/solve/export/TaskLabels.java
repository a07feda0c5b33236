package mosekj.solve.export;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.Conversion;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.task.Labels;
import mosekj.task.Task;

/**
 * Names for a task: the model's own, then for each auxiliary item its origin, a marker and its
 * index.
 */
public final class TaskLabels {
  private TaskLabels() {}

  /** The conversion's task, labelled if the model has names. */
  public static Task attach(Chain chain) {
    Task task = chain.task();
    if (chain.lowered().model().names().isEmpty()) {
      return task;
    }
    return new Task(
        task.variables(),
        task.constraints(),
        task.goal(),
        task.cones(),
        task.disjunctions(),
        of(chain));
  }

  static Labels of(Chain chain) {
    Problem problem = chain.lowered();
    Conversion lowering = chain.lowering();
    Model model = problem.model();
    Names names = model.names();
    Task task = chain.task();
    int columns = model.columns().count();
    int rows = model.rows().count();
    boolean anyAuxiliary = task.variables().count() > columns || task.constraints().count() > rows;
    String objective = problem.hasObjective() ? names.objective(problem.objective()) : "";
    if (!anyAuxiliary && names.variables().size() == columns && names.rows().size() == rows) {
      return new Labels(names.variables(), names.rows(), objective);
    }
    String marker = unusedMarker(names);

    List<String> variableLabels = new ArrayList<>(task.variables().count());
    for (int j = 0; j < task.variables().count(); j++) {
      variableLabels.add(
          j < columns
              ? names.variable(j)
              : lowering.originOfVariable(j).name(names) + marker + "v" + (j + 1));
    }
    List<String> rowLabels = new ArrayList<>(task.constraints().count());
    for (int i = 0; i < task.constraints().count(); i++) {
      rowLabels.add(
          i < rows ? names.row(i) : lowering.originOfRow(i).name(names) + marker + "r" + (i + 1));
    }
    return new Labels(variableLabels, rowLabels, objective);
  }

  /** A marker that no name holds, so that no auxiliary item can take a user's name. */
  private static String unusedMarker(Names names) {
    String marker = "_aux_";
    for (int attempt = 2; occursIn(names, marker); attempt++) {
      marker = "_aux" + attempt + "_";
    }
    return marker;
  }

  private static boolean occursIn(Names names, String marker) {
    for (List<String> list : List.of(names.variables(), names.rows(), names.objectives())) {
      for (String name : list) {
        if (name.contains(marker)) {
          return true;
        }
      }
    }
    return false;
  }
}
