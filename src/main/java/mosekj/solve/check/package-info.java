/** Tests a point on the user's own model, trusting neither converter nor engine. */
package mosekj.solve.check;
