/** The evidence for "optimal", "infeasible" and "unbounded", tested on the user's own model. */
package mosekj.solve.proof;
