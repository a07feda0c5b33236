package mosekj.convert.direct;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.LinearRows;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.model.Rows;
import mosekj.task.Constraints;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import org.jspecify.annotations.Nullable;

/** Rows of linear terms and of norms that the row's one bound pushes down. Each stays a row. */
final class PlainRows {
  private final Graph graph;
  private final Rows rows;
  private final int variables;
  private final Norms norms;
  private final Addends addends;

  /** For each cone made here, its row. */
  private final IntArrayList coneRows = new IntArrayList();

  PlainRows(Model model, Norms norms) {
    graph = model.graph();
    rows = model.rows();
    variables = model.columns().count();
    this.norms = norms;
    addends = new Addends(graph);
  }

  /** Null if a row has another shape. */
  @Nullable Constraints read() {
    int expressions = 0;
    for (int row = 0; row < rows.count(); row++) {
      if (rows.complement()[row] >= 0) {
        return null;
      }
      expressions += rows.expression()[row] == Graph.NONE ? 0 : 1;
    }
    if (expressions == 0) {
      var shared = LinearRows.matrixOf(rows);
      return constraints(rows.lower(), rows.upper(), shared);
    }
    int terms = rows.start()[rows.count()];
    var bodies = new AffineRows(graph, variables, rows.count(), terms + expressions);
    for (int row = 0; row < rows.count(); row++) {
      if (!addRow(bodies, row)) {
        return null;
      }
    }
    double[] offsets = bodies.offsets();
    return bodies.isFinite()
        ? constraints(
            shifted(rows.lower(), offsets), shifted(rows.upper(), offsets), bodies.matrix())
        : null;
  }

  int[] coneRows() {
    return coneRows.toIntArray();
  }

  private boolean addRow(AffineRows bodies, int row) {
    int[] column = rows.column();
    double[] value = rows.value();
    for (int k = rows.start()[row], end = rows.start()[row + 1]; k < end; k++) {
      bodies.add(column[k], value[k]);
    }
    addends.start(rows.expression()[row], 1);
    while (addends.next()) {
      if (addends.op() == Op.VARIABLE) {
        bodies.add(graph.variable(addends.node()), addends.weight());
      } else if (!addNorm(bodies, row)) {
        return false;
      }
    }
    bodies.addNumber(addends.constant());
    bodies.endRow();
    return true;
  }

  private boolean addNorm(AffineRows bodies, int row) {
    boolean noLower = rows.lower()[row] == Double.NEGATIVE_INFINITY;
    boolean noUpper = rows.upper()[row] == Double.POSITIVE_INFINITY;
    boolean convex = noLower != noUpper && (noLower ? addends.weight() > 0 : addends.weight() < 0);
    int column = convex ? norms.add(addends) : -1;
    if (column >= 0) {
      bodies.addHelper(column, addends.weight());
      coneRows.add(row);
    }
    return column >= 0;
  }

  private static double[] shifted(double[] bounds, double[] offsets) {
    double[] shifted = new double[bounds.length];
    for (int row = 0; row < bounds.length; row++) {
      shifted[row] = bounds[row] - offsets[row];
    }
    return shifted;
  }

  private static Constraints constraints(double[] lower, double[] upper, Matrix linear) {
    return new Constraints(lower, upper, linear, Quadratic.ZERO, new int[0]);
  }
}
