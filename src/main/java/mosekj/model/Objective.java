package mosekj.model;

/**
 * Linear terms plus an expression, which also holds the constant.
 *
 * @param expression a node of the model's graph, or {@link Graph#NONE}
 */
public record Objective(boolean maximize, int[] column, double[] value, int expression) {}
