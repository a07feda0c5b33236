package mosekj.engine.scip;

import java.util.List;

/**
 * A cone of three coordinates with a, b ≥ 0. It is the intersection of the half-spaces of its
 * tangents w·(a, b, c) ≥ 0, which one number, the slope, runs through. All pass through the apex,
 * so that a = 0 or b = 0 needs no care.
 */
sealed interface SmallCone {
  /** The logarithm of the greatest ratio of coefficients that an LP can still work with. */
  double WIDEST = 30;

  Coordinate a();

  Coordinate b();

  Coordinate c();

  /** The normal w of the tangent with this slope, on the side of the cone where c lies. */
  double[] normal(double slope, double c);

  /**
   * The slopes at which the cone is reached from the point by moving one coordinate; may be NaN.
   */
  double[] nearbySlopes(double a, double b, double c);

  /** The greatest size of a usable slope. */
  default double steepest() {
    return WIDEST;
  }

  default List<Coordinate> coordinates() {
    return List.of(a(), b(), c());
  }

  /** a ≥ b exp(c/b). The slope is c/b. */
  record Exponential(Coordinate a, Coordinate b, Coordinate c) implements SmallCone {
    @Override
    public double[] normal(double slope, double c) {
      return new double[] {Math.exp(-slope), slope - 1, -1};
    }

    @Override
    public double[] nearbySlopes(double a, double b, double c) {
      // The last one serves where b is 0.
      return new double[] {c / b, Math.log(a / b), 0, 1 + Math.log(a / c)};
    }
  }

  /** a^weight b^(1 - weight) ≥ |c|. The slope is log(b/a). */
  record Power(Coordinate a, Coordinate b, Coordinate c, double weight) implements SmallCone {
    /** A constant has no coefficient, so the other side may range further. */
    @Override
    public double steepest() {
      double rate = a.isConstant() ? weight : b.isConstant() ? 1 - weight : 1;
      return WIDEST / Math.max(0.5, rate);
    }

    @Override
    public double[] normal(double slope, double c) {
      return new double[] {
        weight * Math.exp((1 - weight) * slope),
        (1 - weight) * Math.exp(-weight * slope),
        c < 0 ? 1 : -1
      };
    }

    @Override
    public double[] nearbySlopes(double a, double b, double c) {
      double size = Math.abs(c);
      return new double[] {
        Math.log(b / a), Math.log(size / a) / (1 - weight), Math.log(b / size) / weight, 0
      };
    }
  }
}
