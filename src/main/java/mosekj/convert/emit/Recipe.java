package mosekj.convert.emit;

import mosekj.convert.dag.DagEvaluator;

/** How to find a helper column's start value. */
@FunctionalInterface
public interface Recipe {
  /** Of the columns, only those made before this one have their values. */
  double value(DagEvaluator nodes, double[] columns);
}
