package mosekj.solve.elastic;

import java.util.Arrays;
import mosekj.convert.transform.elastic.Elastic;
import mosekj.convert.transform.elastic.Latitude;
import mosekj.solve.check.Concessions;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;

/**
 * A solved elastic model.
 *
 * @param judged in the terms of that model
 * @param concessions empty if there is no point
 */
record Pass(Elastic elastic, JudgedResult judged, Concessions concessions) {
  Verdict verdict() {
    return judged.verdict();
  }

  /** The user's variables. */
  double[] point() {
    int count = concessions.latitude().sides().model().columns().count();
    return Arrays.copyOf(judged.checked().point(), count);
  }

  /** The total violation that the elastic model believes in, if it minimized that. */
  double claimed() {
    return elastic.objectiveBefore(judged.checked().objective());
  }

  /** The latitude of those rows and bounds alone that moved here, or that cost nothing. */
  Latitude chosen() {
    Latitude chosen = concessions.latitude().copy();
    double[] amounts = concessions.amounts();
    for (int side = 0; side < amounts.length; side++) {
      boolean moved = amounts[side] > 0 || (chosen.sides().isRow(side) && amounts[side ^ 1] > 0);
      if (chosen.isPriced(side) && !moved) {
        chosen.keep(side);
      }
    }
    return chosen;
  }

  Pass with(Verdict verdict) {
    return new Pass(elastic, judged.with(verdict), concessions);
  }

  /** The run claims no more than an earlier pass on which this one builds. */
  Pass after(Pass earlier) {
    JudgedResult weaker = judged.with(judged.exactness().worseOf(earlier.judged.exactness()));
    boolean inherits = verdict().isSolved() && !earlier.verdict().equals(Verdict.OPTIMAL);
    return new Pass(elastic, inherits ? weaker.with(earlier.verdict()) : weaker, concessions);
  }
}
