package mosekj.solve.elastic;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.elastic.Elastic;
import mosekj.convert.transform.elastic.Latitude;
import mosekj.convert.transform.elastic.Penalty;
import mosekj.model.Objective;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;
import mosekj.solve.check.Concessions;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;

/**
 * Solves the elastic models of one problem, and measures their points on it.
 *
 * @param solver gives nothing if the run ends with an export
 */
record Passes(
    RunContext context,
    Problem problem,
    Latitude latitude,
    Penalty penalty,
    Function<Problem, Optional<JudgedResult>> solver) {

  /** By this share a total may exceed the least, which is twice the usual gap. */
  private static final double TOLERANCE = 2e-4;

  static List<Objective> objectives(Problem problem) {
    if (!problem.hasObjective()) {
      return List.of();
    }
    return problem.options().get(SolveOptions.MULTI) != 0
        ? problem.model().objectives()
        : List.of(problem.model().objective(problem.objective()));
  }

  /** Ranges would be those of the slacks, so none are computed. */
  Optional<Pass> solve(Elastic elastic, Options options) {
    Problem posed = elastic.stage().problem();
    return solver
        .apply(posed.withOptions(options.with(SolveOptions.SENSITIVITY, false)))
        .map(judged -> measure(elastic, judged));
  }

  Pass measure(Elastic elastic, JudgedResult judged) {
    return new Pass(
        elastic,
        judged,
        judged.checked().hasPoint()
            ? Concessions.of(problem, latitude, penalty, judged.task(), judged.checked())
            : Concessions.none(latitude, penalty, Double.NaN));
  }

  /** Whether a point violates the user's model by clearly more than a total. */
  static boolean exceeds(Pass pass, double total) {
    return !(pass.concessions().total() <= total * (1 + TOLERANCE));
  }
}
