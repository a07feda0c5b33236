package mosekj.task;

/** Where a variable, or the body of a row, stands in a basis. In the order of AMPL's .sstatus. */
public enum BasisStatus {
  UNKNOWN,
  BASIC,
  SUPERBASIC,
  AT_LOWER,
  AT_UPPER,
  FIXED;

  /** The nearest status that an item with these bounds can have. */
  public BasisStatus within(double lower, double upper) {
    if (this == BASIC || this == UNKNOWN) {
      return this;
    }
    if (lower >= upper) {
      return FIXED;
    }
    boolean hasLower = lower > Double.NEGATIVE_INFINITY;
    boolean hasUpper = upper < Double.POSITIVE_INFINITY;
    if (this == SUPERBASIC || !(hasLower || hasUpper)) {
      return SUPERBASIC;
    }
    return hasUpper && (this == AT_UPPER || !hasLower) ? AT_UPPER : AT_LOWER;
  }
}
