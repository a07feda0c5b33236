package mosekj.task;

/** Where a variable, or the body of a row, stands in a basis. In the order of AMPL's .sstatus. */
public enum BasisStatus {
  UNKNOWN,
  BASIC,
  SUPERBASIC,
  AT_LOWER,
  AT_UPPER,
  FIXED
}
