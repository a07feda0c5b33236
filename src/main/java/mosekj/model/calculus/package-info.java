/**
 * A model near a point: its derivatives by reverse mode, and the sizes of its variables and rows.
 */
package mosekj.model.calculus;
