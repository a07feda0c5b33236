/** Transforms from model to model, each with its postsolve, and the list that orders them. */
package mosekj.convert.transform;
