package mosekj.convert.family;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.emit.Recipe;

/**
 * The start values of a family's auxiliary columns, which its template finds from the values of a
 * member's leaves. All columns are asked for, and in order, so this need not be told which.
 */
final class MemberStarts implements Recipe {
  private static final double[] NONE = {};

  private final Template template;
  private final Leaves leaves;

  /** The first leaf of each member, in the order of their columns. */
  private final IntArrayList firstLeaves;

  private double[] values = NONE;
  private int nextMember;
  private int nextValue;

  MemberStarts(Template template, Leaves leaves, int members) {
    this.template = template;
    this.leaves = leaves;
    firstLeaves = new IntArrayList(members);
  }

  void addMember(int firstLeaf) {
    firstLeaves.add(firstLeaf);
  }

  @Override
  public double value(DagEvaluator nodes, double[] columns) {
    if (nextValue == values.length) {
      int firstLeaf = firstLeaves.getInt(nextMember);
      nextMember = (nextMember + 1) % firstLeaves.size();
      double[] given = new double[template.leaves()];
      for (int k = 0; k < given.length; k++) {
        given[k] = leaves.at(firstLeaf + k, columns);
      }
      values = template.conversion().completeStart(given);
      nextValue = given.length;
    }
    return values[nextValue++];
  }
}
