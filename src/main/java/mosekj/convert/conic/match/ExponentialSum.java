package mosekj.convert.conic.match;

import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import java.util.ArrayList;
import java.util.List;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;

/** Σ ±exp(zᵢ + cᵢ), where no two zᵢ are the same node. They stand in the order of those nodes. */
record ExponentialSum(List<ExponentialSum.Term> terms) {
  /** Logarithms that differ by less are those of one number, rounded differently. */
  private static final double ROUNDING = 1e-13;

  /**
   * sign · exp(exponent + logSize). The size is kept as a logarithm, so that it cannot overflow.
   *
   * @param exponent a node with no constant
   */
  record Term(int sign, int exponent, double logSize) {
    static Term number(Algebra algebra, double value) {
      return new Term(value < 0 ? -1 : 1, algebra.constant(0), Math.log(Math.abs(value)));
    }

    static Term exp(Algebra algebra, int node) {
      double constant = new Terms(algebra.dag(), node).constant();
      return new Term(1, algebra.shift(node, -constant), constant);
    }

    /** This times a power of another, which is positive unless the power is whole. */
    Term times(Algebra algebra, Term other, double power) {
      return new Term(
          sign * (int) Math.pow(other.sign, power),
          algebra.sum().add(1, exponent).add(power, other.exponent).build(),
          logSize + power * other.logSize);
    }

    /** The logarithm of the magnitude. */
    int log(Algebra algebra) {
      return algebra.shift(exponent, logSize);
    }

    private boolean hasSizeOf(Term other) {
      return Math.abs(logSize - other.logSize) <= ROUNDING * Math.max(1, Math.abs(logSize));
    }

    private Term plus(Term other) {
      Term larger = logSize > other.logSize ? this : other;
      double share = sign * other.sign * Math.exp(-Math.abs(logSize - other.logSize));
      return new Term(larger.sign, exponent, larger.logSize + Math.log1p(share));
    }
  }

  /** Collects like terms. */
  static ExponentialSum of(List<Term> terms) {
    Int2ObjectSortedMap<Term> collected = new Int2ObjectAVLTreeMap<>();
    for (Term term : terms) {
      Term earlier = collected.remove(term.exponent);
      if (earlier == null) {
        collected.put(term.exponent, term);
      } else if (earlier.sign == term.sign || !earlier.hasSizeOf(term)) {
        collected.put(term.exponent, earlier.plus(term));
      }
    }
    return new ExponentialSum(List.copyOf(collected.values()));
  }

  ExponentialSum times(Algebra algebra, ExponentialSum other) {
    List<Term> products = new ArrayList<>();
    for (Term left : terms) {
      for (Term right : other.terms) {
        products.add(left.times(algebra, right, 1));
      }
    }
    return of(products);
  }

  ExponentialSum times(Algebra algebra, Term factor, double power) {
    List<Term> products = new ArrayList<>();
    for (Term term : terms) {
      products.add(term.times(algebra, factor, power));
    }
    return of(products);
  }

  /** The term by which to divide, so that all multiples of a sum come to look alike. */
  Term leader(Algebra algebra) {
    Term leader = terms.get(0);
    for (Term term : terms) {
      Terms gap = new Terms(algebra.dag(), algebra.minus(term.exponent, leader.exponent));
      leader = gap.count() > 0 && gap.weight(0) < 0 ? term : leader;
    }
    return leader;
  }

  /** The first term with this sign, or else the first of all. */
  Term termOfSign(int sign) {
    for (Term term : terms) {
      if (term.sign == sign) {
        return term;
      }
    }
    return terms.get(0);
  }

  boolean isSame(ExponentialSum other) {
    boolean same = terms.size() == other.terms.size();
    for (int k = 0; same && k < terms.size(); k++) {
      Term own = terms.get(k);
      Term others = other.terms.get(k);
      same = own.sign == others.sign && own.exponent == others.exponent && own.hasSizeOf(others);
    }
    return same;
  }

  boolean isPositive() {
    boolean positive = true;
    for (Term term : terms) {
      positive &= term.sign > 0;
    }
    return positive;
  }

  int node(Algebra algebra) {
    SumBuilder sum = algebra.sum();
    for (Term term : terms) {
      sum.add(term.sign, algebra.exp(term.log(algebra)));
    }
    return sum.build();
  }
}
