package mosekj.convert.emit;

/** How many parts of each kind will be added to a task, so that its arrays need not grow. */
public final class Capacity {
  public long columns;

  /** New rows, and those of the user's that are written again, with the terms of both. */
  public long rows;

  public long rewrittenRows;
  public long rowTerms;

  public long cones;
  public long coneEntries;
  public long coneTerms;

  public long disjunctions;
  public long alternatives;
  public long conditions;
  public long conditionTerms;
}
