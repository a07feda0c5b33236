package mosekj.convert.conic.rules;

import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.match.Combination;
import mosekj.convert.conic.match.LogRatio;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.task.ConeKind;
import org.jspecify.annotations.Nullable;

/**
 * m · log(a/b) with affine a and b. If m = α·a - β·b, it is α·a·log(a/b) + β·b·log(b/a), and t ≥
 * a·log(a/b) is EXP(b, a, -t). This covers x·log x, x·(log x - log y), and both x·log(1 + x/y) and
 * y·log(1 + x/y).
 */
public final class EntropyRule implements Rule {
  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    Dag dag = algebra.dag();
    if (dag.kind(node) != NodeKind.PRODUCT
        || dag.count(node) != 2
        || dag.weight(node, 0) != 1
        || dag.weight(node, 1) != 1) {
      return;
    }
    int first = dag.isAffine(dag.child(node, 0)) ? 0 : 1;
    int m = dag.child(node, first);
    LogRatio log = dag.isAffine(m) ? LogRatio.of(algebra, dag.child(node, 1 - first)) : null;
    double[] mix = log == null ? null : mix(algebra, m, log.a(), log.b());
    if (log == null || mix == null) {
      return;
    }
    double alpha = side.sign() * log.weight() * mix[0];
    double beta = -side.sign() * log.weight() * mix[1];
    if (alpha < 0 || beta < 0) {
      return;
    }
    // The upper bound on the entropy terms: sign · (t - m · rest).
    int room =
        algebra.sum().add(side.sign(), t).add(-side.sign(), algebra.times(m, log.rest())).build();
    Plan plan = new Plan("relative entropy");
    if (alpha > 0 && beta > 0) {
      int value = algebra.times(log.b(), algebra.log(algebra.divide(log.b(), log.a())));
      int second = algebra.alias(algebra.held(value));
      plan.cone(ConeKind.EXPONENTIAL, log.a(), log.b(), algebra.negate(second));
      room = algebra.sum().add(1, room).add(-beta, second).build();
    }
    plans.add(
        alpha > 0
            ? plan.cone(ConeKind.EXPONENTIAL, log.b(), log.a(), algebra.scale(-1 / alpha, room))
            : plan.cone(ConeKind.EXPONENTIAL, log.a(), log.b(), algebra.scale(-1 / beta, room)));
  }

  /** The two weights that make m of a and b, by least squares; null if they do not. */
  private static double @Nullable [] mix(Algebra algebra, int m, int a, int b) {
    Dag dag = algebra.dag();
    double aa = Combination.dot(dag, a, a);
    double ab = Combination.dot(dag, a, b);
    double bb = Combination.dot(dag, b, b);
    double ma = Combination.dot(dag, m, a);
    double mb = Combination.dot(dag, m, b);
    double determinant = aa * bb - ab * ab;
    double[][] candidates = {
      {ma / aa, 0},
      {0, mb / bb},
      {(ma * bb - mb * ab) / determinant, (mb * aa - ma * ab) / determinant}
    };
    for (double[] mix : candidates) {
      int error = algebra.sum().add(1, m).add(-mix[0], a).add(-mix[1], b).build();
      if (Combination.dot(dag, error, error) <= 1e-24 * Combination.dot(dag, m, m)) {
        return mix;
      }
    }
    return null;
  }
}
