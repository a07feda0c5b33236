package mosekj.convert.transform.elastic;

/** How violations add up to a total. */
public enum Penalty {
  SUM("sum of violations"),
  SQUARES("sum of squared violations"),
  COUNT("count of violations");

  private final String words;

  Penalty(String words) {
    this.words = words;
  }

  /** That of a value of alg:feasrelax other than 0. */
  public static Penalty ofMode(int mode) {
    return values()[(mode - 1) % values().length];
  }

  /** Whether a value of alg:feasrelax goes on to optimize the model's own objective. */
  public static boolean isFollowedByObjective(int mode) {
    return mode > values().length;
  }

  /** What a violation of weight 1 adds. */
  public double of(double amount) {
    return switch (this) {
      case SUM -> amount;
      case SQUARES -> amount * amount;
      case COUNT -> amount > 0 ? 1 : 0;
    };
  }

  public String words() {
    return words;
  }
}
