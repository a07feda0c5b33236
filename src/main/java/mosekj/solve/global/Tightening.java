package mosekj.solve.global;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.relax.Partition;
import mosekj.convert.relax.Relaxation;
import mosekj.convert.scalar.Interval;
import mosekj.solve.bounds.Probing;
import mosekj.solve.bounds.Propagation;
import mosekj.task.Task;
import mosekj.task.Variables;

/** Narrows a box to the points that are as good as the incumbent. */
final class Tightening {
  /** Each column costs up to two solves. */
  private static final int MOST_PROBED = 60;

  private final FactorableTask factorable;
  private final Incumbent incumbent;
  private final Probing probing;

  Tightening(FactorableTask factorable, Incumbent incumbent, Probing probing) {
    this.factorable = factorable;
    this.incumbent = incumbent;
    this.probing = probing;
  }

  /** Without a solve. Empty if no such point is left. */
  Optional<Variables> propagate(Variables box) {
    return Propagation.tighten(factorable, box, incumbent.cutoff());
  }

  /** By solves for the arguments of the terms, first of those that a point violates most. */
  Variables probe(Variables box, Partition partition, double[] relaxed) {
    List<NonconvexTerm> terms = new ArrayList<>(factorable.terms());
    List<double[]> known = new ArrayList<>();
    if (relaxed.length > 0) {
      terms.sort(Comparator.comparingDouble(term -> -term.violation(relaxed)));
      known.add(relaxed);
    }
    if (incumbent.exists()) {
      known.add(incumbent.point());
    }
    IntSet columns = new IntLinkedOpenHashSet();
    for (int k = 0; k < terms.size() && columns.size() < MOST_PROBED; k++) {
      for (int column : terms.get(k).arguments()) {
        columns.add(column);
      }
    }
    Task convex = Relaxation.convex(factorable, box, partition).task();
    return probing.tighten(
        convex, box, columns.toIntArray(), incumbent.cutoff(), known.toArray(double[][]::new));
  }

  /** The mean share of their ranges that the terms' arguments have lost. */
  double shrinkage(Variables before, Variables after) {
    double sum = 0;
    int count = 0;
    for (NonconvexTerm term : factorable.terms()) {
      for (int column : term.arguments()) {
        sum += lost(FactorableTask.range(before, column), FactorableTask.range(after, column));
        count++;
      }
    }
    return sum / Math.max(1, count);
  }

  private static double lost(Interval before, Interval after) {
    if (before.isBounded()) {
      return before.width() > 0 ? 1 - after.width() / before.width() : 0;
    }
    boolean gainedEnd =
        Double.isFinite(before.lower()) != Double.isFinite(after.lower())
            || Double.isFinite(before.upper()) != Double.isFinite(after.upper());
    return gainedEnd ? 1 : 0;
  }
}
