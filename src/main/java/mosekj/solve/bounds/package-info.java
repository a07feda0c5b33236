/** Narrows the bounds of a factorable task, and keeps every point that is as good as a cutoff. */
package mosekj.solve.bounds;
