package mosekj.engine.scip;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.task.Matrix;

/** A constant plus multiples of the variables of a {@link ScipProblem}, which may repeat. */
final class LinearSum {
  private final IntArrayList variables = new IntArrayList();
  private final DoubleArrayList factors = new DoubleArrayList();
  private double constant;

  /** The row of the matrix plus the offset, all times the sign. */
  static LinearSum of(Matrix matrix, int row, double offset, double sign) {
    LinearSum sum = new LinearSum().add(sign, Coordinate.constant(offset));
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      sum.add(sign * matrix.value()[k], matrix.column()[k]);
    }
    return sum;
  }

  LinearSum add(double factor, int variable) {
    if (factor != 0) {
      variables.add(variable);
      factors.add(factor);
    }
    return this;
  }

  LinearSum add(double factor, Coordinate coordinate) {
    constant += factor * coordinate.offset();
    return add(factor * coordinate.scale(), coordinate.variable());
  }

  int size() {
    return variables.size();
  }

  int variable(int k) {
    return variables.getInt(k);
  }

  double factor(int k) {
    return factors.getDouble(k);
  }

  double[] factors() {
    return factors.toDoubleArray();
  }

  double constant() {
    return constant;
  }
}
