package mosekj.task;

/** A status for each variable and each row of a task, or none at all. */
public record Basis(BasisStatus[] variables, BasisStatus[] rows) {
  public static final Basis NONE = new Basis(new BasisStatus[0], new BasisStatus[0]);

  public boolean isEmpty() {
    return variables.length == 0 && rows.length == 0;
  }

  /**
   * This basis with a status that fits the bounds for every item. A row without one is basic and a
   * variable without one rests on the bound nearer to 0, which is what a newly added item needs.
   */
  public Basis fittedTo(Task task) {
    Variables columns = task.variables();
    Constraints constraints = task.constraints();
    return new Basis(
        fitted(variables, false, columns.lower(), columns.upper()),
        fitted(rows, true, constraints.lower(), constraints.upper()));
  }

  private static BasisStatus[] fitted(
      BasisStatus[] given, boolean areRows, double[] lower, double[] upper) {
    BasisStatus[] fitted = new BasisStatus[lower.length];
    for (int i = 0; i < fitted.length; i++) {
      boolean known = i < given.length && given[i] != BasisStatus.UNKNOWN;
      BasisStatus nearer =
          Math.abs(lower[i]) <= Math.abs(upper[i]) ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER;
      fitted[i] =
          (known ? given[i] : areRows ? BasisStatus.BASIC : nearer).within(lower[i], upper[i]);
    }
    return fitted;
  }
}
