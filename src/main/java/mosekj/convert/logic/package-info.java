/** Logical and discrete structure as disjunctions, binaries and linear rows. */
package mosekj.convert.logic;
