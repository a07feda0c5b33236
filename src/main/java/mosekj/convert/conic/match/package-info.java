/**
 * Finds the shapes that conic rules need, such as monomials and ratios, however they are written.
 */
package mosekj.convert.conic.match;
