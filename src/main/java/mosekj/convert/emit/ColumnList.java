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
import mosekj.convert.scalar.Reals;
import mosekj.model.Columns;
import mosekj.task.Variables;

/** A task's columns: the user's, then auxiliary ones, each of which knows its start value. */
public final class ColumnList {
  private final int given;
  private final DoubleArrayList lower;
  private final DoubleArrayList upper;
  private boolean[] integer;
  private final Origins origins = new Origins();

  /** For each auxiliary column, its node, or ~k if its start value comes from recipe k. */
  private final IntArrayList source = new IntArrayList();

  private final List<Recipe> recipes = new ArrayList<>();

  /** The auxiliary columns that the task holds divided by a unit. */
  private final Int2DoubleMap units = new Int2DoubleOpenHashMap(0);

  private final BitSet unscaled = new BitSet();

  ColumnList(Columns columns) {
    given = columns.count();
    lower = new DoubleArrayList(columns.lower());
    upper = new DoubleArrayList(columns.upper());
    integer = columns.integer().clone();
  }

  public int count() {
    return lower.size();
  }

  int add(int node, int origin) {
    source.add(node);
    origins.add(origin);
    lower.add(-Reals.INFINITY);
    upper.add(Reals.INFINITY);
    if (count() > integer.length) {
      integer = Arrays.copyOf(integer, 2 * count());
    }
    return count() - 1;
  }

  int add(Recipe recipe, int origin) {
    recipes.add(recipe);
    return add(-recipes.size(), origin);
  }

  public void restrict(int column, Interval range, boolean integral) {
    lower.set(column, range.lower());
    upper.set(column, range.upper());
    integer[column] = integral;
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
      if (!integer[entry.getIntKey()] && !unscaled.get(entry.getIntKey())) {
        continuous.put(entry.getIntKey(), entry.getDoubleValue());
      }
    }
    return new ColumnUnits(continuous);
  }

  Variables build() {
    return new Variables(
        lower.toDoubleArray(), upper.toDoubleArray(), Arrays.copyOf(integer, count()));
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
