package mosekj.solve.global;

import java.util.Arrays;
import mosekj.solve.check.SosCheck;
import mosekj.solve.proof.EndlessDescent;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Variables;
import mosekj.text.Words;

/**
 * Searches a model that lacks bounds, within growing boxes up to cvt:plapprox:domain. That proves
 * nothing by itself. But a good point may imply the bounds, or show the way to infinity.
 */
final class StandIns {
  /** Shares of the domain. A small box is searched faster and more surely than a large one. */
  private static final double[] SIZES = {1e-4, 1e-2, 1};

  private final Search search;
  private final Rounds whole;
  private final Incumbent incumbent;

  StandIns(Search search, Rounds whole) {
    this.search = search;
    this.whole = whole;
    incumbent = search.incumbent;
  }

  /** The ending is open if bounds have turned up, or if the largest box has been searched. */
  Ending close(GapTarget target, double domain) {
    Ending ending = whole.closeWhileLacking(target);
    for (double size : SIZES) {
      if (isEndless()) {
        return Ending.UNBOUNDED;
      }
      boolean noBound = ending.equals(Ending.NO_BOUND);
      if (!ending.isOpen() || !(noBound || whole.lacksBounds())) {
        return ending;
      }
      double before = incumbent.cost();
      Ending inPart = closeWithin(size * domain, target);
      if (inPart.isLimit()) {
        return inPart;
      }
      if (incumbent.clearlyBeats(before)) {
        search.log.remark("Back to the model's own bounds.");
        ending = whole.closeWhileLacking(target);
      }
    }
    return isEndless() ? Ending.UNBOUNDED : ending;
  }

  private Ending closeWithin(double limit, GapTarget target) {
    search.log.remark("Missing bounds are taken as " + Words.amount(limit) + ".");
    Variables box = search.factorable.withStandIns(whole.box(), limit);
    Ending ending = Rounds.part(search, box).close(target);
    // Then a variable outside the terms is what runs away.
    return ending.equals(Ending.NO_BOUND)
        ? Rounds.part(search, Boxes.closed(box, search.variables(), limit)).close(target)
        : ending;
  }

  /** Whether the objective improves without end on the way that the incumbents have gone. */
  private boolean isEndless() {
    if (!incumbent.exists() || search.bound() > Double.NEGATIVE_INFINITY) {
      return false;
    }
    JudgedResult best = incumbent.best();
    // The walk tests rows and logical constraints, and would miss these two.
    if (SosCheck.applies(best.problem())
        || Arrays.stream(best.problem().model().rows().complement()).anyMatch(j -> j >= 0)) {
      return false;
    }
    double[] origin = incumbent.first().result().primal();
    double[] way = incumbent.point().clone();
    Arrays.setAll(way, j -> way[j] - origin[j]);
    EndlessDescent descent = new EndlessDescent(best.problem(), best.chain(), best.checked());
    return descent.followsFar(way) || descent.followsFar(incumbent.point());
  }
}
