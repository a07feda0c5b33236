/** The steps that follow a solve, and the list that orders them. They may solve again. */
package mosekj.solve.followup;
