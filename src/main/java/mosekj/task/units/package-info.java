/**
 * Restates a task in units in which its numbers are near 1, and takes the answer back.
 *
 * <p>Throughout, the size of a quantity is the binary logarithm of its typical magnitude.
 */
package mosekj.task.units;
