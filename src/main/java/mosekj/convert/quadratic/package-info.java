/** Finds the convex quadratic parts of sums, and their squares. */
package mosekj.convert.quadratic;
