package mosekj.solve.export;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import mosekj.convert.Conversion;
import mosekj.convert.Origin;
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
    Marker marker = new Marker(names);
    return new Labels(
        new Generated(chain, marker, true), new Generated(chain, marker, false), objective);
  }

  /** The labels of the variables or of the rows. Each is made only when it is asked for. */
  private static final class Generated extends AbstractList<String> implements RandomAccess {
    private final Conversion lowering;
    private final Names names;
    private final Marker marker;
    private final boolean ofVariables;
    private final int given;

    Generated(Chain chain, Marker marker, boolean ofVariables) {
      Model model = chain.lowered().model();
      lowering = chain.lowering();
      names = model.names();
      this.marker = marker;
      this.ofVariables = ofVariables;
      given = ofVariables ? model.columns().count() : model.rows().count();
    }

    @Override
    public String get(int index) {
      if (index < given) {
        return ofVariables ? names.variable(index) : names.row(index);
      }
      Origin origin = ofVariables ? lowering.originOfVariable(index) : lowering.originOfRow(index);
      return origin.name(names) + marker.text() + (ofVariables ? "v" : "r") + (index + 1);
    }

    @Override
    public int size() {
      Task task = lowering.task();
      return ofVariables ? task.variables().count() : task.constraints().count();
    }
  }

  private static final class Marker {
    private final Names names;
    private String text = "";

    Marker(Names names) {
      this.names = names;
    }

    String text() {
      if (text.isEmpty()) {
        text = unusedMarker(names);
      }
      return text;
    }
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
