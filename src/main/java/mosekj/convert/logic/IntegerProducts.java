package mosekj.convert.logic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import mosekj.convert.ConvertOptions;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Lattice;
import mosekj.convert.dag.Logic;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.ProductBuilder;
import mosekj.convert.emit.Emitter;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;

/**
 * Products with an integer factor. That factor becomes a sum of binaries, by its digits or by a
 * table of its powers, and a binary b times x in [l, u] is linear: l·b ≤ t ≤ u·b, and t = x where b
 * = 1.
 */
public final class IntegerProducts {
  /** A power of an integer with more values goes by digits, where it can. */
  private static final int LONGEST_PREFERRED_TABLE = 64;

  /** Three digits. */
  private static final int FEW_VALUES = 8;

  /** Past this bound on x a disjunction is the safer form, if the engine takes one. */
  private static final double LARGEST_LINEAR_BOUND = 1e6;

  private final Emitter emitter;
  private final Algebra algebra;
  private final Dag dag;
  private final Logic logic;
  private final Selections selections;
  private final Tables tables;
  private final Digits digits;
  private final int flags;

  public IntegerProducts(Emitter emitter, Logic logic, Selections selections, Tables tables) {
    this.emitter = emitter;
    this.algebra = emitter.algebra();
    this.dag = algebra.dag();
    this.logic = logic;
    this.selections = selections;
    this.tables = tables;
    digits = new Digits(emitter);
    flags = emitter.policy().get(ConvertOptions.PRODUCTS);
  }

  /** Whether this is a product of several factors in which each integer has many values. */
  public boolean isWide(int node) {
    boolean wide = dag.kind(node) == NodeKind.PRODUCT && dag.count(node) > 1;
    for (int k = 0; wide && k < dag.count(node); k++) {
      wide = tables.size(dag.child(node, k)) > FEW_VALUES;
    }
    return wide;
  }

  /** Succeeds if some factor is binary or a bounded integer. */
  public boolean tie(int node, Side side) {
    IntArrayList binaries = new IntArrayList();
    for (int k = 0; k < dag.count(node); k++) {
      if (dag.weight(node, k) > 0 && dag.isZeroOrOne(dag.child(node, k))) {
        binaries.add(k);
      }
    }
    if (binaries.size() >= 2 && (flags & (binaries.size() == 2 ? 2 : 4)) != 0) {
      return tieConjunction(node, binaries, side);
    }
    int position = flags != 0 && !binaries.isEmpty() ? binaries.getInt(0) : chooseFactor(node);
    if (position >= 0 && binaries.contains(position)) {
      tieSwitch(node, dag.child(node, position), algebra.cofactor(node, position), side);
      return true;
    }
    return position >= 0 ? tieExpansion(node, position, side) : tieQuotient(node);
  }

  /** t = x/k is t·k = x, for an integer k with too many values for a table. */
  private boolean tieQuotient(int node) {
    for (int k = 0; k < dag.count(node); k++) {
      int base = dag.child(node, k);
      if (dag.weight(node, k) == -1
          && !dag.range(base).contains(0)
          && tables.size(base) <= Digits.WIDEST) {
        emitter.journal().recognised(node, "quotient by an integer");
        emitter.auxiliaries().confine(node);
        emitter.auxiliaries().settle(node);
        emitter.requireZero(
            algebra.minus(
                algebra.spread(algebra.alias(node), inDigits(base)), algebra.cofactor(node, k)));
        return true;
      }
    }
    return false;
  }

  private boolean tieConjunction(int node, IntArrayList binaries, Side side) {
    IntArrayList conditions = new IntArrayList();
    ProductBuilder rest = algebra.product();
    for (int k = 0; k < dag.count(node); k++) {
      if (conditions.size() < binaries.size() && binaries.getInt(conditions.size()) == k) {
        conditions.add(logic.truth(dag.child(node, k)));
      } else {
        rest.times(dag.child(node, k), dag.weight(node, k));
      }
    }
    emitter.journal().recognised(node, "product of binaries, a conjunction");
    tieSwitch(node, logic.number(logic.and(conditions.toIntArray())), rest.build(), side);
    return true;
  }

  private void tieSwitch(int node, int binary, int value, Side side) {
    if (dag.isConstant(value) || dag.isConstant(binary)) {
      emitter.tie(node, algebra.times(binary, value), side);
      return;
    }
    emitter.journal().recognised(node, "product with a binary");
    Interval range = dag.range(value);
    if (!range.isBounded()
        || (range.magnitude() > LARGEST_LINEAR_BOUND && emitter.policy().admitsDisjunctions())) {
      selections.tieSwitched(node, logic.truth(binary), value, side);
      return;
    }
    int t = algebra.alias(node);
    for (Side half : side.halves()) {
      int sign = half.sign();
      double near = sign > 0 ? range.lower() : range.upper();
      double far = sign > 0 ? range.upper() : range.lower();
      emitter.requireNonpositive(algebra.sum().add(sign * near, binary).add(-sign, t).build());
      emitter.requireNonpositive(
          algebra
              .sum()
              .add(sign, value)
              .add(sign * far, binary)
              .add(-sign * far)
              .add(-sign, t)
              .build());
    }
  }

  /** The factor with the fewest values, or with cvt:prod=0 the first that will do; else -1. */
  private int chooseFactor(int node) {
    int best = -1;
    double fewest = Reals.INFINITY;
    for (int k = 0; k < dag.count(node); k++) {
      int base = dag.child(node, k);
      double size = tables.size(base);
      if (isPolynomial(node, k) && size > Digits.WIDEST && isSumOfIntegers(base)) {
        size = Digits.WIDEST;
      }
      boolean usable = size <= (isPolynomial(node, k) ? Digits.WIDEST : UnaryEncodings.MOST_VALUES);
      if (usable && size < fewest && (flags != 0 || best < 0)) {
        best = k;
        fewest = size;
      }
    }
    return best;
  }

  private boolean tieExpansion(int node, int position, Side side) {
    int base = dag.child(node, position);
    double exponent = dag.weight(node, position);
    boolean byTable =
        !isPolynomial(node, position)
            || (exponent > 1 && tables.size(base) <= LONGEST_PREFERRED_TABLE);
    int sum = byTable ? tables.tabulate(new Univariate(Op.POWER, exponent)::valueOrNaN, base) : -1;
    int rest = algebra.cofactor(node, position);
    if (sum < 0) {
      if (!isPolynomial(node, position)) {
        return false;
      }
      rest = algebra.product().times(rest, 1).times(base, exponent - 1).build();
      sum = tables.size(base) <= Digits.WIDEST ? inDigits(base) : base;
    }
    emitter.journal().recognised(node, "product with an integer");
    // With a column of its own, the cofactor is converted once, not once for each binary.
    boolean compound =
        dag.kind(rest) == NodeKind.PRODUCT
            || (dag.kind(rest) == NodeKind.SUM && !dag.isMultiple(rest));
    emitter.tie(node, algebra.spread(compound ? algebra.held(rest) : rest, sum), side);
    return true;
  }

  private int inDigits(int base) {
    Lattice lattice = Objects.requireNonNull(Lattice.of(algebra, base));
    int multiplier = lattice.multiplier();
    int expanded =
        dag.isZeroOrOne(multiplier) && multiplier != base ? multiplier : digits.expand(multiplier);
    return algebra.sum().add(lattice.step(), expanded).add(lattice.offset()).build();
  }

  private boolean isPolynomial(int node, int position) {
    return dag.weight(node, position) > 0 && Reals.isInteger(dag.weight(node, position));
  }

  /** Such a sum is multiplied out when its coefficients share no step. */
  private boolean isSumOfIntegers(int node) {
    boolean all = dag.kind(node) == NodeKind.SUM;
    for (int k = 0; all && k < dag.count(node); k++) {
      all = tables.size(dag.child(node, k)) <= Digits.WIDEST;
    }
    return all;
  }
}
