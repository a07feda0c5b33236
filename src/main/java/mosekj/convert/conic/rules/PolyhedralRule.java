package mosekj.convert.conic.rules;

import java.util.Arrays;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;

/** t ≥ |x|, t ≥ max xᵢ, and convex or concave piecewise-linear terms: one row for each piece. */
public final class PolyhedralRule implements Rule {
  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    NodeKind kind = dag.kind(node);
    if (kind == NodeKind.PIECEWISE && dag.polyline(node).bends(side.sign())) {
      int[] lines = new int[dag.polyline(node).pieces()];
      Arrays.setAll(lines, k -> algebra.line(dag.polyline(node), k, dag.argument(node)));
      plans.add(rows(algebra, "convex piecewise-linear term, linear rows", lines, side, t));
    } else if (kind == NodeKind.ABS && side == Side.ABOVE) {
      int[] lines = {dag.argument(node), algebra.negate(dag.argument(node))};
      plans.add(rows(algebra, "abs, linear rows", lines, side, t));
    } else if (kind == NodeKind.MAX && side == Side.ABOVE) {
      plans.add(rows(algebra, "max or min, linear rows", dag.children(node), side, t));
    }
  }

  private static Plan rows(Algebra algebra, String form, int[] lines, Side side, int t) {
    Plan plan = new Plan(form).simplifying(true);
    for (int line : lines) {
      plan.nonpositive(algebra.sum().add(side.sign(), line).add(-side.sign(), t).build());
    }
    return plan;
  }
}
