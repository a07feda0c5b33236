package mosekj.task.units;

/**
 * The typical size of each part of a task.
 *
 * @param variable 0 for an integer variable
 * @param entry for each cone entry; entries that must share a unit share a size
 * @param condition for each row of a disjunction
 */
record Sizes(
    double[] variable, double[] row, double objective, double[] entry, double[] condition) {}
