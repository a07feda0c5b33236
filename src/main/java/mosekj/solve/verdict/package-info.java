/** The result code that a checked result has earned. */
package mosekj.solve.verdict;
