package mosekj.convert.relax;

import it.unimi.dsi.fastutil.doubles.Double2DoubleMap;
import it.unimi.dsi.fastutil.doubles.Double2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleCollection;
import it.unimi.dsi.fastutil.doubles.DoubleRBTreeSet;
import it.unimi.dsi.fastutil.doubles.DoubleSortedSet;
import java.util.ArrayList;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.factorable.Formula;
import mosekj.convert.factorable.Shape;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import org.jspecify.annotations.Nullable;

/**
 * Lines that stay below a function on one piece (for the side ABOVE), or above it. They are its
 * tangents where it is convex, and its chord where it is concave. Otherwise samples suggest the
 * slopes, and {@link Shape} proves the intercepts.
 */
final class Envelope {
  /** A steeper tangent is written only if a point asks for it. */
  static final double STEEP = 1e6;

  private static final int SAMPLE_HALVINGS = 5;

  private final Formula function;
  private final Interval piece;
  private final Side side;
  private final Shape shape;
  private final boolean convex;
  private final Double2DoubleMap intercepts = new Double2DoubleOpenHashMap();

  /** The corners of the samples' convex hull, found when they are first needed. */
  private final DoubleArrayList hull = new DoubleArrayList();

  Envelope(Shape shape, Side side) {
    this.shape = shape;
    this.side = side;
    function = shape.function();
    piece = shape.interval();
    convex = shape.isConvex(side);
  }

  /** Whether tangents alone close in on the function. */
  boolean isConvex() {
    return convex;
  }

  /** The finite ends of a piece, and the points at which some rounds of halving cut it. */
  static DoubleSortedSet spread(Interval piece, int halvings) {
    DoubleSortedSet points = new DoubleRBTreeSet(new double[] {piece.lower(), piece.upper()});
    for (int round = 0; round < halvings; round++) {
      double[] known = points.toDoubleArray();
      for (int k = 1; k < known.length; k++) {
        points.add(Shape.splitPoint(new Interval(known[k - 1], known[k])));
      }
    }
    points.remove(Reals.INFINITY);
    points.remove(-Reals.INFINITY);
    return points;
  }

  /** The lines at the wanted points of the piece, and the gentle ones at some more. */
  List<Line> lines(DoubleCollection wanted, int halvings) {
    List<Line> lines = new ArrayList<>();
    if (shape.isConvex(side.flip()) && !convex) {
      addNew(at(Shape.splitPoint(piece)), lines);
    } else {
      for (double x : wanted.toDoubleArray()) {
        addNew(at(x), lines);
      }
      for (double x : spread(piece, halvings).toDoubleArray()) {
        Line line = at(x);
        addNew(line != null && Math.abs(line.slope()) <= STEEP ? line : null, lines);
      }
    }
    return lines;
  }

  private static void addNew(@Nullable Line line, List<Line> lines) {
    if (line == null) {
      return;
    }
    for (Line old : lines) {
      if (Reals.same(old.slope(), line.slope())) {
        return;
      }
    }
    lines.add(line);
  }

  /** The level line; its intercept may be infinite. */
  Line level() {
    return withSlope(0);
  }

  /**
   * A line that comes close to the function's convex envelope at a point; null if none is usable.
   */
  @Nullable Line at(double x) {
    if (convex) {
      Line tangent = tangent(x);
      return tangent.isUsableOn(new Interval(x, x)) ? tangent : null;
    }
    Line best = null;
    for (double slope : slopesAt(x)) {
      Line line = Double.isFinite(slope) ? withSlope(slope) : null;
      if (line != null && line.isUsableOn(piece) && (best == null || isCloser(line, best, x))) {
        best = line;
      }
    }
    return best;
  }

  private boolean isCloser(Line line, Line other, double x) {
    return side.sign() * (line.at(x) - other.at(x)) > 0 && !Reals.same(line.at(x), other.at(x));
  }

  private Line tangent(double x) {
    double slope = function.slope(x);
    return new Line(slope, shape.intercept(side, slope, x));
  }

  private Line withSlope(double slope) {
    if (!intercepts.containsKey(slope)) {
      intercepts.put(slope, shape.support(side, slope));
    }
    return new Line(slope, intercepts.get(slope));
  }

  /** Those of the hull's edge and of the function at a point, and those that suit a half-line. */
  private double[] slopesAt(double x) {
    if (hull.isEmpty()) {
      findHull();
    }
    int edge = 1;
    while (edge + 1 < hull.size() && hull.getDouble(edge) <= x) {
      edge++;
    }
    double chord =
        edge < hull.size() ? chord(hull.getDouble(edge - 1), hull.getDouble(edge)) : Double.NaN;
    if (piece.isBounded()) {
      return new double[] {chord, function.slope(x), 0};
    }
    Interval slopes = function.over(piece).slope();
    return new double[] {chord, function.slope(x), 0, slopes.lower(), slopes.upper()};
  }

  private void findHull() {
    int halvings = shape.isConvex(side.flip()) ? 0 : SAMPLE_HALVINGS;
    for (double x : spread(piece, halvings).toDoubleArray()) {
      if (!Double.isFinite(function.value(x))) {
        continue;
      }
      while (hull.size() > 1 && !turnsAway(hull.peekDouble(1), hull.topDouble(), x)) {
        hull.popDouble();
      }
      hull.add(x);
    }
  }

  private boolean turnsAway(double left, double middle, double right) {
    return side.sign() * (chord(middle, right) - chord(left, middle)) > 0;
  }

  private double chord(double left, double right) {
    return (function.value(right) - function.value(left)) / (right - left);
  }
}
