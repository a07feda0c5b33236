package mosekj.task.units;

import java.util.List;
import mosekj.task.ConeKind;
import mosekj.task.Constraints;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;

/**
 * One pass over a task that tells whether its numbers are so ordinary that its sizes need no
 * estimate. It looks at binary exponents only.
 */
final class Triage {
  /** Numbers of one kind are unusual if more than one in this many are. */
  private static final int FEW = 10;

  /** A row or column that averages beyond this exponent, or its negative, is unusual by itself. */
  private static final int EXTREME = 16;

  /** A bound this far from 0, on the side that excludes 0, may call for a shift. */
  private static final double FAR = 0x1p20;

  private static final int LEAST = -5;
  private static final int GREATEST_LINEAR = 16;
  private static final int GREATEST_COEFFICIENT = 9;
  private static final int GREATEST_SQUARED = 6;
  private static final int GREATEST_STEEP = 3;

  private final Task task;
  private final int greatest;
  private int seen;
  private int unusual;

  /** The extremes of the array that was seen last. */
  private double lowest;

  private double highest;
  private boolean ordinary = true;
  private boolean moderate = true;

  private Triage(Task task) {
    this.task = task;
    greatest = greatestExponent(task);
  }

  static Triage of(Task task) {
    Triage triage = new Triage(task);
    triage.seeAll();
    return triage;
  }

  boolean passes() {
    return ordinary && moderate;
  }

  /** Whether no single row, column or bound is extreme, which a sample of the task could miss. */
  boolean isModerate() {
    return moderate;
  }

  /** Powers make extreme values of large numbers, so the steeper a task, the less is ordinary. */
  private static int greatestExponent(Task task) {
    int greatest = task.goal().quadratic().size() == 0 ? GREATEST_LINEAR : GREATEST_COEFFICIENT;
    if (task.constraints().quadratic().size() > 0) {
      greatest = GREATEST_SQUARED;
    }
    for (ConeKind kind : task.cones().kind()) {
      int ofCone =
          kind == ConeKind.QUADRATIC
              ? GREATEST_COEFFICIENT
              : kind == ConeKind.ROTATED ? GREATEST_SQUARED : GREATEST_STEEP;
      greatest = Math.min(greatest, ofCone);
    }
    return greatest;
  }

  private void seeAll() {
    Variables columns = task.variables();
    Constraints rows = task.constraints();
    List<Matrix> matrices =
        List.of(rows.linear(), task.disjunctions().linear(), task.cones().linear());
    long suspects = 0;
    for (Matrix matrix : matrices) {
      suspects += unusualEntries(matrix);
    }
    // An unusual average needs an unusual entry, so a few of those spare the slower pass.
    if (suspects > Math.min(rows.count(), columns.count()) / (2 * FEW)) {
      seeAverages(matrices);
    }
    seeBounds(columns.lower(), columns.upper());
    seeBounds(rows.lower(), rows.upper());
    seeOffsets(task.disjunctions().offset());
    seeOffsets(task.cones().offset());
    see(task.goal().cost());
    endKind();
    seeSquares(task.goal().quadratic());
    seeSquares(rows.quadratic());
  }

  private void seeOffsets(double[] offsets) {
    see(offsets);
    moderate &= highest < FAR && lowest > -FAR;
    endKind();
  }

  private void seeSquares(Quadratic form) {
    for (int k = 0; k < form.size(); k++) {
      if (form.first()[k] == form.second()[k] && form.value()[k] != 0) {
        moderate &= Math.abs(Math.getExponent(form.value()[k])) <= EXTREME;
        seeExponent(Math.getExponent(form.value()[k]), greatest);
      }
    }
    endKind();
  }

  /** How many coefficients are unusual. One that is extreme counts as any number of them. */
  private int unusualEntries(Matrix matrix) {
    double least = Math.scalb(1.0, LEAST);
    double beyond = Math.scalb(2.0, Math.min(greatest, GREATEST_COEFFICIENT));
    double[] value = matrix.value();
    int count = 0;
    for (int k = 0, end = matrix.nonzeros(); k < end; k++) {
      double size = Math.abs(value[k]);
      if (size >= beyond || (size < least && size > 0)) {
        if (Math.abs(Math.getExponent(size)) > EXTREME) {
          return Integer.MAX_VALUE;
        }
        count++;
      }
    }
    return count;
  }

  private void seeAverages(List<Matrix> matrices) {
    int[] columnSum = new int[task.variables().count()];
    int[] columnCount = new int[columnSum.length];
    for (Matrix matrix : matrices) {
      seeRows(matrix, columnSum, columnCount);
    }
    endKind();
    for (int j = 0; j < columnSum.length; j++) {
      if (!task.variables().integer()[j]) {
        seeAverage(columnSum[j], columnCount[j]);
      }
    }
    endKind();
  }

  private void seeRows(Matrix matrix, int[] columnSum, int[] columnCount) {
    int[] start = matrix.start();
    int[] column = matrix.column();
    double[] value = matrix.value();
    for (int i = 0; i < matrix.rows(); i++) {
      int sum = 0;
      int count = 0;
      for (int k = start[i]; k < start[i + 1]; k++) {
        if (value[k] != 0) {
          int exponent = Math.getExponent(value[k]);
          sum += exponent;
          count++;
          columnSum[column[k]] += exponent;
          columnCount[column[k]]++;
        }
      }
      seeAverage(sum, count);
    }
  }

  private void seeAverage(int sum, int count) {
    if (count > 0) {
      int exponent = sum / count;
      moderate &= Math.abs(exponent) <= EXTREME;
      seeExponent(exponent, Math.min(greatest, GREATEST_COEFFICIENT));
    }
  }

  private void seeBounds(double[] lower, double[] upper) {
    see(lower);
    moderate &= highest < FAR;
    see(upper);
    moderate &= lowest > -FAR;
    endKind();
  }

  private void see(double[] numbers) {
    double least = Math.scalb(1.0, LEAST);
    double beyond = Math.scalb(2.0, greatest);
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    int counted = 0;
    int odd = 0;
    for (double number : numbers) {
      low = number < low ? number : low;
      high = number > high ? number : high;
      double size = Math.abs(number);
      if (size > 0 && size < Units.INFINITE) {
        counted++;
        odd += size < least || size >= beyond ? 1 : 0;
      }
    }
    seen += counted;
    unusual += odd;
    lowest = low;
    highest = high;
  }

  private void seeExponent(int exponent, int most) {
    seen++;
    unusual += exponent < LEAST || exponent > most ? 1 : 0;
  }

  private void endKind() {
    ordinary &= unusual <= seen / FEW;
    seen = 0;
    unusual = 0;
  }
}
