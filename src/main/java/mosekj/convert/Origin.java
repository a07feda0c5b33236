package mosekj.convert;

/** The item of the user's model for which a part of the task was made. */
public record Origin(Kind kind, int index) {
  /** For an SOS set, the index is that of its first variable. */
  public enum Kind {
    VARIABLE,
    ROW,
    LOGICAL,
    OBJECTIVE,
    SOS
  }
}
