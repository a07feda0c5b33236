package mosekj.convert.relax;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.Formula;
import mosekj.convert.factorable.FunctionTerm;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.convert.factorable.Shape;
import mosekj.convert.scalar.Interval;
import mosekj.task.Variables;
import org.jspecify.annotations.Nullable;

/** Changes a partition so that its relaxation loses one point, which violates some terms. */
final class Refinement {
  /** The new pieces beside the point get this share of the piece that held it. */
  private static final double WINDOW = 1.0 / 6;

  /** How much finer the first factor of a product is split than the second. */
  private static final double LEAD = 2;

  /** A tangent is taken no farther out than where the function is this many times the result. */
  private static final double GROWTH = 1e3;

  private static final int MOST_RETREATS = 60;

  private final FactorableTask factorable;
  private final Partition partition;
  private final Variables bounds;
  private final double[] point;

  Refinement(FactorableTask factorable, Partition partition, Variables bounds, double[] point) {
    this.factorable = factorable;
    this.partition = partition;
    this.bounds = bounds;
    this.point = point;
  }

  boolean run(double tolerance, boolean maySplit) {
    FactorChoice choice = new FactorChoice(factorable, bounds);
    IntSet toSplit = new IntLinkedOpenHashSet();
    boolean changed = false;
    for (int index = 0; index < factorable.terms().size(); index++) {
      NonconvexTerm term = factorable.terms().get(index);
      if (!isViolated(term, tolerance)) {
        continue;
      }
      if (term instanceof FunctionTerm function) {
        if (addTangent(index, function, maySplit)) {
          changed = true;
        } else if (!isConvex(function)) {
          toSplit.add(function.argument());
        }
      } else if (maySplit && term instanceof ProductTerm product) {
        if (!choice.canSplit(product, partition.splitFactor(index))) {
          partition.splitAlong(index, choice.of(product, partition));
          changed |= partition.splitFactor(index) >= 0;
        }
        if (partition.splitFactor(index) >= 0) {
          toSplit.add(coarserFactor(product, partition.splitFactor(index)));
        }
      }
    }
    for (int column : toSplit.toIntArray()) {
      changed |= maySplit && split(column);
    }
    return changed;
  }

  /**
   * The error of a product is that of the widths of two pieces. One factor alone is split at first,
   * but to halve the error that way again and again would double its pieces each time.
   */
  private int coarserFactor(ProductTerm term, int first) {
    int second = term.other(first);
    return LEAD * shareOfRange(first) < shareOfRange(second) ? second : first;
  }

  /** NaN if the column lacks a bound. */
  private double shareOfRange(int column) {
    Interval range = Partition.range(bounds, column);
    return range.isBounded() ? pieceOf(column).width() / range.width() : Double.NaN;
  }

  /** A term whose values are all small is measured against the largest of them. */
  private boolean isViolated(NonconvexTerm term, double tolerance) {
    double floor = Math.min(1, FactorableTask.range(bounds, term.result()).magnitude());
    return term.violation(point) > tolerance * Math.max(floor, Math.abs(point[term.result()]));
  }

  /** The sides that the point violates. Where the function has no value, that is any. */
  private List<Side> violatedSides(FunctionTerm term) {
    double shortfall = term.value(point) - point[term.result()];
    return (Double.isNaN(shortfall) ? term.side() : Side.ABOVE.through(shortfall)).halves();
  }

  private boolean isConvex(FunctionTerm term) {
    Interval range = Partition.range(bounds, term.argument());
    return violatedSides(term).stream().allMatch(side -> term.function().isConvex(range, side));
  }

  private boolean addTangent(int index, FunctionTerm term, boolean maySplit) {
    Interval range = Partition.range(bounds, term.argument());
    for (Side side : violatedSides(term)) {
      boolean whole = !maySplit || term.function().isConvex(range, side);
      Interval piece = whole ? range : pieceOf(term.argument());
      Envelope envelope = new Envelope(new Shape(term.function(), piece), side);
      double x = clamp(point[term.argument()], piece);
      double at = envelope.isConvex() ? retreat(term, side, envelope, piece, x) : x;
      double depth = depth(term, side, envelope.at(at));
      // Where the envelope itself is far from the function, only a breakpoint gets much closer.
      double wanted = envelope.isConvex() ? 0 : term.violation(point) * (maySplit ? 0.5 : 0.1);
      if (depth > wanted && partition.addTangent(index, side, at)) {
        return true;
      }
    }
    return false;
  }

  /** How far the point lies on the wrong side of a line. */
  private double depth(FunctionTerm term, Side side, @Nullable Line line) {
    return line == null
        ? Double.NaN
        : side.sign() * (line.at(point[term.argument()]) - point[term.result()]);
  }

  /**
   * Where to take a tangent. One at a pole, or far up an exponential, would ruin the scaling of the
   * task. It is taken where the function is tamer, and still cuts the point off.
   */
  private double retreat(
      FunctionTerm term, Side side, Envelope envelope, Interval piece, double x) {
    if (isTame(term, x)) {
      return x;
    }
    Formula function = term.function();
    double tame = Shape.splitPoint(piece);
    for (double other : Envelope.spread(piece, 3).toDoubleArray()) {
      tame = Math.abs(function.slope(other)) < Math.abs(function.slope(tame)) ? other : tame;
    }
    double violation = term.violation(point);
    double deepest = Double.isFinite(violation) ? violation / 2 : size(term);
    double wild = x;
    for (int k = 0; k < MOST_RETREATS; k++) {
      double middle = Shape.splitPoint(Interval.between(tame, wild));
      if (isTame(term, middle) && depth(term, side, envelope.at(middle)) <= deepest) {
        tame = middle;
      } else {
        wild = middle;
      }
    }
    return tame;
  }

  private boolean isTame(FunctionTerm term, double x) {
    return Math.abs(term.function().value(x)) <= GROWTH * size(term)
        && Math.abs(term.function().slope(x)) <= Envelope.STEEP * size(term);
  }

  private double size(FunctionTerm term) {
    return Math.max(1, Math.abs(point[term.result()]));
  }

  private Interval pieceOf(int column) {
    List<Interval> pieces = partition.pieces(bounds, column);
    int k = 0;
    while (k + 1 < pieces.size()
        && 2 * point[column] > pieces.get(k).upper() + pieces.get(k + 1).lower()) {
      k++;
    }
    return pieces.get(k);
  }

  private static double clamp(double x, Interval piece) {
    return Math.max(piece.lower(), Math.min(piece.upper(), x));
  }

  /** Puts a narrow piece around the point, since the next optimum is likely to be close by. */
  private boolean split(int column) {
    Interval piece = pieceOf(column);
    double x = clamp(point[column], piece);
    double nearest = Math.min(x - piece.lower(), piece.upper() - x);
    double size = Math.max(Math.abs(x), Double.isFinite(nearest) ? nearest : 0);
    double reach = Math.min(WINDOW * piece.width(), 8 * (size > 0 ? size : 1));
    boolean changed = bounds.integer()[column] && partition.addBreakpoint(bounds, column, x);
    for (double end : new double[] {x - reach, x + reach}) {
      // A sliver beside an old breakpoint would cost a binary and gain little.
      if (end - piece.lower() > reach / 4
          && piece.upper() - end > reach / 4
          && !(bounds.integer()[column] && reach < 1)) {
        changed |= partition.addBreakpoint(bounds, column, end);
      }
    }
    return changed || partition.addBreakpoint(bounds, column, x);
  }
}
