/**
 * The normal form: a graph in which equal expressions are one node, with proved bounds, sign and
 * integrality.
 */
package mosekj.convert.dag;
