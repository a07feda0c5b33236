package mosekj.solve.global;

import java.util.Optional;
import java.util.Random;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.scalar.Interval;

/**
 * Local searches from random points. The answers of relaxations are often symmetric or degenerate,
 * and then all lead to the same poor point.
 */
final class Multistart implements GapCloser {
  /** So many starts in a row that bring nothing end it. */
  private static final int MOST_IDLE = 30;

  private final Search search;
  private final Rounds whole;
  private final Random random = new Random(1);
  private int idle;

  Multistart(Search search, Rounds whole) {
    this.search = search;
    this.whole = whole;
  }

  @Override
  public double bound() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public Optional<Ending> step(GapTarget target) {
    Optional<Ending> ending = search.ending(target);
    if (ending.isPresent() || idle >= MOST_IDLE) {
      return ending.or(() -> Optional.of(Ending.STALLED));
    }
    double[] variables = new double[search.variables()];
    for (int j = 0; j < variables.length; j++) {
      double value = draw(FactorableTask.range(whole.box(), j));
      variables[j] = whole.box().integer()[j] ? Math.rint(value) : value;
    }
    double before = search.incumbent.cost();
    search.improveFromVariables(variables);
    idle = search.incumbent.clearlyBeats(before) ? 0 : idle + 1;
    return Optional.empty();
  }

  /** Beyond a missing bound, any size from 0.1 to 1000 is as likely as another. */
  private double draw(Interval range) {
    if (range.isBounded()) {
      return range.lower() + random.nextDouble() * range.width();
    }
    double size = Math.pow(10, 4 * random.nextDouble() - 1);
    if (Double.isFinite(range.lower())) {
      return range.lower() + size;
    }
    if (Double.isFinite(range.upper())) {
      return range.upper() - size;
    }
    return random.nextBoolean() ? size : -size;
  }
}
