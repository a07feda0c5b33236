package mosekj.convert.transform.posynomial;

import java.util.BitSet;
import mosekj.convert.dag.TermList;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import org.jspecify.annotations.Nullable;

/**
 * A row that bounds the ratio of a posynomial to a monomial. Both are made of the row's terms,
 * without their signs. Only a ratio of two monomials may have a lower bound.
 *
 * @param first the first of the row's terms, which end before {@code end}
 * @param large the term that is the monomial; the others make up the posynomial
 * @param sign 1 if the row's body grows with the ratio, and -1 if it falls
 * @param least the ratio's lower bound, or 0; its upper bound is 1
 */
record StandardRow(Monomials terms, int first, int end, int large, int sign, double least) {
  private static final TermList NO_FACTORS = new TermList();
  static final Interval AT_MOST_ONE = new Interval(-Reals.INFINITY, 1);
  private static final Interval AT_LEAST_MINUS_ONE = AT_MOST_ONE.times(-1);

  /**
   * Null if the row has another form. Its terms are the last of the list, and the bound that the
   * row needs is added to them.
   */
  static @Nullable StandardRow of(Monomials terms, int first, double lower, double upper) {
    int count = terms.count() - first;
    int rising = 0;
    for (int term = first; term < terms.count(); term++) {
      rising += terms.coefficient(term) > 0 ? 1 : 0;
    }
    boolean below = upper < Reals.INFINITY && !(rising == 0 && upper >= 0);
    boolean above = lower > -Reals.INFINITY && !(rising == count && lower <= 0);
    if (!below && !above) {
      return null;
    }
    int sign = below && (!above || rising > 0) ? 1 : -1;
    double bound = sign > 0 ? upper : lower;
    double least = 0;
    if (below && above) {
      boolean isRange = count == 1 && lower <= upper;
      if (!isRange && !(count == 2 && lower == 0 && upper == 0)) {
        return null;
      }
      least = isRange ? (sign > 0 ? lower : upper) / bound : 1;
    }
    if (bound != 0) {
      terms.add(-bound, NO_FACTORS);
    }
    int large = onlyTermAgainst(sign, terms, first);
    return large < 0 || terms.count() - first < 2
        ? null
        : new StandardRow(terms, first, terms.count(), large, sign, least);
  }

  /** -1 unless exactly one term has the other sign. */
  private static int onlyTermAgainst(int sign, Monomials terms, int first) {
    int only = -1;
    for (int term = first; term < terms.count(); term++) {
      if (sign * terms.coefficient(term) < 0) {
        if (only >= 0) {
          return -1;
        }
        only = term;
      }
    }
    return only;
  }

  boolean hasOnly(BitSet columns) {
    return terms.haveOnly(first, end, columns);
  }

  /** The logarithm of such a ratio is linear in the logarithms of its variables. */
  boolean isOfTwoMonomials() {
    return end - first == 2;
  }

  /** The bounds on the sign times the ratio, or times its logarithm if that is linear. */
  Interval bounds() {
    if (isOfTwoMonomials()) {
      return new Interval(Math.log(least), 0).times(sign);
    }
    return sign > 0 ? AT_MOST_ONE : AT_LEAST_MINUS_ONE;
  }

  /** What a step of 1 in the ratio, or in its logarithm, is worth in the row as written. */
  double size(double[] x) {
    return terms.size(least > 0 ? first + end - 1 - large : large, x);
  }
}
