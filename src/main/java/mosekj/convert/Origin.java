package mosekj.convert;

import mosekj.model.Names;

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

  /** The item's name; for an SOS set, that of its first variable. */
  public String name(Names names) {
    return switch (kind) {
      case VARIABLE, SOS -> names.variable(index);
      case ROW -> names.row(index);
      case LOGICAL -> names.logical(index);
      case OBJECTIVE -> names.objective(index);
    };
  }

  /** The name with its kind, such as "row demand". */
  public String phrase(Names names) {
    return switch (kind) {
      case VARIABLE -> "variable " + name(names);
      case ROW -> "row " + name(names);
      case LOGICAL -> "logical row " + name(names);
      case OBJECTIVE -> "objective " + name(names);
      case SOS -> "the SOS set of " + name(names);
    };
  }
}
