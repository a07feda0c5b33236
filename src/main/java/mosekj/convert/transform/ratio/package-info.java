/** Finds objectives that are ratios, and derives the convex models by which they are solved. */
package mosekj.convert.transform.ratio;
