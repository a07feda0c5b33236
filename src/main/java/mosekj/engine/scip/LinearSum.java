package mosekj.engine.scip;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.task.Matrix;

/** A constant plus multiples of the variables of a {@link ScipProblem}, which may repeat. */
final class LinearSum {
  private static final double ROUNDING = 1e-14;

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

  /** Adds up the terms of each variable, and drops those that cancel but for rounding. */
  void merge() {
    Int2DoubleMap total = new Int2DoubleLinkedOpenHashMap();
    Int2DoubleOpenHashMap size = new Int2DoubleOpenHashMap();
    for (int k = 0; k < size(); k++) {
      total.put(variable(k), total.get(variable(k)) + factor(k));
      size.addTo(variable(k), Math.abs(factor(k)));
    }
    variables.clear();
    factors.clear();
    for (Int2DoubleMap.Entry term : total.int2DoubleEntrySet()) {
      if (Math.abs(term.getDoubleValue()) > ROUNDING * size.get(term.getIntKey())) {
        add(term.getDoubleValue(), term.getIntKey());
      }
    }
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
