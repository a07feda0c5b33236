package mosekj.cli.answer;

import java.util.Map;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.option.Options;
import mosekj.solve.report.Findings;
import org.jspecify.annotations.Nullable;

/**
 * All that is known at the end of a run.
 *
 * @param model as it was read; null if it could not be
 * @param findings null unless an engine's result was judged
 * @param seconds the stages of the run by name, in order
 * @param stats null unless tech:stats asked for them
 */
public record Answer(
    Solution solution,
    Options options,
    @Nullable Model model,
    @Nullable Findings findings,
    Map<String, Double> seconds,
    @Nullable ModelStats stats) {

  /** AMPL's solve_result. */
  String status() {
    return switch (solution.code() / 100) {
      case 0 -> "solved";
      case 1 -> "solved?";
      case 2 -> "infeasible";
      case 3 -> "unbounded";
      case 4 -> "limit";
      default -> "failure";
    };
  }
}
