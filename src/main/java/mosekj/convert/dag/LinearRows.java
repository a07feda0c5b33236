package mosekj.convert.dag;

import mosekj.convert.scalar.Interval;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.model.Rows;
import mosekj.task.Matrix;

/** Reads the linear rows, and the linear terms, of a model. */
public final class LinearRows {
  private LinearRows() {}

  /** The linear terms of all rows, in the model's own arrays. */
  public static Matrix matrixOf(Rows rows) {
    return new Matrix(rows.count(), rows.start(), rows.column(), rows.value());
  }

  public static boolean isLinear(Model model, int row) {
    return model.rows().complement()[row] < 0
        && isNumber(model.graph(), model.rows().expression()[row]);
  }

  /** Whether an expression is absent or a finite number. */
  public static boolean isNumber(Graph graph, int expression) {
    return expression == Graph.NONE
        || (graph.op(expression) == Op.CONSTANT && Double.isFinite(graph.constant(expression)));
  }

  /** The bounds on the linear terms of a linear row. */
  public static Interval bounds(Model model, int row) {
    Rows rows = model.rows();
    int expression = rows.expression()[row];
    double constant = expression == Graph.NONE ? 0 : model.graph().constant(expression);
    return new Interval(rows.lower()[row] - constant, rows.upper()[row] - constant);
  }
}
