/** Objectives that are a monotone function of a convex or concave expression. */
package mosekj.convert.transform.monotone;
