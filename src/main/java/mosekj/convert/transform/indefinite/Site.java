package mosekj.convert.transform.indefinite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mosekj.convert.Origin;
import mosekj.convert.analysis.Directions;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.ModelDirections;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.quadratic.Expansion;
import org.jspecify.annotations.Nullable;

/**
 * A node with quadratic terms, at any depth of the objective or a row.
 *
 * @param item one of those that contain it
 * @param side ABOVE if the model needs it convex, and BELOW if concave
 * @param isBase whether it is the base of a power, as under a square root
 */
record Site(int node, Origin item, Side side, boolean isBase) {
  /** Inner ones come first. */
  static List<Site> all(NormalizedModel normal) {
    Dag dag = normal.dag;
    @Nullable Origin[] items = new Origin[dag.size()];
    BitSet wholes = new BitSet();
    for (int row = normal.body.length - 1; row >= 0; row--) {
      if (normal.body[row] != NormalizedModel.LINEAR && normal.model.rows().complement()[row] < 0) {
        items[normal.body[row]] = new Origin(Origin.Kind.ROW, row);
        wholes.set(normal.body[row]);
      }
    }
    items[normal.objective] = new Origin(Origin.Kind.OBJECTIVE, normal.objectiveIndex);
    wholes.set(normal.objective);
    BitSet bases = new BitSet();
    for (int node = items.length - 1; node >= 0; node--) {
      for (int k = 0; items[node] != null && k < dag.count(node); k++) {
        int child = dag.child(node, k);
        items[child] = items[child] == null ? items[node] : items[child];
        wholes.set(child, wholes.get(child) || dag.kind(node) != NodeKind.SUM);
        bases.set(child, bases.get(child) || dag.kind(node) == NodeKind.PRODUCT);
      }
    }
    List<Site> sites = new ArrayList<>();
    Directions directions = null;
    for (int node = wholes.nextSetBit(0); node >= 0; node = wholes.nextSetBit(node + 1)) {
      Origin item = items[node];
      if (item != null && hasQuadraticTerm(new Terms(dag, node))) {
        directions = directions == null ? ModelDirections.of(normal) : directions;
        boolean above = directions.needs(node, Side.ABOVE);
        boolean below = directions.needs(node, Side.BELOW);
        if (above || below) {
          Side side = above == below ? Side.BOTH : above ? Side.ABOVE : Side.BELOW;
          sites.add(new Site(node, item, side, bases.get(node)));
        }
      }
    }
    return sites;
  }

  private static boolean hasQuadraticTerm(Terms terms) {
    for (int k = 0; k < terms.count(); k++) {
      if (Expansion.isQuadratic(terms.dag(), terms.node(k))) {
        return true;
      }
    }
    return false;
  }
}
