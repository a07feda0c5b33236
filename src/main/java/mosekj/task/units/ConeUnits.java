package mosekj.task.units;

import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Matrix;
import mosekj.task.sparse.MatrixBuilder;

/**
 * The units of cone entries that leave each cone the same set.
 *
 * <ul>
 *   <li>Quadratic: one unit for all entries.
 *   <li>Rotated, power and geometric mean: any units on the left, and their weighted geometric mean
 *       on the right.
 *   <li>Exponential: (a, b, c) becomes (a/s, b, c - b log s), and then takes one unit.
 * </ul>
 */
final class ConeUnits {
  private ConeUnits() {}

  /** How many entries, from the first, the cone keeps nonnegative. */
  static int leftEntries(Cones cones, int k) {
    return switch (cones.kind()[k]) {
      case QUADRATIC -> 1;
      case ROTATED, EXPONENTIAL -> 2;
      case POWER, GEOMETRIC_MEAN -> cones.size(k) - 1;
    };
  }

  /** The exponents of the left entries in a rotated cone, power cone or mean. They add up to 1. */
  static double[] shares(Cones cones, int k) {
    if (cones.kind()[k] == ConeKind.ROTATED) {
      return new double[] {0.5, 0.5};
    }
    double[] shares = cones.leftWeights(k);
    double total = 0;
    for (double weight : shares) {
      total += weight;
    }
    for (int r = 0; r < shares.length; r++) {
      shares[r] /= total;
    }
    return shares;
  }

  /**
   * A unit near its size for each entry. All are powers of two, but for the right side of a power
   * cone or mean, which the left side dictates.
   */
  static double[] near(Cones cones, double[] size) {
    double[] unit = new double[size.length];
    for (int k = 0; k < cones.count(); k++) {
      int first = cones.start()[k];
      int left = leftEntries(cones, k);
      for (int r = first; r < first + left; r++) {
        unit[r] = Units.powerOfTwo(size[r]);
      }
      if (cones.kind()[k] == ConeKind.ROTATED
          && (Math.getExponent(unit[first]) + Math.getExponent(unit[first + 1])) % 2 != 0) {
        unit[first] /= 2;
      }
      double right = rightUnit(cones, k, unit);
      for (int r = first + left; r < cones.start()[k + 1]; r++) {
        unit[r] = right;
      }
    }
    return unit;
  }

  private static double rightUnit(Cones cones, int k, double[] unit) {
    int first = cones.start()[k];
    if (cones.kind()[k] == ConeKind.QUADRATIC || cones.kind()[k] == ConeKind.EXPONENTIAL) {
      return unit[first + leftEntries(cones, k) - 1];
    }
    double[] shares = shares(cones, k);
    int base = Math.getExponent(unit[first]);
    double exponent = 0;
    for (int r = 1; r < shares.length; r++) {
      exponent += shares[r] * (Math.getExponent(unit[first + r]) - base);
    }
    return unit[first] * Math.pow(2, exponent);
  }

  /** The cones with c - b log s for c in each exponential one, where s is a's unit over b's. */
  static Cones levelled(Cones cones, double[] unit) {
    Matrix matrix = cones.linear();
    MatrixBuilder rows = new MatrixBuilder();
    double[] offset = cones.offset().clone();
    for (int k = 0; k < cones.count(); k++) {
      int first = cones.start()[k];
      for (int r = first; r < cones.start()[k + 1]; r++) {
        if (cones.kind()[k] == ConeKind.EXPONENTIAL && r == first + 2) {
          double level = Math.log(unit[first] / unit[first + 1]);
          add(rows, matrix, r, 1);
          add(rows, matrix, r - 1, -level);
          offset[r] -= level * offset[r - 1];
        } else {
          rows.append(matrix, r);
        }
        rows.endRow();
      }
    }
    return new Cones(cones.kind(), cones.start(), rows.build(), offset, cones.weight());
  }

  private static void add(MatrixBuilder rows, Matrix matrix, int r, double times) {
    for (int k = matrix.start()[r]; k < matrix.start()[r + 1]; k++) {
      rows.add(matrix.column()[k], times * matrix.value()[k]);
    }
  }
}
