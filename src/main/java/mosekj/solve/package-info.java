/** Takes a model to its solution, through as many solves as that needs. */
package mosekj.solve;
