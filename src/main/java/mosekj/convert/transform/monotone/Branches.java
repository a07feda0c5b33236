package mosekj.convert.transform.monotone;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Univariate;
import mosekj.convert.transform.monotone.Unwrapping.Condition;
import mosekj.model.Op;
import org.jspecify.annotations.Nullable;

/**
 * Unwraps a function of one argument. The bounds need not prove that the argument stays on one
 * branch. To maximize 1/g, minimize g: if the least g is positive, then every g is.
 */
final class Branches {
  private Branches() {}

  /**
   * Null if the function has no such branch.
   *
   * @param node the function at the argument
   * @param range that of the argument
   */
  static @Nullable Unwrapping unwrap(
      int node, Univariate function, int argument, Interval range, boolean maximize) {
    Interval defined = range.meet(function.domain());
    if (defined.isEmpty() || function.op() == Op.PRECISION) {
      return null;
    }
    Interval branch = function.trend(defined) != 0 ? defined : defined.meet(Interval.NONNEGATIVE);
    if (!(branch.width() > 0) || function.trend(branch) == 0 || isFlat(function)) {
      return null;
    }
    Layer layer = new Layer(function, branch, 1, 0);
    int push = layer.rises() == maximize ? 1 : -1;
    double ahead = push > 0 ? branch.upper() : branch.lower();
    double behind = push > 0 ? branch.lower() : branch.upper();
    List<Condition> conditions = new ArrayList<>();
    boolean isPole = Double.isFinite(ahead) && Double.isNaN(function.valueOrNaN(ahead));
    if (isPole || ahead != (push > 0 ? range.upper() : range.lower())) {
      conditions.add(Condition.inside(argument, ahead, -push, isPole));
    }
    if (behind != (push > 0 ? range.lower() : range.upper())) {
      conditions.add(Condition.inside(argument, behind, push, false));
    }
    if (push > 0 && defined.lower() < branch.lower()) {
      // The branch that was left out must have nothing better.
      Interval values = function.range(new Interval(defined.lower(), branch.lower()));
      double rival = maximize ? values.upper() : values.lower();
      if (Double.isInfinite(rival)) {
        return null;
      }
      conditions.add(Condition.beyond(node, rival, maximize ? 1 : -1));
    }
    return new Unwrapping(layer, argument, conditions, true);
  }

  /** With the exponent 0, signpow is a step. */
  private static boolean isFlat(Univariate function) {
    return function.op() == Op.SIGNPOW && function.parameter() == 0;
  }
}
