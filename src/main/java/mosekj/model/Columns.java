package mosekj.model;

/** The variables. A missing bound is infinite. */
public record Columns(double[] lower, double[] upper, boolean[] integer) {
  public int count() {
    return lower.length;
  }
}
