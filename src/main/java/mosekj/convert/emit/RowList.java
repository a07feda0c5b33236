package mosekj.convert.emit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.scalar.Interval;
import mosekj.model.Model;
import mosekj.task.Constraints;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.sparse.MatrixBuilder;

/** A task's rows: the user's, which keep their places, then auxiliary ones. */
public final class RowList {
  private static final int UNCHANGED = -1;

  private final Matrix given;
  private final DoubleArrayList lower;
  private final DoubleArrayList upper;
  private final MatrixBuilder written = new MatrixBuilder();

  /** For each row, where its terms were last written. */
  private final IntArrayList slot = new IntArrayList();

  private final Origins origins = new Origins();
  private final Map<Integer, Quadratic> quadratics = new TreeMap<>();

  RowList(Model model) {
    given = LinearRows.matrixOf(model.rows());
    lower = new DoubleArrayList(given.rows());
    upper = new DoubleArrayList(given.rows());
    for (int i = 0; i < given.rows(); i++) {
      Interval bounds = LinearRows.isLinear(model, i) ? LinearRows.bounds(model, i) : Interval.ALL;
      lower.add(bounds.lower());
      upper.add(bounds.upper());
      slot.add(UNCHANGED);
    }
  }

  public int count() {
    return slot.size();
  }

  /** The origins of the auxiliary rows. */
  public Origins origins() {
    return origins;
  }

  int add(Affine body, Interval bounds, int origin) {
    lower.add(0);
    upper.add(0);
    slot.add(UNCHANGED);
    origins.add(origin);
    set(count() - 1, body, bounds);
    return count() - 1;
  }

  /** The body's constant moves into the bounds. */
  public void set(int row, Affine body, Interval bounds) {
    slot.set(row, written.rows());
    body.writeRow(written);
    lower.set(row, bounds.lower() - body.constant());
    upper.set(row, bounds.upper() - body.constant());
  }

  public void setQuadratic(int row, Quadratic terms) {
    quadratics.put(row, terms);
  }

  public boolean isLinear(int row) {
    return !quadratics.containsKey(row);
  }

  public Interval bounds(int row) {
    return new Interval(lower.getDouble(row), upper.getDouble(row));
  }

  public Affine terms(int row) {
    Matrix source = source(row);
    Affine terms = new Affine();
    for (int k = source.start()[place(row)]; k < source.start()[place(row) + 1]; k++) {
      terms.add(source.value()[k], source.column()[k]);
    }
    return terms;
  }

  Constraints build() {
    int size = 0;
    for (Quadratic terms : quadratics.values()) {
      size += terms.size();
    }
    Quadratic all = new Quadratic(new int[size], new int[size], new double[size]);
    int[] owner = new int[size];
    int at = 0;
    for (Map.Entry<Integer, Quadratic> entry : quadratics.entrySet()) {
      Quadratic terms = entry.getValue();
      System.arraycopy(terms.first(), 0, all.first(), at, terms.size());
      System.arraycopy(terms.second(), 0, all.second(), at, terms.size());
      System.arraycopy(terms.value(), 0, all.value(), at, terms.size());
      Arrays.fill(owner, at, at + terms.size(), entry.getKey());
      at += terms.size();
    }
    return new Constraints(lower.toDoubleArray(), upper.toDoubleArray(), matrix(), all, owner);
  }

  private Matrix matrix() {
    if (written.rows() == 0) {
      return given;
    }
    int[] start = new int[count() + 1];
    for (int row = 0; row < count(); row++) {
      int[] from = source(row).start();
      start[row + 1] = Math.addExact(start[row], from[place(row) + 1] - from[place(row)]);
    }
    Matrix all = new Matrix(count(), start, new int[start[count()]], new double[start[count()]]);
    for (int row = 0; row < count(); row++) {
      Matrix source = source(row);
      int from = source.start()[place(row)];
      System.arraycopy(
          source.column(), from, all.column(), start[row], start[row + 1] - start[row]);
      System.arraycopy(source.value(), from, all.value(), start[row], start[row + 1] - start[row]);
    }
    return all;
  }

  private Matrix source(int row) {
    return slot.getInt(row) == UNCHANGED ? given : written.build();
  }

  private int place(int row) {
    return slot.getInt(row) == UNCHANGED ? row : slot.getInt(row);
  }
}
