package mosekj.convert.factorable;

import java.util.Arrays;
import java.util.List;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.model.Op;

/** Polynomials as arrays of coefficients, the constant first. An empty array stands for none. */
final class Polynomials {
  private static final int HIGHEST_DEGREE = 64;
  private static final double[] NONE = {};

  private Polynomials() {}

  /** The formula multiplied out, if it is a polynomial. */
  static double[] of(List<Operation> operations) {
    double[][] steps = new double[operations.size() + 1][];
    steps[0] = new double[] {0, 1};
    for (int k = 1; k < steps.length; k++) {
      steps[k] = of(operations.get(k - 1), steps);
      if (steps[k].length == 0 || steps[k].length > HIGHEST_DEGREE + 1) {
        return NONE;
      }
    }
    return steps[operations.size()];
  }

  private static double[] of(Operation operation, double[][] earlier) {
    if (operation instanceof Operation.Sum sum) {
      double[] total = {sum.constant()};
      for (int k = 0; k < sum.operands().length; k++) {
        double[] term = earlier[sum.operands()[k]];
        total = Arrays.copyOf(total, Math.max(total.length, term.length));
        for (int degree = 0; degree < term.length; degree++) {
          total[degree] += sum.weights()[k] * term[degree];
        }
      }
      return total;
    }
    if (operation instanceof Operation.Product product) {
      return times(earlier[product.left()], earlier[product.right()]);
    }
    if (operation instanceof Operation.Call call && call.function().op() == Op.POWER) {
      double exponent = call.function().parameter();
      if (Reals.isInteger(exponent) && exponent > 0 && exponent <= HIGHEST_DEGREE) {
        double[] power = {1};
        for (int k = 0; k < exponent; k++) {
          power = times(power, earlier[call.operand()]);
        }
        return power;
      }
    }
    return NONE;
  }

  private static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length + b.length - 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        product[i + j] += a[i] * b[j];
      }
    }
    return product;
  }

  /** By Horner's scheme, in which the highest power decides far from 0. */
  static Jet jet(double[] coefficients, Interval x) {
    Jet sum = Jet.constant(0);
    for (int degree = coefficients.length - 1; degree >= 0; degree--) {
      sum = Jet.constant(coefficients[degree]).plus(1, sum.times(Jet.variable(x)));
    }
    return sum;
  }
}
