package mosekj.solve;

/**
 * Wall seconds, summed over all solves of a run.
 *
 * @param conversion turning models into tasks
 * @param solver inside the engines
 * @param output undoing and checking answers
 */
public record Timings(double conversion, double solver, double output) {}
