package mosekj.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Numbers, counts and lists as messages spell them, in every locale. */
public final class Words {
  private Words() {}

  /** Like C's %.*g. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : Double.toString(value);
    }
    if (value == 0) {
      return "0";
    }
    BigDecimal rounded =
        new BigDecimal(value)
            .round(new MathContext(digits, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < digits) {
      return rounded.toPlainString();
    }
    int size = Math.abs(exponent);
    return rounded.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (size < 10 ? "0" : "")
        + size;
  }

  /** An error or a gap, of which only the size matters. */
  public static String amount(double value) {
    return number(value, 3);
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few items, and how many more there are. */
  public static String some(List<String> items, int shown, String separator) {
    if (items.size() <= shown) {
      return String.join(separator, items);
    }
    return String.join(separator, items.subList(0, shown))
        + separator
        + "and "
        + (items.size() - shown)
        + " more";
  }
}
