package mosekj.ampl.tokens;

/** Turns the digits of a plain decimal number into the nearest double. */
final class Decimals {
  /** The most digits that a long always holds. */
  static final int MAX_DIGITS = 18;

  private static final int MAX_DECIMALS = 22;
  private static final int FRACTION_BITS = 52;
  private static final long LEADING_BIT = 1L << FRACTION_BITS;

  /** A double is its 53 bits, as an integer, times two to the power of its exponent less this. */
  private static final int BIAS = 1075;

  private static final double[] TENS = new double[MAX_DECIMALS + 1];
  private static final long[] FIVES = new long[MAX_DECIMALS + 1];

  static {
    TENS[0] = 1;
    FIVES[0] = 1;
    for (int k = 1; k <= MAX_DECIMALS; k++) {
      TENS[k] = 10 * TENS[k - 1];
      FIVES[k] = 5 * FIVES[k - 1];
    }
  }

  private Decimals() {}

  /** The double nearest to digits / 10^decimals, or NaN in the rare cases that need more work. */
  static double nearest(long digits, int decimals) {
    if (decimals > MAX_DECIMALS) {
      return Double.NaN;
    }
    // With exact operands the division rounds once, and so correctly.
    double quotient = (double) digits / TENS[decimals];
    return digits <= 2 * LEADING_BIT ? quotient : corrected(quotient, digits, decimals);
  }

  /**
   * Mends a quotient that was rounded twice. The remainder of digits·2^shift / 5^decimals is small,
   * so it is exact although both products overflow; and an odd divisor leaves no ties.
   */
  private static double corrected(double quotient, long digits, int decimals) {
    long bits = Double.doubleToRawLongBits(quotient);
    long fraction = bits & (LEADING_BIT - 1);
    int shift = BIAS - (int) (bits >> FRACTION_BITS) - decimals;
    if (shift < 0 || fraction < 4 || fraction > LEADING_BIT - 4) {
      return Double.NaN;
    }
    long divisor = FIVES[decimals];
    long remainder = (digits << shift) - (LEADING_BIT + fraction) * divisor;
    for (; 2 * remainder > divisor; remainder -= divisor) {
      bits++;
    }
    for (; -2 * remainder > divisor; remainder += divisor) {
      bits--;
    }
    return Double.longBitsToDouble(bits);
  }
}
