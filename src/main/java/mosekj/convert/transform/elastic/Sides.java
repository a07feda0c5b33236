package mosekj.convert.transform.elastic;

import mosekj.convert.Origin;
import mosekj.model.Evaluator;
import mosekj.model.Model;

/**
 * Numbers the bounds of a model, finite or not. The rows come first and then the variables, each
 * with its lower side before its upper.
 */
public record Sides(Model model) {
  public int count() {
    return 2 * (model.rows().count() + model.columns().count());
  }

  /** The lower side; the upper one is the next. */
  public int ofRow(int row) {
    return 2 * row;
  }

  /** The lower side; the upper one is the next. */
  public int ofVariable(int variable) {
    return 2 * (model.rows().count() + variable);
  }

  public boolean isRow(int side) {
    return side < 2 * model.rows().count();
  }

  public static boolean isUpper(int side) {
    return side % 2 == 1;
  }

  /** The direction in which a side gives way: 1 for an upper one, -1 for a lower. */
  public static int outward(int side) {
    return isUpper(side) ? 1 : -1;
  }

  /** The index of the row, or of the variable. */
  public int index(int side) {
    return side / 2 - (isRow(side) ? 0 : model.rows().count());
  }

  public Origin origin(int side) {
    return new Origin(isRow(side) ? Origin.Kind.ROW : Origin.Kind.VARIABLE, index(side));
  }

  public String name(int side) {
    return origin(side).name(model.names());
  }

  public double bound(int side) {
    if (isRow(side)) {
      return (isUpper(side) ? model.rows().upper() : model.rows().lower())[index(side)];
    }
    return (isUpper(side) ? model.columns().upper() : model.columns().lower())[index(side)];
  }

  /** Whether the other side of the item has the same bound. */
  public boolean isEquality(int side) {
    return bound(side) == bound(side ^ 1);
  }

  /** How far a point lies beyond each side, or 0; NaN where a value is missing or undefined. */
  public double[] excesses(double[] point, Evaluator values) {
    double[] excess = new double[count()];
    for (int lower = 0; lower < excess.length; lower += 2) {
      double value = isRow(lower) ? values.row(index(lower)) : point[index(lower)];
      for (int side = lower; side <= lower + 1; side++) {
        double bound = bound(side);
        excess[side] = Double.isFinite(bound) ? Math.max(0, outward(side) * (value - bound)) : 0;
      }
    }
    return excess;
  }
}
