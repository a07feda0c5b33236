package mosekj.convert.family;

import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.emit.Recipe;

/**
 * The start values of a member's auxiliary columns, which its template finds from the values of the
 * leaves. The columns are asked for in order, so the first finds them all.
 */
final class MemberStart implements Recipe {
  private static final double[] NONE = {};

  private final Template template;
  private final Leaves leaves;
  private final int firstLeaf;
  private double[] values = NONE;
  private int next;

  MemberStart(Template template, Leaves leaves, int firstLeaf) {
    this.template = template;
    this.leaves = leaves;
    this.firstLeaf = firstLeaf;
  }

  @Override
  public double value(DagEvaluator nodes, double[] columns) {
    if (next == values.length) {
      double[] given = new double[template.leaves()];
      for (int k = 0; k < given.length; k++) {
        given[k] = leaves.at(firstLeaf + k, columns);
      }
      values = template.conversion().completeStart(given);
      next = given.length;
    }
    return values[next++];
  }
}
