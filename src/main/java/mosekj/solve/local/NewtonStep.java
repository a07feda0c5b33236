package mosekj.solve.local;

import java.util.function.UnaryOperator;

/**
 * A step within a face that nearly minimizes g'p + p'Hp/2 in a ball: Steihaug's truncated conjugate
 * gradients. It follows a direction of negative curvature to the edge of the ball.
 */
final class NewtonStep {
  private static final int MOST_DIRECTIONS = 100;

  /** The share of the gradient that may be left. */
  private static final double FORCING = 1e-5;

  private NewtonStep() {}

  /**
   * The step.
   *
   * @param gradient g, which lies in the face
   * @param hessian multiplies a vector by H, and projects the product onto the face
   */
  static double[] within(double radius, double[] gradient, UnaryOperator<double[]> hessian) {
    double[] step = new double[gradient.length];
    double[] residual = gradient;
    double[] direction = plus(step, -1, residual);
    double squares = dot(residual, residual);
    double enough = FORCING * FORCING * squares;
    for (int k = 0; k < MOST_DIRECTIONS && squares > enough; k++) {
      double[] product = hessian.apply(direction);
      double length = squares / dot(direction, product);
      double toEdge = toEdge(step, direction, radius);
      if (!(length > 0 && length < toEdge)) {
        return plus(step, toEdge, direction);
      }
      step = plus(step, length, direction);
      residual = plus(residual, length, product);
      double next = dot(residual, residual);
      for (int j = 0; j < direction.length; j++) {
        direction[j] = next / squares * direction[j] - residual[j];
      }
      squares = next;
    }
    return step;
  }

  private static double toEdge(double[] step, double[] direction, double radius) {
    double a = dot(direction, direction);
    double b = dot(step, direction);
    return (Math.sqrt(b * b + a * (radius * radius - dot(step, step))) - b) / a;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** a + factor · b. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      sum[j] = a[j] + factor * b[j];
    }
    return sum;
  }
}
