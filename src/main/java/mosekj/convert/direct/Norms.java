package mosekj.convert.direct;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.model.Graph;
import mosekj.model.Op;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import org.jspecify.annotations.Nullable;

/**
 * √(Σ cᵢ·aᵢ² + d), with affine aᵢ, cᵢ > 0 and d ≥ 0, becomes a column t with (t, √cᵢ·aᵢ, √d) in the
 * quadratic cone. Cone k has the k-th column after the user's.
 */
final class Norms {
  private final Graph graph;
  private final int variables;
  private final Addends squares;
  private final IntArrayList start = IntArrayList.of(0);
  private @Nullable AffineRows coordinates;

  Norms(Graph graph, int variables) {
    this.graph = graph;
    this.variables = variables;
    squares = new Addends(graph);
  }

  int count() {
    return start.size() - 1;
  }

  /** The column that is at least the current addend's node, or -1 if that is no norm. */
  int add(Addends addend) {
    if (addend.op() != Op.SQRT && !addend.isPower(0.5)) {
      return -1;
    }
    if (coordinates == null) {
      coordinates = new AffineRows(graph, variables, graph.size() / 2, graph.size() / 2);
    }
    int column = variables + count();
    int first = coordinates.count();
    coordinates.addHelper(column, 1);
    coordinates.endRow();
    // A lone square is an absolute value, which needs no cone.
    if (!addRoots(coordinates, graph.argument(addend.node(), 0))
        || coordinates.count() < first + 3) {
      return -1;
    }
    start.add(coordinates.count());
    return column;
  }

  /** Null if a number in them is not finite. */
  @Nullable Cones cones() {
    if (coordinates == null) {
      return Cones.NONE;
    }
    ConeKind[] kinds = new ConeKind[count()];
    Arrays.fill(kinds, ConeKind.QUADRATIC);
    double[] offsets = coordinates.offsets();
    return coordinates.isFinite()
        ? new Cones(
            kinds, start.toIntArray(), coordinates.matrix(), offsets, new double[offsets.length])
        : null;
  }

  private boolean addRoots(AffineRows rows, int sum) {
    squares.start(sum, 1);
    while (squares.next()) {
      boolean square = squares.weight() > 0 && (squares.isPower(2) || isSelfProduct());
      if (!square
          || !rows.addExpression(graph.argument(squares.node(), 0), Math.sqrt(squares.weight()))) {
        return false;
      }
      rows.endRow();
    }
    if (squares.constant() > 0) {
      rows.addNumber(Math.sqrt(squares.constant()));
      rows.endRow();
    }
    return squares.constant() >= 0;
  }

  private boolean isSelfProduct() {
    return squares.op() == Op.TIMES
        && graph.argument(squares.node(), 0) == graph.argument(squares.node(), 1);
  }
}
