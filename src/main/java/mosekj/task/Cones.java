package mosekj.task;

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
}
