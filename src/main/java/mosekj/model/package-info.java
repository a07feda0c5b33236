/** The user's problem, immutable, with its solution and its evaluator. */
package mosekj.model;
