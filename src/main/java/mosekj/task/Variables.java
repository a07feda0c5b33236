package mosekj.task;

/** The columns of a task. A missing bound is infinite; bounds may cross. */
public record Variables(double[] lower, double[] upper, boolean[] integer) {
  public int count() {
    return lower.length;
  }

  public boolean anyInteger() {
    for (boolean flag : integer) {
      if (flag) {
        return true;
      }
    }
    return false;
  }
}
