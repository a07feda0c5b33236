package mosekj.convert.emit;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.scalar.Interval;
import mosekj.model.Graph;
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
  private final IntArrayList slot;

  private final Origins origins = new Origins();
  private final RowQuadratics quadratics = new RowQuadratics();

  RowList(Model model) {
    given = LinearRows.matrixOf(model.rows());
    double[] least = model.rows().lower().clone();
    double[] greatest = model.rows().upper().clone();
    for (int i = 0; i < given.rows(); i++) {
      boolean linear = LinearRows.isLinear(model, i);
      if (!linear || model.rows().expression()[i] != Graph.NONE) {
        Interval bounds = linear ? LinearRows.bounds(model, i) : Interval.ALL;
        least[i] = bounds.lower();
        greatest[i] = bounds.upper();
      }
    }
    lower = DoubleArrayList.wrap(least);
    upper = DoubleArrayList.wrap(greatest);
    slot = IntArrayList.wrap(new int[given.rows()]);
    Arrays.fill(slot.elements(), UNCHANGED);
  }

  public int count() {
    return slot.size();
  }

  /** The origins of the auxiliary rows. */
  public Origins origins() {
    return origins;
  }

  /** Makes room for so many new rows and rewritten ones, with so many terms in all. */
  void reserve(int added, int rewritten, int terms) {
    lower.ensureCapacity(count() + added);
    upper.ensureCapacity(count() + added);
    slot.ensureCapacity(count() + added);
    origins.reserve(added);
    written.reserve(added + rewritten, terms);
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

  /** Makes room for so many quadratic terms in all rows. */
  void expectQuadratic(int terms) {
    quadratics.reserve(terms);
  }

  public void setQuadratic(int row, Quadratic terms) {
    quadratics.set(row, terms);
  }

  public boolean isLinear(int row) {
    return quadratics.size(row) == 0;
  }

  public Interval bounds(int row) {
    return new Interval(lower.getDouble(row), upper.getDouble(row));
  }

  public Affine terms(int row) {
    Matrix source = source(row, written.build());
    Affine terms = new Affine();
    for (int k = source.start()[place(row)]; k < source.start()[place(row) + 1]; k++) {
      terms.add(source.value()[k], source.column()[k]);
    }
    return terms;
  }

  Constraints build() {
    return new Constraints(
        lower.toDoubleArray(),
        upper.toDoubleArray(),
        matrix(),
        quadratics.joined(),
        quadratics.owners());
  }

  private Matrix matrix() {
    if (written.rows() == 0) {
      return given;
    }
    Matrix rewritten = written.build();
    if (runFrom(0) == count() && slot.getInt(0) == 0 && rewritten.rows() == count()) {
      return rewritten;
    }
    int[] start = new int[count() + 1];
    for (int row = 0; row < count(); row++) {
      int[] from = source(row, rewritten).start();
      start[row + 1] = Math.addExact(start[row], from[place(row) + 1] - from[place(row)]);
    }
    Matrix all = new Matrix(count(), start, new int[start[count()]], new double[start[count()]]);
    for (int row = 0, end; row < count(); row = end) {
      end = runFrom(row);
      Matrix source = source(row, rewritten);
      int from = source.start()[place(row)];
      int length = start[end] - start[row];
      System.arraycopy(source.column(), from, all.column(), start[row], length);
      System.arraycopy(source.value(), from, all.value(), start[row], length);
    }
    return all;
  }

  /** The end of the rows, from this one on, whose terms lie one after another. */
  private int runFrom(int first) {
    int[] slots = slot.elements();
    int step = slots[first] == UNCHANGED ? 0 : 1;
    int end = first + 1;
    while (end < slot.size() && slots[end] == slots[end - 1] + step) {
      end++;
    }
    return end;
  }

  private Matrix source(int row, Matrix rewritten) {
    return slot.getInt(row) == UNCHANGED ? given : rewritten;
  }

  private int place(int row) {
    return slot.getInt(row) == UNCHANGED ? row : slot.getInt(row);
  }
}
