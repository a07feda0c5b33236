package mosekj.solve.verdict;

import mosekj.convert.Conversion;
import mosekj.convert.transform.Problem;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.context.EngineSource;
import mosekj.task.Result;
import mosekj.task.Task;

/**
 * Everything that one pass found out.
 *
 * @param approximated whether it holds only for an approximation of the model
 */
public record JudgedResult(
    Problem problem,
    Conversion conversion,
    EngineSource.Choice choice,
    CheckedResult candidate,
    Verdict verdict,
    boolean approximated) {

  public Task task() {
    return conversion.task();
  }

  public Result result() {
    return candidate.result();
  }

  public JudgedResult with(Verdict other) {
    return new JudgedResult(problem, conversion, choice, candidate, other, approximated);
  }

  public JudgedResult with(CheckedResult other) {
    return new JudgedResult(problem, conversion, choice, other, verdict, approximated);
  }
}
