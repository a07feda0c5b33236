package mosekj.convert.conic.rules;

import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;

/** Knows exact ways to write some kind of node with cones. */
public interface Rule {
  /**
   * Adds plans for t ≥ node if the side is ABOVE, or t ≤ node if it is BELOW, best first. Each must
   * be exact whatever the node's arguments are; whether they keep it convex is decided later.
   */
  void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans);
}
