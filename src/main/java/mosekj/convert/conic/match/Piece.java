package mosekj.convert.conic.match;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import mosekj.convert.scalar.Interval;
import org.jspecify.annotations.Nullable;

/** A span of the argument on which a function of one argument follows one branch. */
public record Piece(Interval span, Branch branch) {
  private static final int MOST_PIECES = 200;

  /**
   * The pieces from left to right, if the function is continuous within the bounds and its slope,
   * times the sign, does not fall from one piece to the next. Otherwise none. The function is then
   * convex (sign 1) or concave (-1) if each piece is.
   */
  public static List<Piece> bending(OneArgument function, int sign) {
    List<Piece> pieces = function.range().width() > 0 ? split(function) : List.of();
    List<Piece> merged = new ArrayList<>();
    Piece last = null;
    for (Piece piece : pieces) {
      if (!piece.isClosedAt(function, piece.span.lower(), 1)
          || !piece.isClosedAt(function, piece.span.upper(), -1)) {
        return List.of();
      }
      if (last != null && !last.leadsInto(function, piece, sign)) {
        return List.of();
      }
      if (last != null && last.branch.hasFormulaOf(piece.branch)) {
        Interval earlier = merged.remove(merged.size() - 1).span;
        merged.add(new Piece(earlier.hull(piece.span), piece.branch));
      } else {
        merged.add(piece);
      }
      last = piece;
    }
    return merged;
  }

  /** Cuts the range until no choice changes inside a span. */
  private static List<Piece> split(OneArgument function) {
    List<Piece> pieces = new ArrayList<>();
    Deque<Interval> open = new ArrayDeque<>(List.of(function.range()));
    while (!open.isEmpty()) {
      Interval span = open.pop();
      Branch branch = new Branch(function, inside(span));
      if (!branch.isDecided() || pieces.size() + open.size() > MOST_PIECES) {
        return List.of();
      }
      Double cut = cutIn(span, function, branch);
      if (cut == null) {
        pieces.add(new Piece(span, branch));
      } else {
        open.push(new Interval(cut, span.upper()));
        open.push(new Interval(span.lower(), cut));
      }
    }
    return pieces;
  }

  private static @Nullable Double cutIn(Interval span, OneArgument function, Branch branch) {
    for (double point : branch.switches()) {
      double blur = function.blur(point);
      if (point - blur > span.lower() && point + blur < span.upper()) {
        return point;
      }
    }
    return null;
  }

  private static double inside(Interval span) {
    if (span.isBounded()) {
      return (span.lower() + span.upper()) / 2;
    }
    if (Double.isFinite(span.lower())) {
      return span.lower() + Math.max(1, Math.abs(span.lower()));
    }
    return Double.isFinite(span.upper()) ? span.upper() - Math.max(1, Math.abs(span.upper())) : 0;
  }

  /** Whether the function's value at an end is the limit of this piece; a fixed charge's is not. */
  private boolean isClosedAt(OneArgument function, double end, int inwards) {
    if (Double.isInfinite(end)) {
      return true;
    }
    Branch there = new Branch(function, end);
    return there.isDecided()
        && (there.hasFormulaOf(branch)
            || Contact.of(function, there, end).meets(near(function, end, inwards)));
  }

  private boolean leadsInto(OneArgument function, Piece next, int sign) {
    Contact left = near(function, span.upper(), -1);
    Contact right = next.near(function, span.upper(), 1);
    return left.meets(right)
        && (branch.hasFormulaOf(next.branch)
            || sign * Polynomial.add(right.slope(), -left.slope()) >= 0);
  }

  /** Just inside an end, so that rounding cannot put the point beyond it. */
  private Contact near(OneArgument function, double end, int inwards) {
    return Contact.of(function, branch, end + inwards * function.blur(end));
  }
}
