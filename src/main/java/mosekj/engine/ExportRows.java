package mosekj.engine;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import mosekj.task.Constraints;
import mosekj.task.Labels;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.sparse.MatrixBuilder;

/**
 * Rewrites the rows that a file format cannot state. LP has neither ranges nor free rows, and MPS
 * would turn crossed bounds into a range that can be met.
 */
public final class ExportRows {
  private static final double INF = Double.POSITIVE_INFINITY;

  private final Task task;
  private final DoubleArrayList lower = new DoubleArrayList();
  private final DoubleArrayList upper = new DoubleArrayList();
  private final MatrixBuilder linear = new MatrixBuilder();
  private final IntArrayList termRow = new IntArrayList();
  private final IntArrayList termFirst = new IntArrayList();
  private final IntArrayList termSecond = new IntArrayList();
  private final DoubleArrayList termValue = new DoubleArrayList();
  private final List<String> names = new ArrayList<>();

  /** The first quadratic term of the row being copied. */
  private int term;

  private ExportRows(Task task) {
    this.task = task;
  }

  /** An equivalent task for the format, which is an extension such as ".lp". */
  public static Task fitted(Task task, String format) {
    Constraints rows = task.constraints();
    for (int i = 0; i < rows.count(); i++) {
      if (copies(rows.lower()[i], rows.upper()[i], format) != 1) {
        return new ExportRows(task).rewrite(format);
      }
    }
    return task;
  }

  /** How many rows of the file stand for a row with these bounds. */
  private static int copies(double low, double high, String format) {
    if (!format.equals(".lp")) {
      return format.equals(".mps") && low > high ? 2 : 1;
    }
    return low == high ? 1 : (low > -INF ? 1 : 0) + (high < INF ? 1 : 0);
  }

  private Task rewrite(String format) {
    Constraints rows = task.constraints();
    for (int i = 0; i < rows.count(); i++) {
      while (term < rows.quadratic().size() && rows.quadraticRow()[term] < i) {
        term++;
      }
      int copies = copies(rows.lower()[i], rows.upper()[i], format);
      if (copies == 1) {
        copy(i, rows.lower()[i], rows.upper()[i], "");
      } else if (copies == 2) {
        copy(i, rows.lower()[i], INF, "_lo");
        copy(i, -INF, rows.upper()[i], "_up");
      }
    }
    Constraints rewritten =
        new Constraints(
            lower.toDoubleArray(),
            upper.toDoubleArray(),
            linear.build(),
            new Quadratic(
                termFirst.toIntArray(), termSecond.toIntArray(), termValue.toDoubleArray()),
            termRow.toIntArray());
    Labels labels = new Labels(task.labels().variables(), names, task.labels().objective());
    return task.withConstraints(rewritten).withLabels(labels);
  }

  private void copy(int row, double low, double high, String ending) {
    Constraints rows = task.constraints();
    linear.append(rows.linear(), row);
    linear.endRow();
    Quadratic q = rows.quadratic();
    for (int k = term; k < q.size() && rows.quadraticRow()[k] == row; k++) {
      termRow.add(lower.size());
      termFirst.add(q.first()[k]);
      termSecond.add(q.second()[k]);
      termValue.add(q.value()[k]);
    }
    lower.add(low);
    upper.add(high);
    List<String> given = task.labels().rows();
    boolean named = row < given.size() && !given.get(row).isEmpty();
    names.add((named ? given.get(row) : "c" + (row + 1)) + ending);
  }
}
