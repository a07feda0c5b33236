package mosekj.model;

/**
 * Numbers attached to the items of one kind, dense, with 0 where none was given. Constraint indices
 * run on through the logical constraints.
 *
 * @param table lines of "number word description" that name the values, or empty
 */
public record Suffix(String name, Kind kind, boolean real, double[] values, String table) {
  /** In the order of the kind numbers in .nl and .sol files. */
  public enum Kind {
    VARIABLE,
    CONSTRAINT,
    OBJECTIVE,
    PROBLEM
  }
}
