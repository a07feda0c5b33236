package mosekj.convert.quadratic;

/** Says when multiplying out the square of an affine expression would lose digits. */
public final class Conditioning {
  /**
   * Multiplied out, (x - c)² is a difference of terms of size c², and engines get about eight
   * digits of those right.
   */
  private static final double LARGEST_SHIFT_SQUARED = 1e5;

  /** How far from 1, or from the entries beside it, an entry of a quadratic matrix may be. */
  private static final double WIDEST_RATIO = 1e6;

  private Conditioning() {}

  /** Whether weight · (... + first) · (... + second) is a difference of large terms. */
  public static boolean isFarShift(double weight, double first, double second) {
    double shift = Math.max(Math.abs(first), Math.abs(second));
    return Math.max(1, Math.abs(weight)) * shift * shift > LARGEST_SHIFT_SQUARED;
  }

  /** Whether the square of a sum's largest coefficient is out of scale with ordinary numbers. */
  public static boolean isExtreme(double coefficient) {
    double square = coefficient * coefficient;
    return square > WIDEST_RATIO || square < 1 / WIDEST_RATIO;
  }

  /** Whether adding an entry to a matrix would round away much of a smaller one. */
  public static boolean swamps(double entry, double smaller) {
    return entry > WIDEST_RATIO * smaller;
  }
}
