/** Puts the final result into the message and the suffixes. Nothing here solves. */
package mosekj.solve.report;
