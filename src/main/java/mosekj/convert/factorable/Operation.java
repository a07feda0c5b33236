package mosekj.convert.factorable;

import mosekj.convert.scalar.Univariate;

/**
 * One step of a {@link Formula}. An operand is the number of an earlier step; 0 is the variable.
 */
public sealed interface Operation {
  double value(double[] earlier);

  Jet jet(Jet[] earlier);

  /** constant + Σ weight · operand. */
  record Sum(double constant, int[] operands, double[] weights) implements Operation {
    @Override
    public double value(double[] earlier) {
      double sum = constant;
      for (int k = 0; k < operands.length; k++) {
        sum += weights[k] * earlier[operands[k]];
      }
      return sum;
    }

    @Override
    public Jet jet(Jet[] earlier) {
      Jet sum = Jet.constant(constant);
      for (int k = 0; k < operands.length; k++) {
        sum = sum.plus(weights[k], earlier[operands[k]]);
      }
      return sum;
    }
  }

  /** left · right. */
  record Product(int left, int right) implements Operation {
    @Override
    public double value(double[] earlier) {
      return earlier[left] * earlier[right];
    }

    @Override
    public Jet jet(Jet[] earlier) {
      return earlier[left].times(earlier[right]);
    }
  }

  /** A power, or another function of one operand. */
  record Call(Univariate function, int operand) implements Operation {
    @Override
    public double value(double[] earlier) {
      return function.valueOrNaN(earlier[operand]);
    }

    @Override
    public Jet jet(Jet[] earlier) {
      return earlier[operand].through(function);
    }
  }

  /** operand · log(operand), which is 0 at 0. */
  record Entropy(int operand) implements Operation {
    @Override
    public double value(double[] earlier) {
      return Jet.entropy(earlier[operand]);
    }

    @Override
    public Jet jet(Jet[] earlier) {
      return earlier[operand].timesLogarithm();
    }
  }
}
