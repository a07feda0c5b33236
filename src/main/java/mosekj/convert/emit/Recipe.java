package mosekj.convert.emit;

import mosekj.convert.dag.DagEvaluator;

/** How to find an auxiliary column's start value. */
@FunctionalInterface
public interface Recipe {
  /** May read only the values of columns that were made before this one. */
  double value(DagEvaluator nodes, double[] columns);
}
