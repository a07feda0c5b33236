/**
 * A task for all that is exact in a model, beside a list of the terms that are not: products of two
 * columns, and functions of one.
 */
package mosekj.convert.factorable;
