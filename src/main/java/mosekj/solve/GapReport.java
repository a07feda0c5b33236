package mosekj.solve;

import mosekj.option.Options;
import mosekj.task.Gap;

/** The dual bound of a discrete solve, and its distance from the point that is returned. */
final class GapReport {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Keeps the relative gap finite at an objective of 0, as MOSEK does. */
  private static final double LEAST_SIZE = 1e-10;

  private GapReport() {}

  /** The objective is the index that the .sol names. */
  static void report(Answer answer, int objective, Suffixes suffixes, Message message) {
    Options options = answer.problem().options();
    boolean discrete = answer.task().isDiscrete();
    Gap gap = answer.result().gap();
    boolean known = discrete && !Double.isNaN(gap.bound()) && !NoOptimum.describes(answer.result());
    if (options.get(SolveOptions.BEST_BOUND)) {
      double none = answer.problem().maximizes() ? INFINITY : -INFINITY;
      suffixes.ofProblemAndObjective("bestbound", known ? gap.bound() : none, objective);
    }
    if (!discrete) {
      return;
    }
    double absolute = INFINITY;
    double relative = INFINITY;
    if (known && answer.candidate().hasPoint() && Results.isFeasible(answer.result())) {
      Candidate candidate = answer.candidate();
      double value = candidate.engineObjective();
      absolute = Double.isNaN(gap.absolute()) ? Math.abs(value - gap.bound()) : gap.absolute();
      relative = absolute / Math.max(LEAST_SIZE, Math.abs(value));
    }
    int wanted = options.get(SolveOptions.RETURN_GAP);
    if ((wanted & 1) != 0) {
      suffixes.ofProblemAndObjective("relmipgap", relative, objective);
    }
    if ((wanted & 2) != 0) {
      suffixes.ofProblemAndObjective("absmipgap", absolute, objective);
    }
    if ((wanted & 4) == 0 && absolute > 0 && absolute < INFINITY) {
      message.add(
          "absmipgap=" + Words.number(absolute, 6) + ", relmipgap=" + Words.number(relative, 6));
    }
  }
}
