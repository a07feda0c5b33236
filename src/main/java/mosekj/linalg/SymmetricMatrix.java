package mosekj.linalg;

/** The lower triangle of a sparse matrix: first[k] ≥ second[k], each pair at most once. */
public record SymmetricMatrix(int[] first, int[] second, double[] value) {
  public int size() {
    return value.length;
  }
}
