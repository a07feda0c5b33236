package mosekj.solve.local;

import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.task.Task;
import mosekj.task.derive.MoreRows;
import mosekj.task.units.Units;

/** The sizes that a factorable task's numbers suggest for its columns. */
final class SearchUnits {
  private SearchUnits() {}

  static double[] of(FactorableTask factorable) {
    Units fitted = fitted(factorable);
    double[] units = new double[factorable.bounds().count()];
    for (int j = 0; j < units.length; j++) {
      double width = FactorableTask.range(factorable.bounds(), j).width();
      units[j] = width > 0 ? Math.min(fitted.variable(j), width) : fitted.variable(j);
    }
    return units;
  }

  /** Each product has its say as a quadratic row. No engine gets to see those. */
  private static Units fitted(FactorableTask factorable) {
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
