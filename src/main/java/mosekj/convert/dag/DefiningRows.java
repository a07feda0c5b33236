package mosekj.convert.dag;

import java.util.Arrays;
import mosekj.model.Model;
import mosekj.model.Rows;

/** Solves linear equalities for their variables, so that a proof can look past a named sum. */
public final class DefiningRows {
  private final Model model;

  /** For each variable, the first linear equality that it is in, or -1. Filled on first use. */
  private int[] rowOf = new int[0];

  DefiningRows(Model model) {
    this.model = model;
  }

  /**
   * A node that is equal wherever the linear rows hold: one in a single variable is written in the
   * other variables of an equality. Any other is returned as it is.
   */
  public int substituted(Algebra algebra, int node) {
    Terms terms = new Terms(algebra.dag(), node);
    int variable = terms.count() == 1 ? terms.node(0) : -1;
    int row = variable >= 0 && variable < model.columns().count() ? rowOf(variable) : -1;
    if (row < 0) {
      return node;
    }
    Rows rows = model.rows();
    SumBuilder sum = algebra.sum().add(-LinearRows.bounds(model, row).lower());
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      sum.add(rows.value()[k], rows.column()[k]);
    }
    int zero = sum.build();
    double weight = new Terms(algebra.dag(), zero).weightOf(variable);
    return weight == 0
        ? node
        : algebra.sum().add(1, node).add(-terms.weight(0) / weight, zero).build();
  }

  private int rowOf(int variable) {
    if (rowOf.length == 0) {
      rowOf = new int[model.columns().count()];
      Arrays.fill(rowOf, -1);
      Rows rows = model.rows();
      for (int i = rows.count() - 1; i >= 0; i--) {
        if (LinearRows.isLinear(model, i) && LinearRows.bounds(model, i).width() == 0) {
          for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
            rowOf[rows.column()[k]] = i;
          }
        }
      }
    }
    return rowOf[variable];
  }
}
