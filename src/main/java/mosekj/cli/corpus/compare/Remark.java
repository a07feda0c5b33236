package mosekj.cli.corpus.compare;

/** One thing to say of a model. */
public record Remark(Weight weight, String text) {
  /** From the gravest down. */
  public enum Weight {
    /** Fails the run. */
    FAIL,
    /** Broken, but no more than in the baseline. */
    KNOWN,
    NOTE,
    /** That of a model with no remark. */
    OK
  }

  static Remark fail(String text) {
    return new Remark(Weight.FAIL, text);
  }

  static Remark note(String text) {
    return new Remark(Weight.NOTE, text);
  }
}
