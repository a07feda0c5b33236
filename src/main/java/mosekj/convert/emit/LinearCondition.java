package mosekj.convert.emit;

import mosekj.convert.scalar.Interval;

/**
 * body ≤ 0, or body = 0.
 *
 * @param range holds the body at every solution of the model, for big-M rows
 * @param node what the body stands for, for messages
 */
public record LinearCondition(Affine body, boolean equality, Interval range, int node) {}
