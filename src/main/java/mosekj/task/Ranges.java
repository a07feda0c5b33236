package mosekj.task;

/**
 * How far each cost and bound of a linear task can move, one at a time, with the basis staying
 * optimal. Limits are absolute values, not offsets.
 */
public record Ranges(
    Limits cost, Limits variableLower, Limits variableUpper, Limits rowLower, Limits rowUpper) {
  /** The least and greatest value for each item. */
  public record Limits(double[] least, double[] greatest) {}
}
