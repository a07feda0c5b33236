/** The search for an irreducible infeasible subset. */
package mosekj.solve.iis;
