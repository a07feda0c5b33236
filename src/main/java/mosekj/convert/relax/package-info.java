/**
 * Relaxes a factorable task to an ordinary one. Each nonconvex term is enclosed piece by piece, so
 * the task keeps every point of the model, and finer pieces close in on the terms.
 */
package mosekj.convert.relax;
