package mosekj.convert.relax;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import mosekj.convert.analysis.Side;
import mosekj.convert.emit.Affine;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.derive.RowsBuilder;
import mosekj.task.sparse.MatrixBuilder;

/**
 * Appends columns, rows and disjunctions to a task. Each new column comes with its value at one
 * point of the model, and each new item notes the column of the task for which it was made.
 */
final class Extension {
  /** Engines refuse larger coefficients, and take larger bounds for none. */
  static final double LARGEST = 1e14;

  /** Engines drop smaller coefficients, which could cut off points. */
  private static final double SMALLEST = 2e-9;

  /** A row is multiplied to save a small coefficient, until its largest one reaches this. */
  private static final double LARGEST_SCALED = 1e6;

  /** What is left of coefficients that cancel, as a share of the largest. */
  private static final double NOISE = 1e-15;

  private final Task base;
  private final DoubleArrayList lower;
  private final DoubleArrayList upper;
  private final BitSet binaries = new BitSet();
  private final DoubleArrayList values;
  private final RowsBuilder rows = new RowsBuilder();
  private final IntArrayList termStart;
  private final IntArrayList conditionStart;
  private final MatrixBuilder conditions = new MatrixBuilder();
  private final DoubleArrayList conditionOffset;
  private final BitSet equalities = new BitSet();
  private final Owners owners = new Owners();
  private int owner;

  /** For each new column, row and disjunction, a column of the task that it serves. */
  record Owners(IntArrayList ofColumns, IntArrayList ofRows, IntArrayList ofDisjunctions) {
    Owners() {
      this(new IntArrayList(), new IntArrayList(), new IntArrayList());
    }
  }

  /**
   * Starts from a task.
   *
   * @param bounds take the place of the task's own
   * @param point a value for each column of the task, or none
   */
  Extension(Task base, Variables bounds, double[] point) {
    this.base = base;
    lower = new DoubleArrayList(base.variables().lower());
    upper = new DoubleArrayList(base.variables().upper());
    values = new DoubleArrayList(Arrays.copyOf(point, bounds.count()));
    for (int j = 0; j < bounds.count(); j++) {
      Interval range = usable(new Interval(bounds.lower()[j], bounds.upper()[j]));
      lower.set(j, Math.max(lower.getDouble(j), range.lower()));
      upper.set(j, Math.min(upper.getDouble(j), range.upper()));
    }
    Constraints own = base.constraints();
    rows.copyAll(own.linear(), own.lower(), own.upper());
    Disjunctions given = base.disjunctions();
    termStart = new IntArrayList(given.termStart());
    conditionStart = new IntArrayList(given.rowStart());
    conditionOffset = new DoubleArrayList(given.offset());
    for (int i = 0; i < given.linear().rows(); i++) {
      conditions.append(given.linear(), i);
      conditions.endRow();
    }
  }

  /** The range, widened until its ends fit into a row. */
  static Interval usable(Interval range) {
    return new Interval(
        range.lower() < -LARGEST ? -Reals.INFINITY : Math.min(range.lower(), LARGEST),
        range.upper() > LARGEST ? Reals.INFINITY : Math.max(range.upper(), -LARGEST));
  }

  void serve(int column) {
    owner = column;
  }

  Owners owners() {
    return owners;
  }

  double value(int column) {
    return values.getDouble(column);
  }

  double value(Affine expression) {
    return expression.at(values.elements());
  }

  double[] values() {
    return values.toDoubleArray();
  }

  int addColumn(Interval range, double value) {
    lower.add(range.lower());
    upper.add(range.upper());
    values.add(value);
    owners.ofColumns.add(owner);
    return values.size() - 1;
  }

  int addBinary(boolean value) {
    int column = addColumn(Interval.UNIT, value ? 1 : 0);
    binaries.set(column);
    return column;
  }

  /** Puts a column on one side of an expression. */
  void require(int column, Side side, Affine expression) {
    addRow(expression.times(-side.sign()).add(side.sign(), column), Interval.NONNEGATIVE);
  }

  /** Adds a row that engines read as it is meant: one that they would change is loosened first. */
  void addRow(Affine body, Interval bounds) {
    Int2DoubleMap merged = new Int2DoubleLinkedOpenHashMap(body.size());
    for (int k = 0; k < body.size(); k++) {
      merged.put(body.column(k), merged.get(body.column(k)) + body.value(k));
    }
    double scale = scaleOf(merged.values().toDoubleArray());
    Interval room = bounds.plus(new Interval(-body.constant(), -body.constant())).times(scale);
    for (Int2DoubleMap.Entry term : merged.int2DoubleEntrySet()) {
      int column = term.getIntKey();
      double coefficient = scale * term.getDoubleValue();
      if (Math.abs(coefficient) >= SMALLEST) {
        rows.term(column, coefficient);
      } else {
        Interval range = new Interval(lower.getDouble(column), upper.getDouble(column));
        room = room.plus(range.times(-coefficient));
      }
    }
    rows.close(room.lower(), room.upper());
    owners.ofRows.add(owner);
  }

  /** A power of two, which changes no digit. */
  private static double scaleOf(double[] coefficients) {
    double largest = 0;
    for (double coefficient : coefficients) {
      largest = Math.max(largest, Math.abs(coefficient));
    }
    double wanted = 1;
    for (double coefficient : coefficients) {
      double needed = 2 * SMALLEST / Math.abs(coefficient);
      if (Math.abs(coefficient) > NOISE * largest && needed * largest <= LARGEST_SCALED) {
        wanted = Math.max(wanted, needed);
      }
    }
    return Math.scalb(1.0, Math.getExponent(wanted));
  }

  /** Makes a column 0 unless an expression of binaries is 1. That needs no bound on the column. */
  void addZeroUnless(int column, Affine active) {
    addTerm(active.times(-1).add(1), false);
    addTerm(Affine.of(column), true);
    termStart.add(conditionStart.size() - 1);
    owners.ofDisjunctions.add(owner);
  }

  private void addTerm(Affine condition, boolean isEquality) {
    for (int k = 0; k < condition.size(); k++) {
      conditions.add(condition.column(k), condition.value(k));
    }
    conditions.endRow();
    conditionOffset.add(condition.constant());
    equalities.set(conditions.rows() - 1, isEquality);
    conditionStart.add(conditions.rows());
  }

  private static boolean[] flags(boolean[] given, BitSet added, int count) {
    boolean[] flags = Arrays.copyOf(given, count);
    added.stream().forEach(k -> flags[k] = true);
    return flags;
  }

  Task build() {
    Constraints own = base.constraints();
    Goal goal = base.goal();
    double[] cost = Arrays.copyOf(goal.cost(), lower.size());
    return new Task(
        new Variables(
            lower.toDoubleArray(),
            upper.toDoubleArray(),
            flags(base.variables().integer(), binaries, lower.size())),
        new Constraints(
            rows.lower(), rows.upper(), rows.matrix(), own.quadratic(), own.quadraticRow()),
        new Goal(goal.maximize(), cost, goal.quadratic(), goal.constant()),
        base.cones(),
        new Disjunctions(
            termStart.toIntArray(),
            conditionStart.toIntArray(),
            conditions.build(),
            conditionOffset.toDoubleArray(),
            flags(base.disjunctions().equality(), equalities, conditions.rows())),
        Labels.NONE);
  }
}
