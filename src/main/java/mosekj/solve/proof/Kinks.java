package mosekj.solve.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mosekj.model.Graph;
import mosekj.model.Op;
import mosekj.model.calculus.Linearization;

/** Keeps the corners of abs, min, max, less and piecewise-linear terms in a linearized model. */
final class Kinks {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /**
   * One linear piece of a kink.
   *
   * @param gap how far it is from the node's value at the point
   * @param minus an argument that is subtracted, or {@link Graph#NONE}
   */
  record Piece(double gap, int argument, double slope, int minus) {}

  /** The pieces that a step can reach, the active one first; 1 if they form a maximum, else -1. */
  record Kink(List<Piece> pieces, int sign) {}

  private Kinks() {}

  /** Empty if the node is smooth within the box. */
  static Optional<Kink> at(Linearization at, StepProgram program, int node) {
    Graph graph = at.model().graph();
    Op op = graph.op(node);
    int count = graph.argumentCount(node);
    if (op != Op.ABS && op != Op.MIN && op != Op.MAX && op != Op.LESS && op != Op.PIECEWISE) {
      return Optional.empty();
    }
    int first = graph.argument(node, 0);
    double[] values = at.arguments(node);
    double value = at.value(node);
    int sign = op == Op.MIN ? -1 : 1;
    List<Piece> pieces = new ArrayList<>();
    switch (op) {
      case ABS -> {
        pieces.add(new Piece(value - values[0], first, 1, Graph.NONE));
        pieces.add(new Piece(value + values[0], first, -1, Graph.NONE));
      }
      case LESS -> {
        pieces.add(new Piece(value, first, 0, Graph.NONE));
        pieces.add(new Piece(value - (values[0] - values[1]), first, 1, graph.argument(node, 1)));
      }
      case PIECEWISE -> sign = addCorner(values, count, graph.argument(node, count - 1), pieces);
      default -> {
        for (int k = 0; k < count; k++) {
          pieces.add(
              new Piece(Math.abs(value - values[k]), graph.argument(node, k), 1, Graph.NONE));
        }
      }
    }
    pieces.removeIf(piece -> !(piece.gap() < 2 * program.radius(node)));
    pieces.sort(Comparator.comparingDouble(Piece::gap));
    return pieces.size() < 2 ? Optional.empty() : Optional.of(new Kink(pieces, sign));
  }

  /** Adds the two pieces at the nearest breakpoint, and returns the sign of that corner. */
  private static int addCorner(double[] values, int count, int argument, List<Piece> pieces) {
    double x = values[count - 1];
    int nearest = 1;
    for (int k = 3; k < count - 1; k += 2) {
      nearest = Math.abs(values[k] - x) < Math.abs(values[nearest] - x) ? k : nearest;
    }
    if (nearest >= count - 1) {
      return 1;
    }
    double turn = values[nearest + 1] - values[nearest - 1];
    double beyond = x - values[nearest];
    pieces.add(
        new Piece(Math.abs(turn) * Math.max(0, beyond), argument, values[nearest - 1], Graph.NONE));
    pieces.add(
        new Piece(
            Math.abs(turn) * Math.max(0, -beyond), argument, values[nearest + 1], Graph.NONE));
    return turn > 0 ? 1 : -1;
  }

  /**
   * Ties a kink's column to its pieces. In a convex use it lies beyond all of them. In any other,
   * the choice of the active piece is discrete, and is frozen.
   */
  static void tie(StepProgram program, int node, Kink kink, boolean convexUse) {
    for (int k = 0; k < kink.pieces().size(); k++) {
      Piece piece = kink.pieces().get(k);
      program.add(node, kink.sign());
      program.add(piece.argument(), -kink.sign() * piece.slope());
      program.add(piece.minus(), kink.sign());
      if (convexUse) {
        program.endRow(piece.gap(), INFINITY);
      } else if (k == 0) {
        program.endRow(0, 0);
      } else {
        program.endDeferringRow(piece.gap(), INFINITY, program.radius(node));
      }
    }
  }
}
