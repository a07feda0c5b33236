/** Quadratics that are not convex: those that miss by a hair are mended, and others are named. */
package mosekj.convert.transform.indefinite;
