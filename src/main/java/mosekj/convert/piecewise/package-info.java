/** Piecewise-linear terms, and the terms with no exact form, which are recorded to be relaxed. */
package mosekj.convert.piecewise;
