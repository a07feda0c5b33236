package mosekj.convert.conic.rules;

import mosekj.convert.analysis.Side;
import mosekj.task.ConeKind;

/**
 * A cone over nodes. Each slot is monotone, or a magnitude, or neither, and that alone decides what
 * may be composed with it: concave where more is better, convex where less is, else affine.
 *
 * @param weights those of the left side of a power or geometric-mean cone
 */
public record Cone(ConeKind kind, int[] coordinates, double[] weights) {
  /** Whether only the magnitude of a coordinate matters. */
  public boolean isMagnitude(int position) {
    return switch (kind) {
      case QUADRATIC -> position >= 1;
      case ROTATED -> position >= 2;
      case EXPONENTIAL -> false;
      case POWER, GEOMETRIC_MEAN -> position >= weights.length;
    };
  }

  /** The side on which any other coordinate may be replaced. */
  public Side side(int position) {
    if (kind != ConeKind.EXPONENTIAL || position == 0) {
      return Side.BELOW;
    }
    return position == 1 ? Side.BOTH : Side.ABOVE;
  }
}
