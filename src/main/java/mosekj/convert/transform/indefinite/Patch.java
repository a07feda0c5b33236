package mosekj.convert.transform.indefinite;

import java.util.List;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.quadratic.Blocks;
import mosekj.convert.quadratic.Expansion;
import mosekj.linalg.Form;
import org.jspecify.annotations.Nullable;

/**
 * What is added to a quadratic to make it convex, or concave: a share of each of its own squares.
 *
 * @param squares the node that is added
 * @param share the largest among the blocks of the quadratic
 */
record Patch(Site site, int squares, double share) {
  /**
   * Null if nothing is a hair off. A root or a quotient needs its base to be a sum of squares, so
   * there the linear terms and the constant are mended along with the rest.
   */
  static @Nullable Patch of(Algebra algebra, Site site, double tolerance) {
    Form whole = site.isBase() ? Expansion.homogeneous(algebra, site.node()) : null;
    Patch patch = whole == null ? null : of(algebra, site, List.of(whole), tolerance);
    return patch != null ? patch : of(algebra, site, Blocks.of(algebra, site.node()), tolerance);
  }

  private static @Nullable Patch of(
      Algebra algebra, Site site, List<Form> forms, double tolerance) {
    SumBuilder squares = algebra.sum();
    double largest = 0;
    for (Form form : forms) {
      Oriented oriented = Oriented.of(form, site.side());
      double share = oriented.missingShare(tolerance);
      if (share > 0 && share <= tolerance) {
        largest = Math.max(largest, share);
        double[] diagonal = oriented.diagonal();
        for (int k = 0; k < diagonal.length; k++) {
          int leaf = form.leaves()[k];
          int square = leaf == Form.ONE ? algebra.constant(1) : algebra.power(leaf, 2);
          squares.add(oriented.sign() * share * diagonal[k], square);
        }
      }
    }
    return largest == 0 ? null : new Patch(site, squares.build(), largest);
  }
}
