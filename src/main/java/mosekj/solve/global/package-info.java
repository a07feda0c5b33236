/** The search of a nonconvex model: a true point from above, relaxations from below. */
package mosekj.solve.global;
