package mosekj.convert.factorable;

import mosekj.convert.analysis.Side;

/** The product of two different columns. */
public record ProductTerm(int result, Side side, int left, int right) implements NonconvexTerm {
  @Override
  public int[] arguments() {
    return new int[] {left, right};
  }

  @Override
  public double value(double[] point) {
    return point[left] * point[right];
  }

  /** The factor that is not the given one. */
  public int other(int factor) {
    return factor == left ? right : left;
  }
}
