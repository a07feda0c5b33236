package mosekj.convert.conic;

import mosekj.convert.conic.rules.Cone;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Scaling;

/** Divides the coordinates of a cone by their units, in a way that maps the cone onto itself. */
final class ConeBalance {
  private ConeBalance() {}

  static Cone of(Algebra algebra, Cone cone, Scaling scaling) {
    int[] coordinates = cone.coordinates().clone();
    double first = scaling.unitOf(coordinates[0]);
    switch (cone.kind()) {
      case QUADRATIC -> divide(algebra, coordinates, 0, coordinates.length, first);
      case ROTATED -> mean(algebra, coordinates, new double[] {1, 1}, scaling);
      case POWER, GEOMETRIC_MEAN -> mean(algebra, coordinates, cone.weights(), scaling);
      case EXPONENTIAL -> {
        // a ≥ b·exp(c/b) is a/u ≥ (b/v)·exp((c + b·log(v/u))/b).
        double second = scaling.unitOf(coordinates[1]);
        coordinates[2] =
            algebra
                .sum()
                .add(1, coordinates[2])
                .add(Math.log(second / first), coordinates[1])
                .build();
        divide(algebra, coordinates, 0, 1, first);
        divide(algebra, coordinates, 1, 3, second);
      }
    }
    return new Cone(cone.kind(), coordinates, cone.weights());
  }

  /** Each factor of a weighted mean has its own unit, and what the mean bounds has their mean. */
  private static void mean(Algebra algebra, int[] coordinates, double[] weights, Scaling scaling) {
    double total = 0;
    double logs = 0;
    for (int k = 0; k < weights.length; k++) {
      double unit = scaling.unitOf(coordinates[k]);
      divide(algebra, coordinates, k, k + 1, unit);
      total += weights[k];
      logs += weights[k] * Math.log(unit);
    }
    divide(algebra, coordinates, weights.length, coordinates.length, Math.exp(logs / total));
  }

  private static void divide(Algebra algebra, int[] coordinates, int from, int to, double unit) {
    for (int k = from; k < to; k++) {
      coordinates[k] = algebra.scale(1 / unit, coordinates[k]);
    }
  }
}
