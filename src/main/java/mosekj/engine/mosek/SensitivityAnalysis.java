package mosekj.engine.mosek;

import java.util.Arrays;
import mosekj.task.Ranges;
import mosekj.task.Ranges.Limits;
import mosekj.task.Task;

/** MOSEK's own sensitivity analysis, which gives offsets from the present costs and bounds. */
final class SensitivityAnalysis {
  /**
   * The library's two calls, which need a licence. They fill in one offset for each listed item.
   */
  interface Analysis {
    void bounds(int mark, int[] rows, int[] variables, Limits rowOffsets, Limits variableOffsets);

    void costs(int[] variables, Limits offsets);
  }

  private SensitivityAnalysis() {}

  static Ranges analyse(Task task, Analysis analysis) {
    double[] cost = task.goal().cost();
    int[] all = finite(cost);
    Limits costOffsets = limits(all.length);
    analysis.costs(all, costOffsets);
    Side lower =
        side(analysis, MosekApi.MARK_LOWER, task.constraints().lower(), task.variables().lower());
    Side upper =
        side(analysis, MosekApi.MARK_UPPER, task.constraints().upper(), task.variables().upper());
    return new Ranges(
        absolute(cost, all, costOffsets),
        lower.variables(),
        upper.variables(),
        lower.rows(),
        upper.rows());
  }

  private record Side(Limits rows, Limits variables) {}

  /** Only bounds that exist are analysed; MOSEK has an error code for the others. */
  private static Side side(
      Analysis analysis, int mark, double[] rowBounds, double[] variableBounds) {
    int[] rows = finite(rowBounds);
    int[] variables = finite(variableBounds);
    Limits rowOffsets = limits(rows.length);
    Limits variableOffsets = limits(variables.length);
    if (rows.length + variables.length > 0) {
      analysis.bounds(mark, rows, variables, rowOffsets, variableOffsets);
    }
    return new Side(
        absolute(rowBounds, rows, rowOffsets),
        absolute(variableBounds, variables, variableOffsets));
  }

  private static Limits absolute(double[] values, int[] analysed, Limits offsets) {
    Limits limits = limits(values.length);
    Arrays.fill(limits.least(), Double.NEGATIVE_INFINITY);
    Arrays.fill(limits.greatest(), Double.POSITIVE_INFINITY);
    for (int k = 0; k < analysed.length; k++) {
      int i = analysed[k];
      limits.least()[i] = values[i] + unlimited(offsets.least()[k]);
      limits.greatest()[i] = values[i] + unlimited(offsets.greatest()[k]);
    }
    return limits;
  }

  private static double unlimited(double offset) {
    return Math.abs(offset) < MosekApi.INFINITY / 2 ? offset : offset * Double.POSITIVE_INFINITY;
  }

  private static int[] finite(double[] values) {
    int[] indices = new int[values.length];
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      if (Double.isFinite(values[i])) {
        indices[count++] = i;
      }
    }
    return Arrays.copyOf(indices, count);
  }

  private static Limits limits(int count) {
    return new Limits(new double[count], new double[count]);
  }

  /** The analysis of the basic solution of a native task. The prices that it gives are dropped. */
  record Native(MosekTask task) implements Analysis {
    @Override
    public void bounds(
        int mark, int[] rows, int[] variables, Limits rowOffsets, Limits variableOffsets) {
      int m = rows.length;
      int n = variables.length;
      int[] marks = new int[Math.max(m, n)];
      Arrays.fill(marks, mark);
      task.check(
          MosekApi.MSK_primalsensitivity(
              task.handle(),
              m,
              rows,
              marks,
              n,
              variables,
              marks,
              new double[m],
              new double[m],
              rowOffsets.least(),
              rowOffsets.greatest(),
              new double[n],
              new double[n],
              variableOffsets.least(),
              variableOffsets.greatest()));
    }

    @Override
    public void costs(int[] variables, Limits offsets) {
      int n = variables.length;
      task.check(
          MosekApi.MSK_dualsensitivity(
              task.handle(),
              n,
              variables,
              new double[n],
              new double[n],
              offsets.least(),
              offsets.greatest()));
    }
  }
}
