package mosekj.convert.relax;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleOpenHashSet;
import it.unimi.dsi.fastutil.doubles.DoubleSet;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import mosekj.convert.ConversionException;
import mosekj.convert.analysis.Side;
import mosekj.convert.emit.Emitter;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.Formula;
import mosekj.convert.factorable.FunctionTerm;
import mosekj.convert.factorable.Jet;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.convert.factorable.Shape;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.task.Variables;

/**
 * Encloses every term within a tolerance everywhere, for a task that will not be refined. The
 * pieces are counted before any column is made.
 */
public final class FinePartition {
  private static final int MOST_PIECES = 20_000;
  private static final int MOST_DIGITS = 36;

  /** Near a zero of a product, the tolerance is relative to this share of its largest value. */
  private static final double LEAST_SHARE = 1e-4;

  /**
   * Engines cannot tell a piece from none if it is shorter than this share of its ends, or of 1.
   */
  private static final double SHORTEST = 1e-9;

  /** What stops a term from being enclosed. */
  public enum Obstacle {
    PIECES("would need more than the limit of " + MOST_PIECES + " linear pieces"),
    DIGITS("would need more than the limit of " + MOST_DIGITS + " binary digits"),
    COLUMNS(
        "takes the model past the limit of "
            + Emitter.MOST_SPELLED_OUT
            + " columns for linear pieces"),
    SIZE("grows too large for a row, or has a pole,");

    private final String text;

    Obstacle(String text) {
      this.text = text;
    }

    public String text() {
      return text;
    }
  }

  /** What the lowering knows about the terms. */
  public interface TermSource {
    /** Whether the product only serves to define its left factor as a quotient. */
    boolean isQuotient(NonconvexTerm term);

    ConversionException refusal(NonconvexTerm term, Obstacle obstacle);
  }

  private final FactorableTask factorable;
  private final Variables bounds;
  private final double tolerance;
  private final TermSource source;
  private final Partition partition;

  /** For each argument, the corners of all its functions, and how many functions it has. */
  private final Int2ObjectMap<DoubleSet> sharedCorners = new Int2ObjectOpenHashMap<>();

  private final Int2IntMap functions = new Int2IntOpenHashMap();

  /** Every term must be bounded within these bounds. */
  public FinePartition(
      FactorableTask factorable, Variables bounds, double tolerance, TermSource source) {
    this.factorable = factorable;
    this.bounds = bounds;
    this.tolerance = tolerance;
    this.source = source;
    partition = new Partition(factorable);
  }

  public Relaxation relaxation() {
    List<NonconvexTerm> terms = factorable.terms();
    FactorChoice choice = new FactorChoice(factorable, bounds);
    double[][] corners = new double[terms.size()][];
    long columns = 0;
    for (int index = 0; index < terms.size(); index++) {
      NonconvexTerm term = terms.get(index);
      if (term instanceof FunctionTerm function) {
        corners[index] = corners(function);
        columns += newColumns(function.argument(), corners[index]);
      } else if (term instanceof ProductTerm product) {
        int factor = choice.of(product, partition);
        int digits = digits(product);
        partition.splitAlong(index, digits > 0 ? factor : -1);
        partition.expand(factor, digits);
        columns += 2L * partition.digits(factor);
      }
      if (columns > Emitter.MOST_SPELLED_OUT) {
        throw source.refusal(term, Obstacle.COLUMNS);
      }
    }
    for (int index = 0; index < terms.size(); index++) {
      if (terms.get(index) instanceof FunctionTerm function) {
        place(index, function, corners[index]);
      }
    }
    return new Relaxation(factorable, bounds, partition);
  }

  /** Each piece of an argument takes two columns, and one more for each function that shares it. */
  private long newColumns(int argument, double[] corners) {
    DoubleSet shared = sharedCorners.computeIfAbsent(argument, none -> new DoubleOpenHashSet());
    long before = (2L + functions.get(argument)) * shared.size();
    shared.addAll(DoubleArrayList.wrap(corners));
    functions.put(argument, functions.get(argument) + 1);
    return (2L + functions.get(argument)) * shared.size() - before;
  }

  private int digits(ProductTerm term) {
    Interval across = Partition.range(bounds, term.left());
    Interval along = Partition.range(bounds, term.right());
    Interval values = across.times(along);
    if (values.magnitude() > Extension.LARGEST / 4 || !across.isBounded() || !along.isBounded()) {
      throw source.refusal(term, Obstacle.SIZE);
    }
    // An error in t · b = a is one in the quotient t that is larger by 1 / b.
    double scale = source.isQuotient(term) ? size(across) * least(along) : size(values);
    int digits = 0;
    while (Math.scalb(across.width() * along.width() / 4, -digits) > tolerance * scale) {
      if (++digits > MOST_DIGITS) {
        throw source.refusal(term, Obstacle.DIGITS);
      }
    }
    return digits;
  }

  /** What the tolerance is relative to, for values in a range. */
  private static double size(Interval range) {
    return Math.max(least(range), Math.min(1, range.magnitude()));
  }

  private static double least(Interval range) {
    return Math.max(range.abs().lower(), LEAST_SHARE * range.magnitude());
  }

  /** The ends of cells, from left to right, on each of which the function is nearly straight. */
  private double[] corners(FunctionTerm term) {
    Formula function = term.function();
    Interval range = Partition.range(bounds, term.argument());
    Interval values = FactorableTask.range(bounds, term.result());
    double floor = Math.min(1, function.range(range).magnitude());
    DoubleArrayList corners = DoubleArrayList.of(range.lower());
    Deque<Interval> open = new ArrayDeque<>(List.of(range));
    while (!open.isEmpty()) {
      Interval cell = open.pop();
      Interval live =
          function.over(cell).value().isBounded() ? cell : function.preimage(cell, values);
      double error = live.isEmpty() || live.width() == 0 ? 0 : error(function, live, floor);
      double size = Math.max(live.magnitude(), Math.min(1, range.width()));
      boolean shortest = live.width() <= SHORTEST * size;
      if (!range.isBounded() || (shortest && Double.isInfinite(error))) {
        throw source.refusal(term, Obstacle.SIZE);
      } else if (error <= tolerance || shortest) {
        corners.add(cell.upper());
      } else {
        double middle = Shape.splitPoint(live);
        open.push(new Interval(middle, cell.upper()));
        open.push(new Interval(cell.lower(), middle));
      }
      if (corners.size() > MOST_PIECES) {
        throw source.refusal(term, Obstacle.PIECES);
      }
    }
    return corners.toDoubleArray();
  }

  /** The height of a band that holds the function on a cell, relative to its least value there. */
  private static double error(Formula function, Interval cell, double floor) {
    double first = function.value(cell.lower());
    double slope = (function.value(cell.upper()) - first) / cell.width();
    if (!new Line(slope, first - slope * cell.lower()).isUsableOn(cell)) {
      return Reals.INFINITY;
    }
    Jet jet = function.over(cell);
    // A function leaves its chord by at most its bend times width² / 8.
    double bends = jet.bend().hull(new Interval(0, 0)).width();
    double height = Math.min(bends * cell.width() * cell.width() / 8, jet.value().width());
    return height == 0 ? 0 : height / Math.max(floor, jet.value().abs().lower());
  }

  /** Between two cells that are convex for the term's side, a tangent saves the binary. */
  private void place(int index, FunctionTerm term, double[] corners) {
    Formula function = term.function();
    for (Side side : term.side().halves()) {
      boolean before = false;
      for (int k = 1; k < corners.length; k++) {
        double left = corners[k - 1];
        Interval cell = new Interval(left, corners[k]);
        boolean convex = function.isConvex(cell, side);
        if (!(before && convex && Double.isFinite(function.slope(left)))) {
          partition.addBreakpoint(bounds, term.argument(), left);
        }
        if (convex || !function.isConvex(cell, side.flip())) {
          for (double x : new double[] {left, (left + cell.upper()) / 2, cell.upper()}) {
            partition.addTangent(index, side, x);
          }
        }
        before = convex;
      }
    }
  }
}
