package mosekj.solve.local;

import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.task.Task;
import mosekj.task.derive.MoreRows;
import mosekj.task.units.Units;

/** The sizes that a factorable task's numbers suggest for its columns. */
final class ColumnUnits {
  private ColumnUnits() {}

  /** Each product has its say as a quadratic row. No engine gets to see those. */
  static Units of(FactorableTask factorable) {
    Task task = factorable.task().withVariables(factorable.bounds());
    MoreRows rows = new MoreRows(task.constraints());
    for (NonconvexTerm term : factorable.terms()) {
      if (term instanceof ProductTerm product) {
        rows.quadratic(product.left(), product.right(), 1);
        rows.term(product.result(), -1);
        rows.close(0, 0);
      }
    }
    return Units.automatic(task.withConstraints(rows.build()));
  }
}
