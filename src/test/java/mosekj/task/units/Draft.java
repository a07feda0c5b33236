package mosekj.task.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.sparse.MatrixBuilder;

/** Builds small tasks from dense rows. An affine expression lists its constant first. */
final class Draft {
  static final double INF = Double.POSITIVE_INFINITY;

  private final List<double[]> columns = new ArrayList<>();
  private final List<double[]> ranges = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final List<ConeKind> kinds = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>(List.of(0));
  private final List<double[]> entries = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();
  private Quadratic firstRowForm = Quadratic.ZERO;
  private Quadratic goalForm = Quadratic.ZERO;
  private Disjunctions disjunctions = Disjunctions.NONE;

  Draft real(double lower, double upper) {
    columns.add(new double[] {lower, upper, 0});
    return this;
  }

  Draft whole(double lower, double upper) {
    columns.add(new double[] {lower, upper, 1});
    return this;
  }

  Draft row(double lower, double upper, double... terms) {
    ranges.add(new double[] {lower, upper});
    rows.add(terms);
    return this;
  }

  /** The left entries of a power cone have the weights 1, 2 and so on. */
  Draft cone(ConeKind kind, double[]... affine) {
    kinds.add(kind);
    for (int r = 0; r < affine.length; r++) {
      entries.add(affine[r]);
      weights.add(kind == ConeKind.POWER && r < affine.length - 1 ? r + 1.0 : 0);
    }
    starts.add(entries.size());
    return this;
  }

  /** One of two expressions is at most 0. */
  Draft either(double[] one, double[] other) {
    disjunctions =
        new Disjunctions(
            new int[] {0, 2},
            new int[] {0, 1, 2},
            matrix(List.of(one, other), 1),
            new double[] {one[0], other[0]},
            new boolean[2]);
    return this;
  }

  Draft inFirstRow(Quadratic form) {
    firstRowForm = form;
    return this;
  }

  Draft inGoal(Quadratic form) {
    goalForm = form;
    return this;
  }

  static double[] affine(double... constantAndTerms) {
    return constantAndTerms;
  }

  Task min(double... costs) {
    boolean[] integer = new boolean[columns.size()];
    IntStream.range(0, integer.length).forEach(j -> integer[j] = columns.get(j)[2] == 1);
    return new Task(
        new Variables(field(columns, 0), field(columns, 1), integer),
        new Constraints(
            field(ranges, 0),
            field(ranges, 1),
            matrix(rows, 0),
            firstRowForm,
            new int[firstRowForm.size()]),
        new Goal(false, Arrays.copyOf(costs, integer.length), goalForm, 0),
        new Cones(
            kinds.toArray(new ConeKind[0]),
            starts.stream().mapToInt(Integer::intValue).toArray(),
            matrix(entries, 1),
            field(entries, 0),
            weights.stream().mapToDouble(Double::doubleValue).toArray()),
        disjunctions,
        Labels.NONE);
  }

  private static double[] field(List<double[]> items, int index) {
    return items.stream().mapToDouble(item -> item[index]).toArray();
  }

  private static Matrix matrix(List<double[]> dense, int skipped) {
    MatrixBuilder builder = new MatrixBuilder();
    for (double[] row : dense) {
      for (int j = skipped; j < row.length; j++) {
        builder.add(j - skipped, row[j]);
      }
      builder.endRow();
    }
    return builder.build();
  }
}
