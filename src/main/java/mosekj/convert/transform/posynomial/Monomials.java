package mosekj.convert.transform.posynomial;

import java.util.BitSet;
import mosekj.convert.dag.TermList;

/** Terms c·Π x^a in flat arrays. A term is a number in this list. A column may repeat in one. */
final class Monomials {
  /** For each term, the end of its factors, and its coefficient. */
  private final TermList terms = new TermList();

  /** Columns with their exponents. */
  private final TermList factors = new TermList();

  int count() {
    return terms.size;
  }

  void add(double coefficient, TermList own) {
    for (int k = 0; k < own.size; k++) {
      factors.add(own.node[k], own.weight[k]);
    }
    terms.add(factors.size, coefficient);
  }

  /** Makes room for so many times the present terms, which spares the arrays their growth. */
  void expect(int times) {
    terms.reserve(times * terms.size);
    factors.reserve(times * factors.size);
  }

  /** Forgets this term and all later ones. */
  void dropFrom(int term) {
    factors.size = from(term);
    terms.size = term;
  }

  double coefficient(int term) {
    return terms.weight[term];
  }

  double logOfCoefficient(int term) {
    return Math.log(Math.abs(coefficient(term)));
  }

  /** The place of a term's first factor. */
  int from(int term) {
    return term == 0 ? 0 : terms.node[term - 1];
  }

  int to(int term) {
    return terms.node[term];
  }

  int column(int factor) {
    return factors.node[factor];
  }

  double exponent(int factor) {
    return factors.weight[factor];
  }

  /** The term's absolute value at a point. */
  double size(int term, double[] x) {
    double log = logOfCoefficient(term);
    for (int k = from(term); k < to(term); k++) {
      log += exponent(k) * Math.log(x[column(k)]);
    }
    return Math.exp(log);
  }

  /** Whether the terms from one up to another have no variables but these. */
  boolean haveOnly(int first, int end, BitSet columns) {
    for (int k = from(first), last = from(end); k < last; k++) {
      if (!columns.get(column(k))) {
        return false;
      }
    }
    return true;
  }

  /** Adds the variables of the terms from one up to another. */
  void addColumns(int first, int end, BitSet columns) {
    for (int k = from(first), last = from(end); k < last; k++) {
      columns.set(column(k));
    }
  }

  /** Adds the variables by which some term divides. */
  void addDivisors(BitSet columns) {
    for (int k = 0; k < factors.size; k++) {
      if (exponent(k) < 0) {
        columns.set(column(k));
      }
    }
  }

  /** The sum of a term's exponents. */
  private double degree(int term) {
    double degree = 0;
    for (int k = from(term); k < to(term); k++) {
      degree += exponent(k);
    }
    return degree;
  }

  /** It is if no exponent is positive, or if one is and the degree is at least 1. */
  boolean isConvex(int term) {
    int rising = -1;
    for (int k = from(term); k < to(term); k++) {
      if (exponent(k) > 0) {
        if (rising >= 0 && rising != column(k)) {
          return false;
        }
        rising = column(k);
      }
    }
    return rising < 0 || degree(term) >= 1;
  }

  /** It is if no exponent is negative and the degree is at most 1. */
  boolean isConcave(int term) {
    return !divides(term) && degree(term) <= 1;
  }

  /** Whether the term is x·y, up to its coefficient. */
  boolean isBilinear(int term) {
    int first = from(term);
    return to(term) == first + 2 && exponent(first) == 1 && exponent(first + 1) == 1;
  }

  private boolean divides(int term) {
    for (int k = from(term); k < to(term); k++) {
      if (exponent(k) < 0) {
        return true;
      }
    }
    return false;
  }
}
