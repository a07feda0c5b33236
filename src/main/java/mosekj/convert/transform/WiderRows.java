package mosekj.convert.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mosekj.convert.Origin;
import mosekj.convert.dag.DagPrinter;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.Origins;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.lower.Postsolve;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.model.Model;
import mosekj.model.Suffix;
import mosekj.task.Basis;
import mosekj.task.Ranges;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;

/**
 * A model in which some nonlinear rows have wider bounds, and the way back.
 *
 * @param form what the report calls each of those rows
 */
record WiderRows(Stage before, Map<Integer, Interval> bounds, String form) {
  Set<Integer> rows() {
    return bounds.keySet();
  }

  /** A basis for equalities does not fit inequalities, so the new model has none. */
  Stage stage() {
    Model model = before.model();
    double[] lower = model.rows().lower().clone();
    double[] upper = model.rows().upper().clone();
    for (Map.Entry<Integer, Interval> entry : bounds.entrySet()) {
      lower[entry.getKey()] = entry.getValue().lower();
      upper[entry.getKey()] = entry.getValue().upper();
    }
    List<Suffix> kept = new ArrayList<>(model.suffixes());
    kept.remove(model.suffix(Suffix.Kind.VARIABLE, "sstatus"));
    return before.withRelaxedRows(
        model.withSuffixes(kept).withRows(model.rows().withBounds(lower, upper)));
  }

  /** A ray that leaves an equality is no ray of the model. */
  Result postsolve(Result result) {
    Ranges ranges = result.ranges();
    if (ranges != null) {
      Postsolve.pinRows(ranges, before.model().rows());
    }
    return new ResultBuilder(result).primalRay(new double[0]).basis(Basis.NONE).build();
  }

  List<String> report() {
    NormalizedModel normal = before.normalForm();
    TaskBuilder scratch = new TaskBuilder(normal.model, normal.model.columns());
    Journal journal = new Journal(new DagPrinter(normal.dag, normal.model.names()), scratch);
    for (int row : rows()) {
      scratch.setOrigin(Origins.pack(Origin.Kind.ROW, row));
      journal.recognised(normal.body[row], form);
    }
    return journal.report();
  }
}
