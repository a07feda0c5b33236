package mosekj.convert.conic.match;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.ArrayList;
import java.util.List;
import mosekj.convert.conic.match.ExponentialSum.Term;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.scalar.Reals;
import org.jspecify.annotations.Nullable;

/**
 * A rational function of exponentials in factors: ±exp(z) · Π Sᵢ^pᵢ, where each Sᵢ is a sum of
 * exponentials. Sums go over their least common denominator, so 1 - 1/(1 + exp(-z)), 1/(1 + exp z)
 * and (1 - tanh(z/2))/2 have the same factors.
 */
public final class ExponentialFraction {
  /** A numerator is multiplied out, which is given up past this many terms. */
  private static final int MOST_TERMS = 200;

  private record Factor(ExponentialSum sum, double power) {}

  private final Algebra algebra;
  private final List<Factor> factors = new ArrayList<>();
  private Term scale;

  private ExponentialFraction(Algebra algebra, Term scale) {
    this.algebra = algebra;
    this.scale = scale;
  }

  /** Null for any other node, and for one that is 0. */
  public static @Nullable ExponentialFraction of(Algebra algebra, int root) {
    Dag dag = algebra.dag();
    IntSortedSet nodes = new IntRBTreeSet();
    IntArrayList open = IntArrayList.of(root);
    while (!open.isEmpty()) {
      int node = open.popInt();
      NodeKind kind = dag.kind(node);
      if (kind == NodeKind.SUM || kind == NodeKind.PRODUCT) {
        if (nodes.add(node)) {
          open.addElements(open.size(), dag.children(node));
        }
      } else if (kind == NodeKind.FUNCTION && !dag.isPartial(node)) {
        nodes.add(node);
      } else {
        return null;
      }
    }
    Int2ObjectMap<ExponentialFraction> known = new Int2ObjectOpenHashMap<>();
    for (int node : nodes.toIntArray()) {
      ExponentialFraction fraction =
          switch (dag.kind(node)) {
            case SUM -> ofSum(algebra, node, known);
            case PRODUCT -> ofProduct(algebra, node, known);
            default -> ofFunction(algebra, node);
          };
      if (fraction == null) {
        return null;
      }
      known.put(node, fraction);
    }
    return known.get(root);
  }

  /**
   * The logarithm as a sum over the factors, with the same domain; -1 if it cannot be split. At
   * most one factor may have an unknown sign, which the logarithm then decides.
   */
  public int log() {
    if (factors.size() == 1 && isPositive()) {
      // With nothing left outside the logarithm, z may itself be convex or concave.
      Factor only = factors.get(0);
      int sum = only.sum.times(algebra, scale, 1 / only.power).node(algebra);
      return algebra.scale(only.power, algebra.log(sum));
    }
    int[] signs = signs();
    if (signs == null) {
      return -1;
    }
    Term left = scale;
    SumBuilder logs = algebra.sum();
    for (int k = 0; k < signs.length; k++) {
      // Dividing by a term of the sum's own sign leaves log(1 - ...), which is concave.
      Factor factor = factors.get(k);
      Term pivot = factor.sum.termOfSign(signs[k]);
      left = left.times(algebra, pivot, factor.power);
      logs.add(factor.power, algebra.log(factor.sum.times(algebra, pivot, -1).node(algebra)));
    }
    return logs.add(1, left.log(algebra)).build();
  }

  /** The sign of each factor where the whole is positive; null if that does not decide them. */
  private int @Nullable [] signs() {
    int[] signs = new int[factors.size()];
    int whole = scale.sign();
    int open = -1;
    for (int k = 0; k < signs.length; k++) {
      boolean odd = Reals.isOdd(factors.get(k).power);
      signs[k] = algebra.dag().sign(factors.get(k).sum.node(algebra));
      if (signs[k] == 0 && (open >= 0 || !odd)) {
        return null;
      }
      open = signs[k] == 0 ? k : open;
      whole *= odd && signs[k] < 0 ? -1 : 1;
    }
    if (open >= 0) {
      signs[open] = whole;
    }
    return open >= 0 || whole > 0 ? signs : null;
  }

  private static @Nullable ExponentialFraction ofFunction(Algebra algebra, int node) {
    Term up = Term.exp(algebra, algebra.dag().argument(node));
    Term one = Term.number(algebra, 1);
    Term down = one.times(algebra, up, -1);
    Term minusDown = Term.number(algebra, -1).times(algebra, up, -1);
    ExponentialFraction half = new ExponentialFraction(algebra, Term.number(algebra, 0.5));
    ExponentialFraction whole = new ExponentialFraction(algebra, one);
    return switch (algebra.dag().function(node).op()) {
      case EXP -> new ExponentialFraction(algebra, up);
      case LOGISTIC -> whole.times(List.of(one, down), -1);
      case COSH -> half.times(List.of(up, down), 1);
      case SINH -> half.times(List.of(up, minusDown), 1);
      case TANH -> whole.times(List.of(up, minusDown), 1).times(List.of(up, down), -1);
      default -> null;
    };
  }

  private static @Nullable ExponentialFraction ofProduct(
      Algebra algebra, int node, Int2ObjectMap<ExponentialFraction> known) {
    Dag dag = algebra.dag();
    ExponentialFraction product = new ExponentialFraction(algebra, Term.number(algebra, 1));
    for (int k = 0; k < dag.count(node); k++) {
      ExponentialFraction base = known.get(dag.child(node, k));
      double power = dag.weight(node, k);
      if (!Reals.isInteger(power) && !base.isPositive()) {
        return null;
      }
      product.scale = product.scale.times(algebra, base.scale, power);
      for (Factor factor : base.factors) {
        product.raise(factor.sum, factor.power * power);
      }
    }
    return product;
  }

  private static @Nullable ExponentialFraction ofSum(
      Algebra algebra, int node, Int2ObjectMap<ExponentialFraction> known) {
    Dag dag = algebra.dag();
    List<ExponentialFraction> addends = new ArrayList<>();
    if (dag.constant(node) != 0) {
      addends.add(new ExponentialFraction(algebra, Term.number(algebra, dag.constant(node))));
    }
    for (int k = 0; k < dag.count(node); k++) {
      ExponentialFraction child = known.get(dag.child(node, k));
      Term weight = Term.number(algebra, dag.weight(node, k));
      addends.add(new ExponentialFraction(algebra, child.scale.times(algebra, weight, 1)));
      addends.get(addends.size() - 1).factors.addAll(child.factors);
    }
    ExponentialFraction common = commonFactors(algebra, addends);
    List<Term> numerator = new ArrayList<>();
    for (ExponentialFraction addend : addends) {
      for (Factor factor : common.factors) {
        addend.raise(factor.sum, -factor.power);
      }
      ExponentialSum expanded = addend.multipliedOut();
      if (expanded == null) {
        return null;
      }
      numerator.addAll(expanded.terms());
    }
    return ExponentialSum.of(numerator).terms().isEmpty() ? null : common.times(numerator, 1);
  }

  /** Each factor to the least power that it has in any addend. */
  private static ExponentialFraction commonFactors(
      Algebra algebra, List<ExponentialFraction> addends) {
    ExponentialFraction common = new ExponentialFraction(algebra, Term.number(algebra, 1));
    for (ExponentialFraction addend : addends) {
      for (Factor factor : addend.factors) {
        double least = factor.power;
        for (ExponentialFraction other : addends) {
          least = Math.min(least, other.powerOf(factor.sum));
        }
        common.raise(factor.sum, least - common.powerOf(factor.sum));
      }
    }
    return common;
  }

  /** Null if a power is not whole, or there are too many terms. No power is negative. */
  private @Nullable ExponentialSum multipliedOut() {
    ExponentialSum product = ExponentialSum.of(List.of(scale));
    for (Factor factor : factors) {
      for (int done = 0; done < factor.power; done++) {
        if (!Reals.isInteger(factor.power)
            || product.terms().size() * factor.sum.terms().size() > MOST_TERMS) {
          return null;
        }
        product = product.times(algebra, factor.sum);
      }
    }
    return product;
  }

  /** Multiplies by a whole power of a sum that is not 0. */
  private ExponentialFraction times(List<Term> terms, int power) {
    ExponentialSum sum = ExponentialSum.of(terms);
    Term leader = sum.leader(algebra);
    scale = scale.times(algebra, leader, power);
    if (sum.terms().size() > 1) {
      raise(sum.times(algebra, leader, -1), power);
    }
    return this;
  }

  private void raise(ExponentialSum sum, double by) {
    double power = Reals.tidy(powerOf(sum) + by);
    factors.removeIf(factor -> factor.sum.isSame(sum));
    if (power != 0) {
      factors.add(new Factor(sum, power));
    }
  }

  private double powerOf(ExponentialSum sum) {
    for (Factor factor : factors) {
      if (factor.sum.isSame(sum)) {
        return factor.power;
      }
    }
    return 0;
  }

  private boolean isPositive() {
    boolean positive = scale.sign() > 0;
    for (Factor factor : factors) {
      positive &= factor.sum.isPositive();
    }
    return positive;
  }
}
