/** Numerical tests on a task: of a point, of its duals, of rays, and of convexity. */
package mosekj.task.check;
