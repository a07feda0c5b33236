package mosekj.convert.dag;

import mosekj.convert.scalar.Polyline;
import mosekj.convert.scalar.Univariate;

/** The kinds of node in the normal form. Truth values are 1 and 0. */
public enum NodeKind {
  /** A variable of the model; the node's number is its column. */
  VARIABLE,
  /** constant + Σ weight · child, where no child is a sum. A number is a sum of no children. */
  SUM,
  /** Π child ^ weight. */
  PRODUCT,
  /** A {@link Univariate} of the child. */
  FUNCTION,
  ABS,
  MAX,
  /** A {@link Polyline} of the child. */
  PIECEWISE,
  FLOOR,
  /** Condition, then-value, else-value. */
  IF,
  /** child ≤ 0. */
  LE,
  /** child = 0. */
  EQ,
  NOT,
  AND,
  OR,
  ALLDIFF,
  /** The child in an auxiliary column of its own, which is not merged into sums or products. */
  HELD,
  /** The same, tied to the child on both sides whatever the model needs. */
  PINNED,
  /**
   * The child's auxiliary column, as a plain variable. Using it does not tie the column to the
   * child.
   */
  ALIAS,
  /** A new variable. The child gives only its bounds, integrality and start value. */
  FRESH,
  /** One binary digit of a nonnegative integer child. */
  BIT,
  /** Something that no rule converts; using it is refused. */
  UNSUPPORTED;

  public boolean isLogical() {
    return switch (this) {
      case LE, EQ, NOT, AND, OR, ALLDIFF -> true;
      default -> false;
    };
  }
}
