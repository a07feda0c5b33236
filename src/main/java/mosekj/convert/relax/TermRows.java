package mosekj.convert.relax;

import it.unimi.dsi.fastutil.doubles.DoubleSortedSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import mosekj.convert.analysis.Side;
import mosekj.convert.emit.Affine;
import mosekj.convert.factorable.ProductTerm;
import mosekj.convert.factorable.Shape;
import mosekj.convert.scalar.Interval;

/** The rows that enclose one term on each piece of one of its arguments. */
final class TermRows {
  /** A lone piece starts with more tangents, since they cost it no column. */
  private static final int HALVINGS_OF_WHOLE = 2;

  private static final int HALVINGS_OF_PIECE = 1;

  private TermRows() {}

  /**
   * One side of a function.
   *
   * @param shapes the function on each piece
   * @param values holds all that the result can be
   * @param tangents where the enclosure must touch the function's envelope
   */
  static void ofFunction(
      int result,
      Side side,
      Pieces pieces,
      IntFunction<Shape> shapes,
      Interval values,
      DoubleSortedSet tangents) {
    int halvings = pieces.count() == 1 ? HALVINGS_OF_WHOLE : HALVINGS_OF_PIECE;
    List<List<Affine>> planes = new ArrayList<>();
    for (int k = 0; k < pieces.count(); k++) {
      Interval piece = pieces.range(k);
      Envelope envelope = new Envelope(shapes.apply(k), side);
      List<Line> lines =
          envelope.lines(tangents.subSet(piece.lower(), Math.nextUp(piece.upper())), halvings);
      if (pieces.count() > 1) {
        lines.removeIf(line -> !line.isUsableOn(piece));
      }
      if (lines.isEmpty()) {
        addLevel(envelope.level().intercept(), side, values, lines);
      }
      List<Affine> own = new ArrayList<>();
      for (Line line : lines) {
        own.add(pieces.line(k, line.slope(), line.intercept()));
      }
      planes.add(own);
    }
    pieces.bound(result, side, planes);
  }

  /** Beside a pole, only the bounds of the result hold it. */
  private static void addLevel(double level, Side side, Interval values, List<Line> lines) {
    Interval known = Extension.usable(values.times(side.sign()));
    double least = Math.max(known.lower(), Math.min(side.sign() * level, Extension.LARGEST));
    if (least >= -Extension.LARGEST) {
      lines.add(new Line(0, side.sign() * least));
    }
  }

  /**
   * McCormick's planes for x · y. Each touches the product along the two edges that meet in a
   * corner (a, b) of the box, since x·y - (a·y + b·x - a·b) = (x - a)(y - b) has one sign there.
   *
   * @param pieces those of the factor x
   * @param along the range of the other factor, which must be bounded if there are several pieces
   */
  static void ofProduct(ProductTerm term, Pieces pieces, int y, Interval along) {
    List<Affine> copies = pieces.copies(y, along);
    for (Side side : term.side().halves()) {
      for (boolean atLower : new boolean[] {true, false}) {
        double b = atLower == (side == Side.ABOVE) ? along.lower() : along.upper();
        List<List<Affine>> planes = new ArrayList<>();
        for (int k = 0; k < pieces.count(); k++) {
          Interval piece = pieces.range(k);
          double a = atLower ? piece.lower() : piece.upper();
          boolean usable =
              Double.isFinite(a)
                  && new Line(b, -a * b).isUsableOn(pieces.count() > 1 ? piece : new Interval(a, a))
                  && (pieces.count() == 1 || new Line(a, 0).isUsableOn(along));
          planes.add(usable ? List.of(pieces.line(k, b, -a * b).add(a, copies.get(k))) : List.of());
        }
        pieces.bound(term.result(), side, planes);
      }
    }
  }
}
