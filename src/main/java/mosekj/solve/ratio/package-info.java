/** Dinkelbach's method, which optimizes a ratio by a sequence of convex or integer solves. */
package mosekj.solve.ratio;
