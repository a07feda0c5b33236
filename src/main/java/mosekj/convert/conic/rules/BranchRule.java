package mosekj.convert.conic.rules;

import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.match.OneArgument;
import mosekj.convert.conic.match.Piece;
import mosekj.convert.conic.match.Polynomial;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Polyline;
import org.jspecify.annotations.Nullable;

/**
 * A function of one argument r that has branches and is convex as a whole, such as Huber's. The
 * argument is split into one step within each piece, and t is at least the sum of what the steps
 * add to the function. Since the slope never falls, the cheapest split fills the pieces in order.
 */
public final class BranchRule implements Rule {
  @Override
  public void propose(Algebra algebra, int node, Side side, int t, List<Plan> plans) {
    OneArgument function =
        algebra.dag().kind(node) == NodeKind.SUM ? null : OneArgument.of(algebra.dag(), node);
    if (function == null || !function.hasBranches()) {
      return;
    }
    List<Piece> pieces = Piece.bending(function, side.sign());
    if (pieces.isEmpty()) {
      return;
    }
    String form = (side == Side.ABOVE ? "convex" : "concave") + " as a whole";
    int r = function.argument();
    Polyline lines = polyline(pieces);
    if (pieces.size() == 1) {
      plans.add(Plan.identity(form + ", one branch", pieces.get(0).branch().at(algebra, 0, r)));
    } else if (lines != null) {
      plans.add(Plan.identity(form + ", linear pieces", algebra.piecewise(lines, r)));
    } else {
      plans.add(bySteps(algebra, new Plan(form + ", piece by piece"), pieces, r, side, t));
    }
  }

  /** Each step starts at the point of its piece that is nearest to r = 0, to keep numbers small. */
  private static Plan bySteps(
      Algebra algebra, Plan plan, List<Piece> pieces, int r, Side side, int t) {
    SumBuilder excess = algebra.sum().add(-1, t);
    SumBuilder gap = algebra.sum().add(-1, r);
    int home = 0;
    while (home < pieces.size() - 1 && pieces.get(home).span().upper() < 0) {
      home++;
    }
    for (int k = 0; k < pieces.size(); k++) {
      Piece piece = pieces.get(k);
      Interval span = piece.span();
      double start = Math.max(span.lower(), Math.min(span.upper(), 0));
      // The outer ends are bounds of r. They are not imposed, or they could take a row's dual.
      boolean hasLeft = k > 0;
      boolean hasRight = k < pieces.size() - 1;
      int clamped = hasLeft ? algebra.max(r, algebra.constant(span.lower())) : r;
      clamped = hasRight ? algebra.min(clamped, algebra.constant(span.upper())) : clamped;
      int step = algebra.alias(algebra.held(algebra.shift(clamped, -start)));
      if (hasLeft) {
        plan.nonpositive(algebra.sum().add(span.lower() - start).add(-1, step).build());
      }
      if (hasRight) {
        plan.nonpositive(algebra.shift(step, start - span.upper()));
      }
      gap.add(1, step).add(k == home ? start : 0);
      excess.add(1, piece.branch().at(algebra, start, step));
      if (k != home) {
        excess.add(-1, piece.branch().at(algebra, start, algebra.constant(0)));
      }
    }
    return plan.zero(gap.build()).nonpositive(algebra.scale(side.sign(), excess.build()));
  }

  /** Null unless every piece is linear. */
  private static @Nullable Polyline polyline(List<Piece> pieces) {
    int count = pieces.size();
    Polyline lines = new Polyline(new double[count], new double[count], new double[count - 1]);
    for (int k = 0; k < count; k++) {
      Polynomial line = pieces.get(k).branch().polynomial();
      if (line == null || line.degree() > 1) {
        return null;
      }
      lines.slope()[k] = line.coefficient(1);
      lines.intercept()[k] = line.coefficient(0);
      if (k > 0) {
        lines.breakpoint()[k - 1] = pieces.get(k).span().lower();
      }
    }
    return lines;
  }
}
