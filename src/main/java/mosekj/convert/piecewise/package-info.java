/** Piecewise-linear terms, and the approximation of what has no exact form. */
package mosekj.convert.piecewise;
