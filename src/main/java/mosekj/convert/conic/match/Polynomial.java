package mosekj.convert.conic.match;

import java.util.Arrays;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.scalar.Reals;

/** A polynomial in one variable. Coefficients that cancel down to rounding are zero. */
public final class Polynomial {
  /** The constant comes first, and the last is not zero. */
  private final double[] coefficients;

  private Polynomial(double[] coefficients) {
    this.coefficients = coefficients;
  }

  static Polynomial of(double... coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1] == 0) {
      length--;
    }
    return new Polynomial(Arrays.copyOf(coefficients, length));
  }

  /** -1 for the zero polynomial. */
  public int degree() {
    return coefficients.length - 1;
  }

  public double coefficient(int power) {
    return power < coefficients.length ? coefficients[power] : 0;
  }

  /** The polynomial q with q(h) = p(centre + h). */
  public Polynomial about(double centre) {
    double[] shifted = coefficients.clone();
    for (int done = 0; done < degree(); done++) {
      for (int k = degree() - 1; k >= done; k--) {
        shifted[k] = add(shifted[k], centre * shifted[k + 1]);
      }
    }
    return of(shifted);
  }

  /** The sum of the powers of a node. */
  public int at(Algebra algebra, int node) {
    SumBuilder sum = algebra.sum().add(coefficient(0));
    for (int k = 1; k <= degree(); k++) {
      if (coefficients[k] != 0) {
        sum.add(coefficients[k], algebra.power(node, k));
      }
    }
    return sum.build();
  }

  double value(double x) {
    double value = 0;
    for (int k = degree(); k >= 0; k--) {
      value = value * x + coefficients[k];
    }
    return value;
  }

  Polynomial plus(double weight, Polynomial other) {
    double[] sum = new double[Math.max(degree(), other.degree()) + 1];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = add(coefficient(k), weight * other.coefficient(k));
    }
    return of(sum);
  }

  Polynomial times(Polynomial other) {
    double[] product = new double[coefficients.length + other.coefficients.length];
    for (int i = 0; i <= degree(); i++) {
      for (int j = 0; j <= other.degree(); j++) {
        product[i + j] = add(product[i + j], coefficients[i] * other.coefficients[j]);
      }
    }
    return of(product);
  }

  /** The real roots, for a degree of at most 2. */
  double[] roots() {
    double c = coefficient(0);
    double b = coefficient(1);
    double a = coefficient(2);
    if (a == 0) {
      return b == 0 ? new double[0] : new double[] {-c / b};
    }
    double discriminant = add(b * b, -4 * a * c);
    if (discriminant <= 0) {
      return discriminant < 0 ? new double[0] : new double[] {-b / (2 * a)};
    }
    double far = -(b + Math.copySign(Math.sqrt(discriminant), b)) / 2;
    return new double[] {far / a, c / far};
  }

  /** a + b, or 0 if they cancel but for rounding. */
  static double add(double a, double b) {
    return Reals.same(a, -b) ? 0 : a + b;
  }
}
