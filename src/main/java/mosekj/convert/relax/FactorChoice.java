package mosekj.convert.relax;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.task.Variables;

/**
 * Chooses the factor along which to split a product. Splitting one is enough, so a column that many
 * terms read is preferred: they all share its binaries.
 */
final class FactorChoice {
  private final Variables bounds;
  private final Int2IntMap uses = new Int2IntOpenHashMap();

  FactorChoice(FactorableTask factorable, Variables bounds) {
    this.bounds = bounds;
    for (NonconvexTerm term : factorable.terms()) {
      for (int column : term.arguments()) {
        uses.put(column, uses.get(column) + 1);
      }
    }
  }

  /** Pieces of one factor help only if the other is bounded. */
  boolean canSplit(ProductTerm term, int factor) {
    return factor >= 0 && Partition.range(bounds, term.other(factor)).isBounded();
  }

  /** The better factor; -1 if neither will do. */
  int of(ProductTerm term, Partition partition) {
    int first =
        rank(term.left(), partition) >= rank(term.right(), partition) ? term.left() : term.right();
    return canSplit(term, first)
        ? first
        : canSplit(term, term.other(first)) ? term.other(first) : -1;
  }

  private int rank(int column, Partition partition) {
    boolean hasBinaries = partition.isSplit(column) || partition.digits(column) > 0;
    return 2 * uses.get(column) + (hasBinaries ? 1 : 0);
  }
}
