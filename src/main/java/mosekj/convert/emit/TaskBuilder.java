package mosekj.convert.emit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.sparse.MatrixBuilder;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a task, and notes for each the item of the model that it serves. */
public final class TaskBuilder {
  private final ColumnList columns;
  private final RowList rows;

  private final List<ConeKind> coneKinds = new ArrayList<>();
  private final IntArrayList coneStart = IntArrayList.of(0);
  private final MatrixBuilder coneRows = new MatrixBuilder();
  private final DoubleArrayList coneOffset = new DoubleArrayList();
  private final DoubleArrayList coneWeight = new DoubleArrayList();
  private final Origins coneOrigins = new Origins();

  private final IntArrayList termStart = IntArrayList.of(0);
  private final IntArrayList conditionStart = IntArrayList.of(0);
  private final MatrixBuilder conditions = new MatrixBuilder();
  private final DoubleArrayList conditionOffset = new DoubleArrayList();
  private final BitSet equalities = new BitSet();
  private final Origins disjunctionOrigins = new Origins();

  private Affine objective = new Affine();
  private @Nullable Affine furtherCosts;
  private Quadratic objectiveQuadratic = Quadratic.ZERO;
  private int origin;

  /** For a column x that has a residual column r = a·x + c, its value in terms of r. */
  private final Map<Integer, Affine> byResidual = new HashMap<>();

  public TaskBuilder(Model model, Columns bounds) {
    columns = new ColumnList(bounds);
    rows = new RowList(model);
  }

  /** The packed origin of whatever is added next. */
  public int origin() {
    return origin;
  }

  public void setOrigin(int code) {
    origin = code;
  }

  public ColumnList columns() {
    return columns;
  }

  public RowList rows() {
    return rows;
  }

  public Origins coneOrigins() {
    return coneOrigins;
  }

  public Origins disjunctionOrigins() {
    return disjunctionOrigins;
  }

  public boolean hasCones() {
    return !coneKinds.isEmpty();
  }

  /** A free column that starts at the value of a node. */
  public int addColumn(int node) {
    return columns.add(node, origin);
  }

  public int addColumn(Interval range, boolean integer, Recipe start) {
    int column = columns.add(start, origin);
    columns.restrict(column, range, integer);
    return column;
  }

  /** A free column, and a row that makes it equal to an expression. */
  int addResidual(Affine base) {
    int column = addColumn(Interval.ALL, false, (nodes, values) -> base.at(values));
    addEqual(base.times(1).add(-1, column), 0);
    if (base.size() == 1) {
      byResidual.putIfAbsent(
          base.column(0), Affine.of(column).add(-base.constant()).times(1 / base.value(0)));
    }
    return column;
  }

  public int addRow(Affine body, Interval bounds) {
    return rows.add(body, bounds, origin);
  }

  public void addAtMost(Affine body, double limit) {
    addRow(body, new Interval(-Reals.INFINITY, limit));
  }

  public void addAtLeast(Affine body, double limit) {
    addRow(body, new Interval(limit, Reals.INFINITY));
  }

  public void addEqual(Affine body, double value) {
    addRow(body, new Interval(value, value));
  }

  /** The weights belong to the first coordinates of a power cone. */
  public void addCone(ConeKind kind, List<Affine> coordinates, double... weights) {
    for (int k = 0; k < coordinates.size(); k++) {
      addCoordinate(
          coordinates.get(k), kind == ConeKind.POWER && k < weights.length ? weights[k] : 0);
    }
    endCone(kind);
  }

  /** Adds to the cone that the next {@link #endCone} closes. */
  public void addCoordinate(Affine entry, double weight) {
    entry.writeRow(coneRows);
    coneOffset.add(entry.constant());
    coneWeight.add(weight);
  }

  public void endCone(ConeKind kind) {
    coneKinds.add(kind);
    coneStart.add(coneRows.rows());
    coneOrigins.add(origin);
  }

  public void addDisjunction(List<List<LinearCondition>> terms) {
    for (List<LinearCondition> term : terms) {
      for (LinearCondition condition : term) {
        addCondition(condition.body(), condition.equality());
      }
      endTerm();
    }
    endDisjunction();
  }

  /** Adds "body ≤ 0", or "body = 0", to the term that the next {@link #endTerm} closes. */
  public void addCondition(Affine body, boolean equality) {
    body.writeRow(conditions);
    conditionOffset.add(body.constant());
    if (equality) {
      equalities.set(conditions.rows() - 1);
    }
  }

  public void endTerm() {
    conditionStart.add(conditions.rows());
  }

  public void endDisjunction() {
    termStart.add(conditionStart.size() - 1);
    disjunctionOrigins.add(origin);
  }

  /** Makes room for further cone entries and conditions, so that their arrays need not grow. */
  public void reserve(int entries, int entryTerms, int conditionCount, int conditionTerms) {
    coneRows.reserve(entries, entryTerms);
    coneOffset.ensureCapacity(coneRows.rows() + entries);
    coneWeight.ensureCapacity(coneRows.rows() + entries);
    conditions.reserve(conditionCount, conditionTerms);
    conditionOffset.ensureCapacity(conditions.rows() + conditionCount);
  }

  /** Terms that join whatever {@link #setObjective} is given, before or after. */
  public void setFurtherCosts(Affine terms) {
    furtherCosts = terms;
  }

  public void setObjective(Affine linear, Quadratic quadratic) {
    objective = linear;
    objectiveQuadratic = quadratic;
  }

  /**
   * Engines measure their gap without the objective's constant, so x - 1e8 would be right to one
   * unit only. If residuals of the same shifts cancel that constant, they take the costs.
   */
  private Affine objectiveNearZero() {
    if (byResidual.isEmpty()) {
      return objective;
    }
    Affine moved = Affine.number(objective.constant());
    for (int k = 0; k < objective.size(); k++) {
      Affine value = byResidual.get(objective.column(k));
      moved.add(objective.value(k), value == null ? Affine.of(objective.column(k)) : value);
    }
    return Math.abs(moved.constant()) < Math.abs(objective.constant()) / 2 ? moved : objective;
  }

  public Task build(boolean maximize) {
    if (furtherCosts != null) {
      objective = furtherCosts.add(1, objective);
      furtherCosts = null;
    }
    Affine linear = objectiveNearZero();
    double[] cost = new double[columns.count()];
    for (int k = 0; k < linear.size(); k++) {
      cost[linear.column(k)] += linear.value(k);
    }
    boolean[] equality = new boolean[conditions.rows()];
    for (int k = 0; k < equality.length; k++) {
      equality[k] = equalities.get(k);
    }
    Task task =
        new Task(
            columns.build(),
            rows.build(),
            new Goal(maximize, cost, objectiveQuadratic, linear.constant()),
            new Cones(
                coneKinds.toArray(new ConeKind[0]),
                coneStart.toIntArray(),
                coneRows.build(),
                elements(coneOffset),
                elements(coneWeight)),
            new Disjunctions(
                termStart.toIntArray(),
                conditionStart.toIntArray(),
                conditions.build(),
                elements(conditionOffset),
                equality),
            Labels.NONE);
    columns.units().applyTo(task);
    return task;
  }

  /** Without a copy, if the list has just the room that it needs. */
  private static double[] elements(DoubleArrayList list) {
    list.trim();
    return list.elements();
  }
}
