package mosekj.convert.transform;

import java.util.Arrays;
import mosekj.convert.dag.LinearRows;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.task.Matrix;
import mosekj.task.derive.RowsBuilder;

/** Builds the rows of a model that is derived from another. */
public final class ModelRows {
  private ModelRows() {}

  /** A builder that begins with these rows. */
  public static RowsBuilder after(Rows own) {
    RowsBuilder rows = new RowsBuilder();
    rows.copyAll(LinearRows.matrixOf(own), own.lower(), own.upper());
    return rows;
  }

  /**
   * The model with its variables held within narrower bounds. A complemented variable is held by a
   * further row, since its own bounds are part of the meaning of its condition.
   */
  public static Model within(Model model, Columns narrower) {
    Rows own = model.rows();
    Columns declared = model.columns();
    double[] lower = narrower.lower().clone();
    double[] upper = narrower.upper().clone();
    RowsBuilder rows = null;
    for (int j : own.complement()) {
      if (j >= 0 && (lower[j] > declared.lower()[j] || upper[j] < declared.upper()[j])) {
        rows = rows == null ? after(own) : rows;
        rows.term(j, 1);
        rows.close(lower[j], upper[j]);
        lower[j] = declared.lower()[j];
        upper[j] = declared.upper()[j];
      }
    }
    Model bounded = model.withColumns(new Columns(lower, upper, declared.integer()));
    return rows == null ? bounded : bounded.withRows(of(rows, own.expression(), own.complement()));
  }

  /** Rows beyond the end of either array have no expression, or complement nothing. */
  public static Rows of(RowsBuilder rows, int[] expression, int[] complement) {
    Matrix matrix = rows.matrix();
    return new Rows(
        rows.lower(),
        rows.upper(),
        matrix.start(),
        matrix.column(),
        matrix.value(),
        padded(expression, matrix.rows(), Graph.NONE),
        padded(complement, matrix.rows(), -1));
  }

  private static int[] padded(int[] values, int length, int filler) {
    int[] all = Arrays.copyOf(values, length);
    Arrays.fill(all, values.length, length, filler);
    return all;
  }
}
