package mosekj.convert.conic.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Regrouping;

/**
 * y · f with y of known sign. t ≥ y·f is t/y ≥ f, and cones are closed under scaling, so any plan
 * for f serves with t/y for t and everything multiplied by y. For f(x/y) the quotients cancel;
 * x·exp x becomes EXP(t, x, x²).
 */
public final class PerspectiveRule implements Rule {
  private final List<Rule> inner;

  public PerspectiveRule(List<Rule> inner) {
    this.inner = inner;
  }

  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    for (int k = 0;
        dag.kind(node) == NodeKind.PRODUCT && dag.count(node) <= 4 && k < dag.count(node);
        k++) {
      int factor = dag.child(node, k);
      int sign = dag.sign(factor);
      if (dag.weight(node, k) != 1 || sign == 0 || !dag.isAffine(factor)) {
        continue;
      }
      int f = algebra.cofactor(node, k);
      // A binary factor switches f off, which the discrete rules write better.
      if (dag.kind(f) == NodeKind.SUM || (dag.isZeroOrOne(factor) && !dag.isPartial(f))) {
        continue;
      }
      List<Plan> unscaled = new ArrayList<>();
      for (Rule rule : inner) {
        rule.propose(algebra, f, side.through(sign), algebra.divide(t, factor), unscaled);
      }
      for (Plan plan : unscaled) {
        plans.add(scaled(algebra, plan, algebra.scale(sign, factor), sign));
      }
    }
  }

  private static Plan scaled(Algebra algebra, Plan plan, int y, int sign) {
    Plan scaled = new Plan("perspective of " + plan.form);
    if (plan.identity != Plan.NO_IDENTITY) {
      scaled.identity = algebra.scale(sign, times(algebra, y, plan.identity));
    }
    for (Cone cone : plan.cones) {
      int[] coordinates = cone.coordinates().clone();
      Arrays.setAll(coordinates, k -> times(algebra, y, coordinates[k]));
      scaled.cones.add(new Cone(cone.kind(), coordinates, cone.weights()));
    }
    for (int row : plan.nonpositive) {
      scaled.nonpositive(times(algebra, y, row));
    }
    return scaled;
  }

  private static int times(Algebra algebra, int y, int node) {
    return Regrouping.apply(algebra, algebra.spread(y, node));
  }
}
