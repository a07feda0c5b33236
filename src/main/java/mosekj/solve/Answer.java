package mosekj.solve;

import mosekj.convert.Conversion;
import mosekj.task.Result;
import mosekj.task.Task;

/**
 * Everything that one pass found out.
 *
 * @param approximated whether it holds only for an approximation of the model
 */
record Answer(
    Problem problem,
    Conversion conversion,
    EngineSource.Choice choice,
    Candidate candidate,
    Verdict verdict,
    boolean approximated) {

  Task task() {
    return conversion.task();
  }

  Result result() {
    return candidate.result();
  }

  Answer with(Verdict other) {
    return new Answer(problem, conversion, choice, candidate, other, approximated);
  }

  Answer with(Candidate other) {
    return new Answer(problem, conversion, choice, other, verdict, approximated);
  }
}
