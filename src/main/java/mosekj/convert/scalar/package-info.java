/** Intervals and functions of one variable. */
package mosekj.convert.scalar;
