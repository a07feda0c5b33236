package mosekj.convert.relax;

import it.unimi.dsi.fastutil.doubles.DoubleRBTreeSet;
import it.unimi.dsi.fastutil.doubles.DoubleSortedSet;
import it.unimi.dsi.fastutil.doubles.DoubleSortedSets;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.FunctionTerm;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.scalar.Interval;
import mosekj.task.Variables;

/**
 * How finely the terms of a factorable task are enclosed: the breakpoints of each column, the
 * tangent points of each function, and the factor along which each product is split. It starts with
 * none of these, and stays valid whatever becomes of the bounds.
 */
public final class Partition {
  /** Engines cannot tell points apart that are closer than this share of their size. */
  private static final double RESOLUTION = 1e-9;

  private final FactorableTask factorable;
  private final Int2ObjectMap<List<FunctionTerm>> functionsOf;
  private final Int2ObjectMap<DoubleSortedSet> breakpoints = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectMap<DoubleSortedSet> tangents = new Int2ObjectOpenHashMap<>();

  /** For a factor that is cut into 2ᵏ equal pieces, the k. */
  private final Int2IntMap digits = new Int2IntOpenHashMap();

  private final int[] splitFactor;
  private final RowProducts rowProducts;

  public Partition(FactorableTask factorable) {
    this(factorable, new Int2ObjectOpenHashMap<>(), new RowProducts(factorable));
    for (NonconvexTerm term : factorable.terms()) {
      if (term instanceof FunctionTerm function) {
        functionsOf.computeIfAbsent(function.argument(), x -> new ArrayList<>()).add(function);
      }
    }
  }

  private Partition(
      FactorableTask factorable,
      Int2ObjectMap<List<FunctionTerm>> functionsOf,
      RowProducts rowProducts) {
    this.rowProducts = rowProducts;
    this.factorable = factorable;
    this.functionsOf = functionsOf;
    splitFactor = new int[factorable.terms().size()];
    Arrays.fill(splitFactor, -1);
  }

  /**
   * Tightens the terms that a point of the relaxation violates: by a tangent where that will do,
   * and else by breakpoints near the point.
   *
   * @param tolerance the violation that may stay, relative to the size of the term
   * @return false if nothing changed
   */
  public boolean refine(Variables bounds, double[] point, double tolerance) {
    return new Refinement(factorable, this, bounds, point).run(tolerance, true);
  }

  /** The same by tangents alone, so that the relaxation gains no binary. */
  public boolean addTangents(Variables bounds, double[] point, double tolerance) {
    return new Refinement(factorable, this, bounds, point).run(tolerance, false);
  }

  /** Makes the relaxation tight at a good point of the model, as far as no new column is split. */
  public void focus(Variables bounds, double[] point) {
    for (int index = 0; index < splitFactor.length; index++) {
      if (factorable.terms().get(index) instanceof FunctionTerm term) {
        touch(index, term, range(bounds, term.argument()), point);
      }
    }
    for (int column : breakpoints.keySet().toIntArray()) {
      addBreakpoint(bounds, column, point[column]);
    }
  }

  /** The tangent at an optimum is level with the objective, so a free argument gets two more. */
  private void touch(int index, FunctionTerm term, Interval range, double[] point) {
    double x = point[term.argument()];
    double reach = range.isBounded() ? 0 : Math.max(1, Math.abs(x));
    double steepest = Envelope.STEEP * Math.max(1, Math.abs(point[term.result()]));
    for (double at : new double[] {x - reach, x, x + reach}) {
      for (Side side : term.side().halves()) {
        if (Math.abs(term.function().slope(at)) <= steepest) {
          addTangent(index, side, at);
        }
      }
    }
  }

  Partition tangentsOnly() {
    Partition copy = new Partition(factorable, functionsOf, rowProducts);
    copy(tangents, copy.tangents);
    return copy;
  }

  Partition copy() {
    Partition copy = tangentsOnly();
    copy(breakpoints, copy.breakpoints);
    copy.digits.putAll(digits);
    System.arraycopy(splitFactor, 0, copy.splitFactor, 0, splitFactor.length);
    return copy;
  }

  private static void copy(Int2ObjectMap<DoubleSortedSet> from, Int2ObjectMap<DoubleSortedSet> to) {
    for (Int2ObjectMap.Entry<DoubleSortedSet> entry : from.int2ObjectEntrySet()) {
      to.put(entry.getIntKey(), new DoubleRBTreeSet(entry.getValue()));
    }
  }

  /** A column's bounds, without those that are too large for a row. */
  static Interval range(Variables bounds, int column) {
    return Extension.usable(FactorableTask.range(bounds, column));
  }

  RowProducts rowProducts() {
    return rowProducts;
  }

  boolean isSplit(int column) {
    return breakpoints.containsKey(column);
  }

  /**
   * The pieces of a column, from left to right. They leave out where one of the column's functions
   * would pass the bounds of its result, as it does beside a pole.
   */
  List<Interval> pieces(Variables bounds, int column) {
    Interval range = range(bounds, column);
    List<Interval> pieces = new ArrayList<>();
    double left = range.lower();
    for (double point :
        breakpoints.getOrDefault(column, DoubleSortedSets.EMPTY_SET).toDoubleArray()) {
      if (isInside(range, point)) {
        pieces.add(new Interval(left, point));
        left = point;
      }
    }
    pieces.add(new Interval(left, range.upper()));
    for (FunctionTerm term : functionsOf.getOrDefault(column, List.of())) {
      Interval values = FactorableTask.range(bounds, term.result());
      pieces.replaceAll(
          piece ->
              piece.isEmpty() || term.function().over(piece).value().isBounded()
                  ? piece
                  : Extension.usable(term.function().preimage(piece, values)));
    }
    pieces.removeIf(Interval::isEmpty);
    return pieces.isEmpty() ? List.of(range) : pieces;
  }

  private static boolean isInside(Interval range, double point) {
    return range.contains(point) && !isNear(point, range.lower()) && !isNear(point, range.upper());
  }

  static boolean isNear(double point, double other) {
    return Math.abs(point - other) <= RESOLUTION * Math.abs(point);
  }

  boolean addBreakpoint(Variables bounds, int column, double point) {
    return Math.abs(point) < Extension.LARGEST
        && isInside(range(bounds, column), point)
        && add(breakpoints, column, point);
  }

  boolean addTangent(int term, Side side, double point) {
    return add(tangents, key(term, side), point);
  }

  private static boolean add(Int2ObjectMap<DoubleSortedSet> sets, int key, double point) {
    DoubleSortedSet set = sets.computeIfAbsent(key, none -> new DoubleRBTreeSet());
    double reach = RESOLUTION * Math.abs(point);
    // Adding 0 turns a negative zero, which the set would tell apart, into a positive one.
    return set.subSet(point - reach, Math.nextUp(point + reach)).isEmpty() && set.add(point + 0.0);
  }

  DoubleSortedSet tangents(int term, Side side) {
    return tangents.getOrDefault(key(term, side), DoubleSortedSets.EMPTY_SET);
  }

  private static int key(int term, Side side) {
    return 2 * term + side.ordinal();
  }

  /** The factor along which a product is split; -1 if it is not. */
  int splitFactor(int term) {
    return splitFactor[term];
  }

  void splitAlong(int term, int factor) {
    splitFactor[term] = factor;
  }

  int digits(int column) {
    return digits.get(column);
  }

  void expand(int column, int leastDigits) {
    digits.put(column, Math.max(digits(column), leastDigits));
  }
}
