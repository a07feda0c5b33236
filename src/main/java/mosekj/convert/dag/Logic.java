package mosekj.convert.dag;

import java.util.Arrays;
import mosekj.convert.scalar.Reals;

/**
 * Builds conditions in normal form. A condition is a logical node, a binary variable, or the number
 * 0 or 1. The only comparisons are ≤ 0 and = 0: a strict one is the negation of its opposite.
 */
public final class Logic {
  private final Algebra algebra;
  private final Dag dag;
  private final Simplifications simplify;
  private final int never;
  private final int always;

  public Logic(Algebra algebra, Simplifications simplify) {
    this.algebra = algebra;
    this.dag = algebra.dag();
    this.simplify = simplify;
    never = algebra.constant(0);
    always = algebra.constant(1);
  }

  public int of(boolean value) {
    return value ? always : never;
  }

  /** Whether the node is a condition as it stands. */
  public boolean isCondition(int node) {
    return dag.kind(node).isLogical() || isBinaryColumn(node) || node == always || node == never;
  }

  /** Whether the node is a binary column that needs no definition. */
  public boolean isBinaryColumn(int node) {
    NodeKind kind = dag.kind(node);
    return (kind == NodeKind.VARIABLE || kind == NodeKind.FRESH || kind == NodeKind.BIT)
        && dag.isZeroOrOne(node);
  }

  /** A number is true unless it is zero. */
  public int truth(int node) {
    return isCondition(node) ? node : not(isZero(node));
  }

  /** A condition as a number; a negation becomes 1 - b, so that it shares b's column. */
  public int number(int condition) {
    return dag.kind(condition) == NodeKind.NOT && !dag.guardsPartial(condition)
        ? algebra.minus(always, dag.argument(condition))
        : condition;
  }

  public int not(int condition) {
    if (dag.isConstant(condition)) {
      return of(condition == never);
    }
    return dag.kind(condition) == NodeKind.NOT
        ? dag.argument(condition)
        : dag.unary(NodeKind.NOT, condition, 0);
  }

  public int atMost(int a, int b) {
    return isNonpositive(algebra.minus(a, b));
  }

  public int below(int a, int b) {
    return not(atMost(b, a));
  }

  public int equal(int a, int b) {
    return isZero(algebra.minus(a, b));
  }

  public int isNonpositive(int node) {
    if (decides(node, simplify.decideInequalities())) {
      double noise = dag.isConstant(node) ? 1e-15 : 0;
      if (dag.upper(node) <= noise || dag.lower(node) > Reals.ROUNDING) {
        return of(dag.upper(node) <= noise);
      }
    }
    Lattice lattice = simplify.roundInequalities() ? Lattice.of(algebra, node) : null;
    if (lattice == null) {
      return dag.unary(NodeKind.LE, node, 0);
    }
    double limit = Reals.floor(lattice.root());
    int multiplier = lattice.multiplier();
    return leadsNegative(multiplier)
        ? not(integerAtMost(algebra.negate(multiplier), -limit - 1))
        : integerAtMost(multiplier, limit);
  }

  public int isZero(int node) {
    boolean decides = decides(node, simplify.decideEqualities());
    if (decides && (dag.lower(node) > Reals.ROUNDING || dag.upper(node) < -Reals.ROUNDING)) {
      return never;
    }
    if (decides && dag.range(node).magnitude() <= 1e-15) {
      return always;
    }
    if (vanishesByCases(node)) {
      int[] cases = dag.children(dag.isMultiple(node) ? dag.argument(node) : node);
      for (int k = 0; k < cases.length; k++) {
        cases[k] = dag.range(cases[k]).contains(0) ? isZero(withoutAbs(cases[k])) : never;
      }
      return or(cases);
    }
    int oriented = leadsNegative(node) ? algebra.negate(node) : node;
    Lattice lattice = Lattice.of(algebra, oriented);
    if (lattice == null) {
      return dag.unary(NodeKind.EQ, oriented, 0);
    }
    double value = Math.rint(lattice.root());
    if (Math.abs(lattice.root() - value) > Reals.ROUNDING) {
      return decides ? never : dag.unary(NodeKind.EQ, oriented, 0);
    }
    int multiplier = lattice.multiplier();
    if (simplify.binaryEqualities() && isCondition(multiplier) && (value == 0 || value == 1)) {
      return value == 1 ? multiplier : not(multiplier);
    }
    return dag.unary(NodeKind.EQ, algebra.shift(multiplier, -value), 0);
  }

  /**
   * Whether the node is a product that is 0 just where one of its affine factors is. Two of them
   * must be other than bounded integers, or the product has an exact form of its own.
   */
  public boolean vanishesByCases(int node) {
    int product = dag.isMultiple(node) ? dag.argument(node) : node;
    if (dag.kind(product) != NodeKind.PRODUCT || dag.isPartial(node)) {
      return false;
    }
    int continuous = 0;
    for (int k = 0; k < dag.count(product); k++) {
      int factor = dag.child(product, k);
      if (!dag.isAffine(withoutAbs(factor)) && dag.range(factor).contains(0)) {
        return false;
      }
      continuous += dag.isIntegral(factor) && dag.range(factor).isBounded() ? 0 : 1;
    }
    return continuous > 1;
  }

  private int withoutAbs(int node) {
    return dag.kind(node) == NodeKind.ABS ? dag.argument(node) : node;
  }

  public int and(int... conditions) {
    return join(NodeKind.AND, always, conditions);
  }

  public int or(int... conditions) {
    return join(NodeKind.OR, never, conditions);
  }

  /** If the first condition holds then the second does, else the third. */
  public int implies(int condition, int consequence, int alternative) {
    int forward = or(not(condition), consequence);
    return alternative == always ? forward : and(forward, or(condition, alternative));
  }

  public int allDifferent(int... nodes) {
    return nodes.length < 2 ? always : dag.list(NodeKind.ALLDIFF, 0, nodes);
  }

  /** A numeric if-then-else. */
  public int choose(int condition, int then, int otherwise) {
    if (dag.isConstant(condition) || then == otherwise) {
      return condition == never ? otherwise : then;
    }
    int step = algebra.minus(then, otherwise);
    if (dag.isConstant(step) && !dag.isPartial(then) && !dag.isPartial(otherwise)) {
      return algebra.sum().add(1, otherwise).add(dag.constant(step), number(condition)).build();
    }
    return dag.list(NodeKind.IF, 0, condition, then, otherwise);
  }

  /** Replacing a comparison by true or false would lose the domain of a partial function in it. */
  private boolean decides(int node, boolean wanted) {
    return (wanted || dag.isConstant(node)) && !dag.isPartial(node);
  }

  private boolean leadsNegative(int node) {
    return dag.kind(node) == NodeKind.SUM && dag.count(node) > 0 && dag.weight(node, 0) < 0;
  }

  private int integerAtMost(int node, double limit) {
    return limit == 0 && isCondition(node)
        ? not(node)
        : dag.unary(NodeKind.LE, algebra.shift(node, -limit), 0);
  }

  private int join(NodeKind kind, int neutral, int[] conditions) {
    int[] sorted = conditions.clone();
    Arrays.sort(sorted);
    int kept = 0;
    for (int condition : sorted) {
      if (dag.isConstant(condition) && condition != neutral) {
        return condition;
      }
      if (condition != neutral && (kept == 0 || sorted[kept - 1] != condition)) {
        sorted[kept++] = condition;
      }
    }
    return kept == 0
        ? neutral
        : kept == 1 ? sorted[0] : dag.list(kind, 0, Arrays.copyOf(sorted, kept));
  }
}
