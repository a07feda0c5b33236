package mosekj.task;

/** A status for each variable and each row of a task, or none at all. */
public record Basis(BasisStatus[] variables, BasisStatus[] rows) {
  public static final Basis NONE = new Basis(new BasisStatus[0], new BasisStatus[0]);

  public boolean isEmpty() {
    return variables.length == 0 && rows.length == 0;
  }
}
