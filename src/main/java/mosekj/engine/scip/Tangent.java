package mosekj.engine.scip;

import java.util.List;

/**
 * A tangent of a small cone, as a sum that must not be negative.
 *
 * @param violation how far the point that it was made for lies on the wrong side: in units of the
 *     variables, or relative to the tangent's terms where those are large
 */
record Tangent(SmallCone cone, double[] normal, double violation) {
  /** SCIP drops a coefficient below 1e-9, which would make the tangent cut into the cone. */
  private static final double LEAST_COEFFICIENT = 1e-6;

  /** Makes the LP meet a tangent more closely than we then check it. */
  private static final double MAGNIFICATION = 10;

  /** A tangent with this share of the best one's violation is as good, and may be less steep. */
  private static final double DEEP_ENOUGH = 0.25;

  /** A tangent that cuts the point (a, b, c) off well, with the greatest violation of any. */
  static Tangent deepest(SmallCone cone, double[] point) {
    double[] clipped = {Math.max(0, point[0]), Math.max(0, point[1]), point[2]};
    double[] slopes = cone.nearbySlopes(clipped[0], clipped[1], clipped[2]);
    double[] violations = new double[slopes.length];
    double greatest = 0;
    for (int k = 0; k < slopes.length; k++) {
      slopes[k] = Math.max(-cone.steepest(), Math.min(slopes[k], cone.steepest()));
      violations[k] = violation(cone.coordinates(), cone.normal(slopes[k], point[2]), clipped);
      greatest = violations[k] > greatest ? violations[k] : greatest;
    }
    double gentlest = cone.steepest();
    for (int k = 0; k < slopes.length; k++) {
      if (violations[k] >= DEEP_ENOUGH * greatest && Math.abs(slopes[k]) <= Math.abs(gentlest)) {
        gentlest = slopes[k];
      }
    }
    return new Tangent(cone, cone.normal(gentlest, point[2]), greatest);
  }

  LinearSum sum() {
    List<Coordinate> coordinates = cone.coordinates();
    double largest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3; i++) {
      double size = Math.abs(normal[i] * coordinates.get(i).scale());
      largest = Math.max(largest, size);
      // The coefficient of b passes through 0 in an exponential cone, and then does not matter.
      boolean negligible = size == 0 || (i == 1 && cone instanceof SmallCone.Exponential);
      least = negligible ? least : Math.min(least, size);
    }
    double factor = largest == 0 ? 1 : Math.max(MAGNIFICATION / largest, LEAST_COEFFICIENT / least);
    LinearSum sum = new LinearSum();
    for (int i = 0; i < 3; i++) {
      sum.add(factor * normal[i], coordinates.get(i));
    }
    return sum;
  }

  private static double violation(List<Coordinate> coordinates, double[] normal, double[] point) {
    double product = 0;
    double size = 0;
    for (int i = 0; i < 3; i++) {
      product += normal[i] * point[i];
      size =
          Math.max(
              size,
              Math.abs(normal[i])
                  * Math.max(Math.abs(coordinates.get(i).scale()), Math.abs(point[i])));
    }
    return -product / size;
  }
}
