package mosekj.task;

/** The objective of a task: cost'x + x'Qx/2 + constant, with one cost for each variable. */
public record Goal(boolean maximize, double[] cost, Quadratic quadratic, double constant) {}
