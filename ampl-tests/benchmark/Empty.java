/** The yardstick for start-up time. */
public final class Empty {
  private Empty() {}

  public static void main(String[] args) {}
}
