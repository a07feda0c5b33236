package mosekj.convert.conic;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.rules.Cone;
import mosekj.convert.conic.rules.JointTermsRule;
import mosekj.convert.conic.rules.Plan;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Scaling;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.ConeWriter;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.SumRewriter;
import org.jspecify.annotations.Nullable;

/** Writes the epigraph or hypograph of a node, by a plan of the conic rules. */
public final class ConicLowering implements SumRewriter {
  private final Emitter emitter;
  private final Curvature curvature;
  private final ConeWriter cones;

  public ConicLowering(Emitter emitter, Curvature curvature, ConeWriter cones) {
    this.emitter = emitter;
    this.curvature = curvature;
    this.cones = cones;
  }

  /** Writes a sum as its convex plan says. If it has none, some of its terms may still join. */
  @Override
  public int rewritten(int node, Side side) {
    if (side == Side.BOTH || !curvature.hasPlansAsSum(node, side)) {
      return node;
    }
    if (!curvature.isConvex(node, side)) {
      int joined =
          JointTermsRule.join(
              emitter.algebra(),
              node,
              side,
              (group, whole) ->
                  !curvature.isConvexByTerms(group, side) && curvature.isConvex(whole, side));
      if (joined != node) {
        emitter.journal().recognised(node, JointTermsRule.FORM);
      }
      return joined;
    }
    Plan plan = curvature.convexPlan(node, side);
    if (plan == null) {
      return node;
    }
    emitter.journal().recognised(node, plan.description());
    return rewritten(plan.identity, side);
  }

  /** Succeeds if the whole expression is convex (ABOVE) or concave (BELOW). */
  public boolean tieConvex(int node, Side side) {
    if (side == Side.BOTH) {
      return false;
    }
    Plan plan = curvature.convexPlan(node, side);
    if (plan != null) {
      apply(node, side, plan);
      return true;
    }
    return curvature.isConvex(node, side) && tieQuadratic(node, side);
  }

  /** Succeeds if the outermost operation is convex on this side, or can be rewritten away. */
  public boolean tieOutermost(int node, Side side) {
    Plan plan = curvature.simplifyingPlan(node, side == Side.BOTH ? Side.ABOVE : side);
    if (plan != null && (side != Side.BOTH || plan.identity != Plan.NO_IDENTITY)) {
      apply(node, side, plan);
      return true;
    }
    return tieQuadratic(node, side);
  }

  private boolean tieQuadratic(int node, Side side) {
    if (emitter.convexPart(node, side) == null) {
      return false;
    }
    emitter.tie(node, node, side);
    return true;
  }

  private void apply(int node, Side side, Plan plan) {
    emitter.journal().recognised(node, plan.description());
    Algebra algebra = emitter.algebra();
    Scaling scaling = algebra.dag().divisors().within(node);
    double unit = scaling == null ? 1 : scaling.unitOf(node);
    emitter.auxiliaries().measure(node, unit);
    if (plan.identity != Plan.NO_IDENTITY) {
      passOn(scaling, plan.identity);
      emitter.tie(node, plan.identity, side, unit);
    }
    for (int k = 0; k < plan.nonpositive.size(); k++) {
      int row = plan.nonpositive.getInt(k);
      passOn(scaling, row);
      emitter.requireNonpositive(
          scaling == null ? row : algebra.scale(1 / scaling.unitOf(row), row));
    }
    for (int k = 0; k < plan.zero.size(); k++) {
      emitter.requireZero(plan.zero.getInt(k));
    }
    for (Cone planned : plan.cones) {
      Cone cone = scaling == null ? planned : ConeBalance.of(algebra, planned, scaling);
      List<Affine> coordinates = new ArrayList<>(cone.coordinates().length);
      for (int k = 0; k < cone.coordinates().length; k++) {
        int coordinate = cone.coordinates()[k];
        passOn(scaling, coordinate);
        coordinates.add(
            cone.isMagnitude(k)
                ? emitter.magnitude(coordinate)
                : emitter.affine(coordinate, cone.side(k)));
      }
      cones.write(cone.kind(), coordinates, cone.weights());
    }
  }

  private void passOn(@Nullable Scaling scaling, int expression) {
    if (scaling != null) {
      emitter.algebra().dag().divisors().passOn(scaling, expression);
    }
  }
}
