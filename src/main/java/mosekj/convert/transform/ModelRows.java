package mosekj.convert.transform;

import java.util.Arrays;
import mosekj.convert.dag.LinearRows;
import mosekj.model.Graph;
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
