package mosekj.convert.emit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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

/** Collects the parts of a task, and notes for each the item of the model that it serves. */
public final class TaskBuilder {
  private final ColumnList columns;
  private final RowList rows;

  private final ArrayList<ConeKind> coneKinds = new ArrayList<>();
  private final IntArrayList coneStart = IntArrayList.of(0);
  private final EntryList coneRows = new EntryList();

  /** The weights of the entries up to the last that has one. */
  private double[] coneWeight = {};

  private final Origins coneOrigins = new Origins();

  private final IntArrayList termStart = IntArrayList.of(0);
  private final IntArrayList conditionStart = IntArrayList.of(0);
  private final EntryList conditions = new EntryList();
  private final BitSet equalities = new BitSet();
  private final Origins disjunctionOrigins = new Origins();

  private Affine objective = new Affine();
  private Affine furtherCosts = new Affine();
  private Quadratic objectiveQuadratic = Quadratic.ZERO;
  private int origin;
  private int expectedEntries;

  private final ResidualColumns residuals = new ResidualColumns();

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
    return columns.add(start, range, integer, origin);
  }

  /** A free column, and a row that makes it equal to an expression, which this uses up. */
  int addResidual(Affine base) {
    int column = addColumn(Interval.ALL, false, residuals);
    residuals.add(column, base);
    addEqual(base.add(-1, column), 0);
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
    int place = coneRows.add(entry);
    if (weight != 0) {
      if (place >= coneWeight.length) {
        coneWeight = Arrays.copyOf(coneWeight, Math.max(2 * place + 8, expectedEntries));
      }
      coneWeight[place] = weight;
    }
  }

  public void endCone(ConeKind kind) {
    coneKinds.add(kind);
    coneStart.add(coneRows.count());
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
    int place = conditions.add(body);
    if (equality) {
      equalities.set(place);
    }
  }

  public void endTerm() {
    conditionStart.add(conditions.count());
  }

  public void endDisjunction() {
    termStart.add(conditionStart.size() - 1);
    disjunctionOrigins.add(origin);
  }

  /** Makes room in an empty task. */
  public void reserve(Capacity capacity) {
    columns.reserve(room(capacity.columns));
    rows.reserve(room(capacity.rows), room(capacity.rewrittenRows), room(capacity.rowTerms));
    coneKinds.ensureCapacity(room(capacity.cones));
    coneStart.ensureCapacity(room(capacity.cones));
    coneOrigins.reserve(room(capacity.cones));
    expectedEntries = Math.toIntExact(capacity.coneEntries);
    coneRows.reserve(expectedEntries, room(capacity.coneEntries), room(capacity.coneTerms));
    termStart.ensureCapacity(room(capacity.disjunctions));
    disjunctionOrigins.reserve(room(capacity.disjunctions));
    conditionStart.ensureCapacity(room(capacity.alternatives));
    conditions.reserve(
        Math.toIntExact(capacity.conditions),
        room(capacity.conditions),
        room(capacity.conditionTerms));
  }

  /** Some room is left for the rules, so that a few more parts do not double the arrays. */
  private static int room(long count) {
    return Math.toIntExact(count + count / 64 + 16);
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
    if (!residuals.hasShift()) {
      return objective;
    }
    Affine moved = residuals.inShifts(objective);
    return Math.abs(moved.constant()) < Math.abs(objective.constant()) / 2 ? moved : objective;
  }

  public Task build(boolean maximize) {
    Affine further = furtherCosts;
    if (residuals.hasShift()) {
      objective = new Affine().add(1, further).add(1, objective);
      further = new Affine();
    }
    Affine linear = objectiveNearZero();
    double[] cost = new double[columns.count()];
    further.addTermsTo(cost);
    linear.addTermsTo(cost);
    boolean[] equality = new boolean[conditions.count()];
    for (int k = equalities.nextSetBit(0); k >= 0; k = equalities.nextSetBit(k + 1)) {
      equality[k] = true;
    }
    int entries = coneRows.count();
    Task task =
        new Task(
            columns.build(),
            rows.build(),
            new Goal(maximize, cost, objectiveQuadratic, further.constant() + linear.constant()),
            new Cones(
                coneKinds.toArray(new ConeKind[0]),
                coneStart.toIntArray(),
                coneRows.matrix(),
                coneRows.offsets(),
                coneWeight.length == entries ? coneWeight : Arrays.copyOf(coneWeight, entries)),
            new Disjunctions(
                termStart.toIntArray(),
                conditionStart.toIntArray(),
                conditions.matrix(),
                conditions.offsets(),
                equality),
            Labels.NONE);
    columns.units().applyTo(task);
    return task;
  }
}
