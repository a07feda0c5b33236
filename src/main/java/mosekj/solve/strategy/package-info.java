/** Loops of solves: one solve, objectives in lexicographic order, refinement. */
package mosekj.solve.strategy;
