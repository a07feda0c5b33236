package mosekj.convert.emit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.scalar.Interval;
import mosekj.model.Columns;
import mosekj.task.Variables;

/** A task's columns: the user's, then auxiliary ones, each of which knows its start value. */
public final class ColumnList {
  private static final int RECENT = 4;

  private final int given;
  private final Columns user;

  /** The bounds and integrality of the auxiliary columns. */
  private final DoubleArrayList lower = new DoubleArrayList();

  private final DoubleArrayList upper = new DoubleArrayList();
  private final BitSet integer = new BitSet();
  private final Origins origins = new Origins();

  /** For each auxiliary column, its node, or ~k if its start value comes from recipe k. */
  private final IntArrayList source = new IntArrayList();

  private final List<Recipe> recipes = new ArrayList<>();

  /** The auxiliary columns that the task holds divided by a unit. */
  private final Int2DoubleMap units = new Int2DoubleOpenHashMap(0);

  private final BitSet unscaled = new BitSet();

  ColumnList(Columns columns) {
    given = columns.count();
    user = columns;
  }

  public int count() {
    return given + source.size();
  }

  void reserve(int columns) {
    int capacity = source.size() + columns;
    source.ensureCapacity(capacity);
    lower.ensureCapacity(capacity);
    upper.ensureCapacity(capacity);
    origins.reserve(columns);
  }

  int add(int node, int origin) {
    return add(node, Interval.ALL, origin);
  }

  int add(Recipe recipe, Interval range, boolean integral, int origin) {
    // A few recipes in turn may serve very many columns.
    int last = recipes.size() - 1;
    int known = last;
    while (known >= 0 && known > last - RECENT && !recipes.get(known).equals(recipe)) {
      known--;
    }
    if (known < 0 || known == last - RECENT) {
      known = last + 1;
      recipes.add(recipe);
    }
    if (integral) {
      integer.set(source.size());
    }
    return add(~known, range, origin);
  }

  private int add(int from, Interval range, int origin) {
    source.add(from);
    origins.add(origin);
    lower.add(range.lower());
    upper.add(range.upper());
    return count() - 1;
  }

  /** Only for an auxiliary column. */
  public void restrict(int column, Interval range, boolean integral) {
    lower.set(column - given, range.lower());
    upper.set(column - given, range.upper());
    integer.set(column - given, integral);
  }

  /** The packed origin of an auxiliary column. */
  int originOf(int column) {
    return origins.code(column - given);
  }

  void setUnit(int column, double unit) {
    units.put(column, unit);
  }

  /** Makes the task hold a column's value itself, whatever unit it is given. */
  public void keepUnscaled(int column) {
    unscaled.set(column);
  }

  /** The units of the continuous columns. */
  ColumnUnits units() {
    Int2DoubleMap continuous = new Int2DoubleOpenHashMap(units.size());
    for (Int2DoubleMap.Entry entry : units.int2DoubleEntrySet()) {
      if (!integer.get(entry.getIntKey() - given) && !unscaled.get(entry.getIntKey())) {
        continuous.put(entry.getIntKey(), entry.getDoubleValue());
      }
    }
    return new ColumnUnits(continuous);
  }

  Variables build() {
    boolean[] flags = Arrays.copyOf(user.integer(), count());
    for (int k = integer.nextSetBit(0); k >= 0; k = integer.nextSetBit(k + 1)) {
      flags[given + k] = true;
    }
    return new Variables(joined(user.lower(), lower), joined(user.upper(), upper), flags);
  }

  private static double[] joined(double[] first, DoubleArrayList rest) {
    double[] all = Arrays.copyOf(first, first.length + rest.size());
    rest.getElements(0, all, first.length, rest.size());
    return all;
  }

  /** What is needed after the task is built. */
  public Helpers helpers() {
    return new Helpers(given, source, recipes, origins, units());
  }

  /** The auxiliary columns, which follow the given ones. */
  public record Helpers(
      int given, IntArrayList source, List<Recipe> recipes, Origins origins, ColumnUnits units) {
    public double[] complete(double[] primal, DagEvaluator nodes) {
      double[] columns = Arrays.copyOf(primal, given + source.size());
      for (int k = 0; k < source.size(); k++) {
        int node = source.getInt(k);
        double value = node >= 0 ? nodes.of(node) : recipes.get(~node).value(nodes, columns);
        columns[given + k] = Double.isFinite(value) ? value : Double.NaN;
      }
      units.divide(columns);
      return columns;
    }
  }
}
