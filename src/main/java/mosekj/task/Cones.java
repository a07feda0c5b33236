package mosekj.task;

import java.util.Arrays;

/**
 * Affine conic constraints. Cone k holds rows start[k] .. start[k + 1] of Fx + offset.
 *
 * @param weight for each row, its weight if it is on the left side of a power cone, else 0
 */
public record Cones(ConeKind[] kind, int[] start, Matrix linear, double[] offset, double[] weight) {
  public static final Cones NONE =
      new Cones(new ConeKind[0], new int[1], Matrix.EMPTY, new double[0], new double[0]);

  public int count() {
    return kind.length;
  }

  public int size(int cone) {
    return start[cone + 1] - start[cone];
  }

  /** The weights of the left side of a power or geometric-mean cone. */
  public double[] leftWeights(int cone) {
    if (kind[cone] == ConeKind.GEOMETRIC_MEAN) {
      double[] ones = new double[size(cone) - 1];
      Arrays.fill(ones, 1);
      return ones;
    }
    return Arrays.copyOfRange(weight, start[cone], start[cone + 1] - 1);
  }
}
