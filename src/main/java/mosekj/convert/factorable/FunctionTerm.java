package mosekj.convert.factorable;

import mosekj.convert.analysis.Side;

/** A smooth function of one column. */
public record FunctionTerm(int result, Side side, Formula function, int argument)
    implements NonconvexTerm {
  @Override
  public int[] arguments() {
    return new int[] {argument};
  }

  @Override
  public double value(double[] point) {
    return function.value(point[argument]);
  }
}
