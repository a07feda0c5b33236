package mosekj.convert.quadratic;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Facts;
import mosekj.convert.dag.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A point at which the factors of some quadratic terms are all small. Multiplied out in distances
 * from it, (x - 1e8)·(y - 1e8) loses no digits. Any point gives the same function, so a few steps
 * of least squares are enough.
 */
final class Centre {
  private static final int MOST_STEPS = 40;

  /** A centre is used if it leaves at most this share of the squared shifts. */
  private static final double WORTHWHILE = 1e-2;

  /** Coordinates are multiples of this, which clears the rounding errors of the search. */
  private static final double GRID = 0x1p-10;

  private final Int2DoubleOpenHashMap coordinates = new Int2DoubleOpenHashMap();

  /** The squared shifts of the factors, as they are written. */
  private double shifts;

  private Centre() {}

  /** For the quadratic terms at these positions; null if the origin does about as well. */
  static @Nullable Centre of(Terms terms, IntArrayList positions) {
    Dag dag = terms.dag();
    boolean far = false;
    for (int at = 0; at < positions.size() && !far; at++) {
      int product = terms.node(positions.getInt(at));
      far =
          dag.multipliesSum(product)
              && Conditioning.isFarShift(
                  terms.weight(positions.getInt(at)),
                  new Terms(dag, dag.argument(product)).constant(),
                  new Terms(dag, dag.child(product, dag.count(product) - 1)).constant());
    }
    if (!far) {
      return null;
    }
    Centre centre = new Centre();
    centre.fit(new Fit(terms, positions));
    centre.snapToShifts(terms, positions);
    double left = 0;
    for (int at = 0; at < positions.size(); at++) {
      for (int factor : dag.children(terms.node(positions.getInt(at)))) {
        double value = centre.valueOf(new Terms(dag, factor));
        left += Math.abs(terms.weight(positions.getInt(at))) * value * value;
      }
    }
    return centre.isSmall(left) ? centre : null;
  }

  /** Whether a number is small beside those that the centre removes. */
  boolean isSmall(double size) {
    return size <= WORTHWHILE * shifts;
  }

  double coordinate(int leaf) {
    return coordinates.get(leaf);
  }

  /** The value of an affine node at the centre. */
  double valueOf(Terms affine) {
    double value = affine.constant();
    for (int k = 0; k < affine.count(); k++) {
      value += affine.weight(k) * coordinate(affine.node(k));
    }
    return Facts.withoutNoise(value, Math.abs(affine.constant()));
  }

  /** A shift that the user wrote is kept to the last digit, so that a bound at it proves a sign. */
  private void snapToShifts(Terms terms, IntArrayList positions) {
    for (int at = 0; at < positions.size(); at++) {
      for (int node : terms.dag().children(terms.node(positions.getInt(at)))) {
        Terms factor = new Terms(terms.dag(), node);
        double root = -factor.constant() / factor.weight(0);
        if (factor.count() == 1 && Math.abs(root - coordinate(factor.node(0))) <= GRID) {
          coordinates.put(factor.node(0), root);
        }
      }
    }
  }

  /** Conjugate gradients on the normal equations, scaled by their diagonal. */
  private void fit(Fit fit) {
    double[] residual = fit.target.toDoubleArray();
    double[] diagonal = fit.diagonal();
    double[] point = new double[diagonal.length];
    double[] direction = new double[diagonal.length];
    shifts = squaredLength(residual);
    double previous = 1;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] gradient = fit.transposeTimes(residual);
      double size = 0;
      for (int j = 0; j < point.length; j++) {
        size += gradient[j] * gradient[j] / diagonal[j];
      }
      if (!(size > 1e-28 * shifts)) {
        break;
      }
      for (int j = 0; j < point.length; j++) {
        direction[j] = gradient[j] / diagonal[j] + size / previous * direction[j];
      }
      double[] change = fit.times(direction);
      double length = size / squaredLength(change);
      for (int j = 0; j < point.length; j++) {
        point[j] += length * direction[j];
      }
      for (int i = 0; i < residual.length; i++) {
        residual[i] -= length * change[i];
      }
      previous = size;
    }
    for (int j = 0; j < point.length; j++) {
      coordinates.put(fit.leaves.getInt(j), Math.rint(point[j] / GRID) * GRID);
    }
  }

  private static double squaredLength(double[] vector) {
    double sum = 0;
    for (double value : vector) {
      sum += value * value;
    }
    return sum;
  }

  /** The equations "factor = 0", each weighted by the root of its term's coefficient. */
  private static final class Fit {
    final IntArrayList leaves = new IntArrayList();
    final DoubleArrayList target = new DoubleArrayList();
    private final IntArrayList row = new IntArrayList();
    private final IntArrayList column = new IntArrayList();
    private final DoubleArrayList value = new DoubleArrayList();

    Fit(Terms terms, IntArrayList positions) {
      Int2IntOpenHashMap indexOfLeaf = new Int2IntOpenHashMap();
      for (int at = 0; at < positions.size(); at++) {
        double root = Math.sqrt(Math.abs(terms.weight(positions.getInt(at))));
        for (int node : terms.dag().children(terms.node(positions.getInt(at)))) {
          Terms factor = new Terms(terms.dag(), node);
          for (int k = 0; k < factor.count(); k++) {
            if (!indexOfLeaf.containsKey(factor.node(k))) {
              indexOfLeaf.put(factor.node(k), leaves.size());
              leaves.add(factor.node(k));
            }
            row.add(target.size());
            column.add(indexOfLeaf.get(factor.node(k)));
            value.add(root * factor.weight(k));
          }
          target.add(-root * factor.constant());
        }
      }
    }

    double[] diagonal() {
      double[] diagonal = new double[leaves.size()];
      for (int k = 0; k < value.size(); k++) {
        diagonal[column.getInt(k)] += value.getDouble(k) * value.getDouble(k);
      }
      return diagonal;
    }

    double[] times(double[] vector) {
      return multiply(row, column, vector, target.size());
    }

    double[] transposeTimes(double[] vector) {
      return multiply(column, row, vector, leaves.size());
    }

    private double[] multiply(IntArrayList to, IntArrayList from, double[] vector, int length) {
      double[] result = new double[length];
      for (int k = 0; k < value.size(); k++) {
        result[to.getInt(k)] += value.getDouble(k) * vector[from.getInt(k)];
      }
      return result;
    }
  }
}
