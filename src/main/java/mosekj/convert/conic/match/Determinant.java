package mosekj.convert.conic.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.quadratic.Expansion;
import mosekj.convert.quadratic.Squares;
import org.jspecify.annotations.Nullable;

/**
 * A quadratic written as a·b - ‖c‖² with affine entries, where a and b are nonnegative wherever the
 * quadratic is. With one c it is the determinant of the symmetric matrix [a c; c b].
 */
public record Determinant(int a, int b, int[] c) {
  /** The share by which rounding may leave a matrix of rank one indefinite. */
  private static final double ROUNDING = 1e-12;

  /** Null for any other node. The entries are those written, or else come from eigenvectors. */
  public static @Nullable Determinant of(Algebra algebra, int node) {
    Determinant written = asWritten(algebra, node);
    if (written != null || algebra.dag().isAffine(node)) {
      return written;
    }
    Hyperbolic form = Hyperbolic.of(algebra, algebra.negate(node));
    if (form == null || form.spokes().length == 0) {
      return null;
    }
    IntArrayList spokes = new IntArrayList(form.spokes());
    int last = spokes.popInt();
    return new Determinant(
        algebra.plus(form.axis(), last), algebra.minus(form.axis(), last), spokes.toIntArray());
  }

  /** Null unless the node is one product of two factors of known sign, less squares. */
  public static @Nullable Determinant asWritten(Algebra algebra, int node) {
    Dag dag = algebra.dag();
    Terms terms = new Terms(dag, node);
    if (dag.kind(node) != NodeKind.SUM || terms.constant() > 0) {
      return null;
    }
    int product = -1;
    IntArrayList c = new IntArrayList();
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      if (!Expansion.isQuadratic(dag, term)) {
        return null;
      } else if (Squares.isSquare(dag, term) && terms.weight(k) < 0) {
        c.add(algebra.scale(Math.sqrt(-terms.weight(k)), dag.argument(term)));
      } else if (product < 0 && dag.count(term) == 2) {
        product = k;
      } else {
        return null;
      }
    }
    if (terms.constant() < 0) {
      c.add(algebra.constant(Math.sqrt(-terms.constant())));
    }
    return product < 0
        ? null
        : oriented(algebra, terms.node(product), terms.weight(product), c.toIntArray());
  }

  /** One factor gives the other its sign, unless it can be 0. */
  private static @Nullable Determinant oriented(
      Algebra algebra, int product, double weight, int[] c) {
    Dag dag = algebra.dag();
    double root = Math.sqrt(Math.abs(weight));
    for (int sign = 1; sign >= -1; sign -= 2) {
      int a = algebra.scale(sign * root, dag.child(product, 0));
      int b = algebra.scale(sign * Math.copySign(root, weight), dag.child(product, 1));
      if (Math.min(dag.lower(a), dag.lower(b)) >= 0 || Math.max(dag.lower(a), dag.lower(b)) > 0) {
        return new Determinant(a, b, c);
      }
    }
    return null;
  }

  /** Whether the bounds, and the equalities that define entries, keep the matrix semidefinite. */
  public boolean isSemidefinite(Algebra algebra) {
    int[] entries = entries();
    if (isSemidefinite(algebra.dag(), entries)) {
      return true;
    }
    for (int k = 0; k < entries.length; k++) {
      entries[k] = algebra.dag().definingRows().substituted(algebra, entries[k]);
    }
    return isSemidefinite(algebra.dag(), entries);
  }

  /**
   * True if it is so at one corner of the bounds, and each variable adds a semidefinite matrix as
   * it leaves that corner. An information matrix is of this kind.
   */
  private static boolean isSemidefinite(Dag dag, int[] entries) {
    double[] corner = new double[entries.length];
    IntOpenHashSet variables = new IntOpenHashSet();
    for (int k = 0; k < entries.length; k++) {
      Terms terms = new Terms(dag, entries[k]);
      corner[k] = terms.constant();
      for (int at = 0; at < terms.count(); at++) {
        variables.add(terms.node(at));
      }
    }
    for (int variable : variables.toIntArray()) {
      double[] step = new double[entries.length];
      for (int k = 0; k < entries.length; k++) {
        step[k] = new Terms(dag, entries[k]).weightOf(variable);
      }
      int sign = step[0] + step[1] > 0 ? 1 : -1;
      double bound = sign > 0 ? dag.lower(variable) : dag.upper(variable);
      if (Double.isInfinite(bound) || !isSemidefinite(step, sign)) {
        return false;
      }
      for (int k = 0; k < entries.length; k++) {
        corner[k] = Polynomial.add(corner[k], bound * step[k]);
      }
    }
    return isSemidefinite(corner, 1);
  }

  private static boolean isSemidefinite(double[] entries, int sign) {
    double squares = 0;
    for (int k = 2; k < entries.length; k++) {
      squares += entries[k] * entries[k];
    }
    // Entries from eigenvectors carry rounding in proportion to the largest of them.
    double slack = ROUNDING * Math.abs(entries[0] + entries[1]);
    double a = sign * entries[0];
    double b = sign * entries[1];
    return Math.min(a, b) >= -slack && squares <= (a + slack) * (b + slack);
  }

  /** a, b and then each c. */
  public int[] entries() {
    IntArrayList entries = IntArrayList.of(a, b);
    entries.addElements(2, c);
    return entries.toIntArray();
  }

  /** The same determinant, with c + shear·b for c. */
  public Determinant sheared(Algebra algebra, double[] shear) {
    SumBuilder corner = algebra.sum().add(1, a);
    int[] moved = new int[c.length];
    for (int k = 0; k < c.length; k++) {
      corner.add(2 * shear[k], c[k]).add(shear[k] * shear[k], b);
      moved[k] = algebra.sum().add(1, c[k]).add(shear[k], b).build();
    }
    return new Determinant(corner.build(), b, moved);
  }

  public Determinant swapped() {
    return new Determinant(b, a, c);
  }
}
