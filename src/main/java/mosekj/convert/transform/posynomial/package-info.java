/**
 * Geometric programs with many rows in standard form, which are put into logarithms from arrays.
 * The package {@code geometric} takes every other geometric program, term by term.
 */
package mosekj.convert.transform.posynomial;
