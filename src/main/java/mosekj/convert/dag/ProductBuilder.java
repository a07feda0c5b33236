package mosekj.convert.dag;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import mosekj.convert.scalar.Reals;
import mosekj.model.Op;
import org.jspecify.annotations.Nullable;

/**
 * Collects a product of powers, and puts it in normal form. A power moves inside a product only
 * where that changes neither value nor domain: sqrt(x·y) stays whole unless the signs are proved.
 */
public final class ProductBuilder {
  /** Factors are compared in pairs, so only short products are searched for multiples. */
  private static final int MOST_COMPARED = 16;

  private final Algebra algebra;
  private final Dag dag;
  private final TermList factors = new TermList();
  private double coefficient = 1;

  /** The argument of the one exp that stands for all exponential factors. */
  private @Nullable SumBuilder exponent;

  /** The units of the bases, and that of the exponential factors together. */
  private @Nullable Int2DoubleMap units;

  private double exponentialUnit = 1;

  ProductBuilder(Algebra algebra) {
    this.algebra = algebra;
    this.dag = algebra.dag();
  }

  /** Starts again from 1. */
  public ProductBuilder clear() {
    factors.size = 0;
    coefficient = 1;
    exponent = null;
    units = null;
    exponentialUnit = 1;
    return this;
  }

  public ProductBuilder times(double number) {
    coefficient *= number;
    return this;
  }

  public ProductBuilder times(int node, double power) {
    double p = Reals.tidy(power);
    if (p == 0) {
      return this;
    }
    if (node < dag.variables()) {
      factors.add(node, p);
    } else if (dag.isConstant(node)) {
      coefficient *= Math.pow(dag.constant(node), p);
    } else if (dag.isMultiple(node)) {
      timesMultiple(dag.weight(node, 0), dag.argument(node), p);
    } else if (dag.kind(node) == NodeKind.ABS && Reals.isEven(p)) {
      times(dag.argument(node), p);
    } else if (dag.isFunction(node, Op.EXP)) {
      exponent = (exponent == null ? new SumBuilder(dag) : exponent).add(p, dag.argument(node));
    } else if (dag.kind(node) != NodeKind.PRODUCT || !distribute(node, p, 1)) {
      addFactor(node, p);
    }
    return this;
  }

  /** Notes that the user wrote a factor of this product as (number · node) ^ power. */
  public void noteMultiple(double number, int node, double power) {
    if (!dag.divisors().isNotable(number, power)) {
      return;
    }
    if (dag.isFunction(node, Op.EXP)) {
      exponentialUnit /= Math.pow(Math.abs(number), power);
    } else {
      dag.divisors().note(node, 1 / Math.abs(number), units());
    }
  }

  /** Gives the factors the units that they have in another product. */
  void keepUnitsOf(int product) {
    Int2DoubleMap known = dag.divisors().of(product);
    if (known != null) {
      Divisors.addAbsent(known, units());
    }
  }

  private Int2DoubleMap units() {
    if (units == null) {
      units = new Int2DoubleOpenHashMap(2);
    }
    return units;
  }

  public int build() {
    int body = body();
    return algebra.scale(coefficient, body);
  }

  /** Adds the product to a sum, without making a node for it with its coefficient. */
  public void addTo(SumBuilder sum, double weight) {
    int body = body();
    sum.add(weight * coefficient, body);
  }

  private int body() {
    if (exponent != null) {
      int merged = algebra.exp(exponent.build());
      exponent = null;
      if (dag.isConstant(merged)) {
        coefficient *= dag.constant(merged);
      } else {
        factors.add(merged, 1);
        if (exponentialUnit != 1 && dag.isFunction(merged, Op.EXP)) {
          units().put(merged, exponentialUnit);
        }
      }
    }
    merge();
    boolean onlyVariables = factors.size == 0 || factors.node[factors.size - 1] < dag.variables();
    if (!onlyVariables && absorbEvenPowersIntoAbs()) {
      merge();
    }
    for (int k = 0; !onlyVariables && k < factors.size; k++) {
      if (dag.kind(factors.node[k]) == NodeKind.ABS && Reals.isEven(factors.weight[k])) {
        double power = factors.weight[k];
        factors.weight[k] = 0;
        return times(factors.node[k], power).body();
      }
    }
    if (factors.size == 0) {
      return algebra.constant(1);
    }
    boolean alone = factors.size == 1 && factors.weight[0] == 1;
    int body =
        alone
            ? factors.node[0]
            : dag.make(NodeKind.PRODUCT, 0, factors.node, factors.weight, factors.size);
    if (units != null && (!alone || dag.isFunction(body, Op.EXP))) {
      dag.divisors().record(body, units);
    }
    return body;
  }

  private void timesMultiple(double number, int node, double p) {
    if (p != 1) {
      noteMultiple(number, node, p);
    }
    if (number > 0 || Reals.isInteger(p)) {
      coefficient *= p == 1 ? number : Math.pow(number, p);
      times(node, p);
      return;
    }
    coefficient *= Math.pow(-number, p);
    if (dag.kind(node) != NodeKind.PRODUCT || !distribute(node, p, -1)) {
      factors.add(algebra.negate(node), p);
    }
  }

  /** Multiplies by (sign · product) ^ p factor by factor, if that is exact. */
  private boolean distribute(int product, double p, int sign) {
    int count = dag.count(product);
    int[] bases = dag.children(product);
    int signLeft = sign;
    int unknown = -1;
    boolean othersPositive = true;
    for (int k = 0; k < count; k++) {
      double power = dag.weight(product, k);
      if (!Reals.isInteger(power) && losesDomain(bases[k], power * p)) {
        return false;
      }
      if (Reals.isInteger(p)) {
        continue;
      }
      if (Reals.isEven(power)) {
        bases[k] = algebra.abs(bases[k]);
      } else if (Reals.isOdd(power) && dag.sign(bases[k]) < 0) {
        bases[k] = algebra.negate(bases[k]);
        signLeft = -signLeft;
      } else if (Reals.isOdd(power) && dag.sign(bases[k]) == 0) {
        if (unknown >= 0 || losesDomain(bases[k], power * p)) {
          return false;
        }
        unknown = k;
        continue;
      }
      othersPositive &= power < 0 || dag.lower(bases[k]) > 0;
    }
    if (unknown >= 0 ? !othersPositive : signLeft < 0) {
      return false;
    }
    if (unknown >= 0) {
      // The root itself decides the sign of the one factor that is left.
      bases[unknown] = algebra.scale(signLeft, bases[unknown]);
    }
    keepUnitsOf(product);
    for (int k = 0; k < count; k++) {
      timesFlat(bases[k], dag.weight(product, k) * p);
    }
    return true;
  }

  /** A product that is a factor of another could not be opened; trying again would recurse. */
  private void timesFlat(int node, double power) {
    int core = dag.isMultiple(node) ? dag.argument(node) : node;
    if (dag.kind(core) == NodeKind.PRODUCT && !Reals.isInteger(Reals.tidy(power))) {
      factors.add(node, Reals.tidy(power));
    } else {
      times(node, power);
    }
  }

  /**
   * Whether this exponent would lose the condition base ≥ 0 that a root imposes, as in sqrt(x)² =
   * x.
   */
  private boolean losesDomain(int base, double power) {
    return dag.lower(base) < 0 && Reals.isInteger(Reals.tidy(power));
  }

  /** Writes a sum as a multiple of an earlier factor where it is one, so that the two merge. */
  private void addFactor(int node, double p) {
    for (int k = 0;
        dag.kind(node) == NodeKind.SUM && k < Math.min(factors.size, MOST_COMPARED);
        k++) {
      double ratio = algebra.ratio(node, factors.node[k]);
      if (ratio > 0 || (ratio < 0 && Reals.isInteger(p))) {
        coefficient *= Math.pow(ratio, p);
        factors.add(factors.node[k], p);
        return;
      }
    }
    factors.add(node, p);
  }

  /** x² · |x|^p is one power of |x|. */
  private boolean absorbEvenPowersIntoAbs() {
    boolean absorbed = false;
    for (int k = 0; k < factors.size && factors.size <= MOST_COMPARED; k++) {
      for (int other = 0;
          dag.kind(factors.node[k]) == NodeKind.ABS && other < factors.size;
          other++) {
        if (factors.node[other] == dag.argument(factors.node[k])
            && Reals.isEven(factors.weight[other])) {
          factors.node[other] = factors.node[k];
          absorbed = true;
        }
      }
    }
    return absorbed;
  }

  private void merge() {
    factors.sort();
    int kept = 0;
    for (int k = 0; k < factors.size; k++) {
      int node = factors.node[k];
      double power = factors.weight[k];
      if (kept > 0 && factors.node[kept - 1] == node) {
        double earlier = factors.weight[kept - 1];
        if (Reals.isInteger(power) || !losesDomain(node, power + earlier)) {
          power = Reals.tidy(power + earlier);
          kept--;
        }
      }
      if (power != 0) {
        factors.node[kept] = node;
        factors.weight[kept++] = power;
      }
    }
    factors.size = kept;
  }
}
