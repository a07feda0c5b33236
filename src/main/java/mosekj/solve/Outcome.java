package mosekj.solve;

import mosekj.model.Solution;

/**
 * The end of a run.
 *
 * @param solutionDue false after tech:writemodelonly: the solution then holds only a message that
 *     names the files, and no .sol is to be written
 */
public record Outcome(Solution solution, Timings timings, boolean solutionDue) {}
