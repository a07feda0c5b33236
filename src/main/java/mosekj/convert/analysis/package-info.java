/**
 * What follows from a model in normal form: implied bounds, and the direction in which each node is
 * pushed.
 */
package mosekj.convert.analysis;
