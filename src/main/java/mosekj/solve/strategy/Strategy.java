package mosekj.solve.strategy;

import java.util.Optional;
import mosekj.convert.transform.Problem;
import mosekj.solve.verdict.JudgedResult;

/** A loop of solves that takes a problem to one result. {@link Strategies} nests them. */
public interface Strategy {
  /** Empty if the run ends with the export of tech:writemodelonly. */
  Optional<JudgedResult> solve(Problem problem);

  /** Whether it takes no problem at all, so that none should be announced as going to it. */
  default boolean declines() {
    return false;
  }
}
