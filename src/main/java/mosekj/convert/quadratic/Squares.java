package mosekj.convert.quadratic;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.List;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.linalg.Factorization;
import mosekj.linalg.Form;

/** Proves sums nonnegative by completing squares. */
public final class Squares {
  private Squares() {}

  /**
   * An equal sum in which the constant and every term are nonnegative; -1 if none is found. For x²
   * + x·y + y² + 1 it is a sum of squares.
   */
  public static int nonnegativeTerms(Algebra algebra, int node) {
    return hasNonnegativeTerms(algebra.dag(), node) ? node : completed(algebra, node);
  }

  /** An equal sum in which all terms of degree up to 2 have become squares; else -1. */
  public static int completed(Algebra algebra, int node) {
    Int2IntMap known = algebra.dag().completedSquares();
    if (!known.containsKey(node)) {
      known.put(node, complete(algebra, node));
    }
    return known.get(node);
  }

  private static int complete(Algebra algebra, int node) {
    Dag dag = algebra.dag();
    Terms terms = new Terms(dag, node);
    SumBuilder result = algebra.sum();
    int polynomial = node;
    if (!dag.isAtMostQuadratic(node)) {
      SumBuilder low = algebra.sum().add(terms.constant());
      for (int k = 0; k < terms.count(); k++) {
        int term = terms.node(k);
        if (dag.isAtMostQuadratic(term)) {
          low.add(terms.weight(k), term);
        } else if (terms.weight(k) * dag.sign(term) > 0) {
          result.add(terms.weight(k), term);
        } else {
          return -1;
        }
      }
      polynomial = low.build();
    }
    Form form = Expansion.homogeneous(algebra, polynomial);
    List<Factorization.Square> squares = form == null ? null : Factorization.of(form);
    if (squares == null) {
      return -1;
    }
    for (Factorization.Square square : squares) {
      result.add(
          1, algebra.power(Expansion.combination(algebra, square.leaves(), square.weights()), 2));
    }
    return result.build();
  }

  public static boolean hasNonnegativeTerms(Dag dag, int node) {
    Terms terms = new Terms(dag, node);
    for (int k = 0; k < terms.count(); k++) {
      if (terms.weight(k) * dag.sign(terms.node(k)) <= 0) {
        return false;
      }
    }
    return terms.constant() >= 0;
  }

  /** Whether the node is the square of some node, affine or not. */
  public static boolean isSquare(Dag dag, int node) {
    return dag.count(node) == 1 && dag.kind(node) == NodeKind.PRODUCT && dag.weight(node, 0) == 2;
  }
}
