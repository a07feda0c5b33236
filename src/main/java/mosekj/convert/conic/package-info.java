/**
 * Proves curvature by the composition rule, and writes the cones of convex expressions and sets.
 */
package mosekj.convert.conic;
