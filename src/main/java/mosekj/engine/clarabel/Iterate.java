package mosekj.engine.clarabel;

/**
 * A point x, the rows' multipliers z, and a point s of the cones that the rows' values should
 * equal.
 */
record Iterate(double[] x, double[] z, double[] s) {}
