package mosekj.task.units;

/**
 * A badly scaled part of a task.
 *
 * @param index that of the variable, row, cone or disjunction in the task; 0 for the objective
 * @param magnitude an estimate of the variable's values, or of the terms of any other part
 */
public record Outlier(Part part, int index, double magnitude) {
  public enum Part {
    VARIABLE,
    ROW,
    OBJECTIVE,
    CONE,
    DISJUNCTION
  }
}
