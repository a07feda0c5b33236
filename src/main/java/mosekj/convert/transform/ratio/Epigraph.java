package mosekj.convert.transform.ratio;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Factors;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.logic.OrderedSets;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.model.Columns;
import mosekj.model.Rows;
import org.jspecify.annotations.Nullable;

/**
 * A variable z that stands for the worst of several ratios. The objective raises weight · z, and
 * only rows such as z ≤ f/g or z·g ≤ f hold it back. A single row may also be an equality.
 *
 * @param ceiling the greatest value that its bounds allow weight · z
 */
record Epigraph(int variable, double weight, double ceiling, List<Epigraph.Row> rows) {
  /**
   * A row that says weight · z ≤ each of its ratios.
   *
   * @param slope the node by which z is multiplied in the row's body
   */
  record Row(int index, int slope, List<Ratio> ratios) {}

  /** Null if the variable has any other part in the model. */
  static @Nullable Epigraph of(NormalizedModel normal, int z, double weight) {
    Columns columns = normal.model.columns();
    BitSet users = usersOf(normal.dag, z);
    if (columns.integer()[z] || hasDiscreteUse(normal, z, users)) {
      return null;
    }
    List<Row> rows = new ArrayList<>();
    boolean defined = false;
    for (int i = 0; i < normal.body.length; i++) {
      boolean linear = normal.body[i] == NormalizedModel.LINEAR;
      if (linear ? hasTerm(normal.model.rows(), i, z) : users.get(normal.body[i])) {
        Row row = row(normal, i, z, weight, users);
        if (row == null) {
          return null;
        }
        rows.add(row);
        defined |= normal.bounds(i).width() == 0;
      }
    }
    if (defined && rows.size() > 1) {
      return null;
    }
    Interval range = new Interval(columns.lower()[z], columns.upper()[z]);
    return new Epigraph(z, weight, range.times(weight).upper(), rows);
  }

  private static @Nullable Row row(
      NormalizedModel normal, int i, int z, double weight, BitSet users) {
    Algebra algebra = normal.algebra;
    Dag dag = normal.dag;
    Interval bounds = normal.bounds(i);
    boolean isEquality = bounds.width() == 0;
    boolean isUpper = Double.isFinite(bounds.upper());
    if (normal.model.rows().complement()[i] >= 0
        || (!isEquality && isUpper == Double.isFinite(bounds.lower()))) {
      return null;
    }
    boolean linear = normal.body[i] == NormalizedModel.LINEAR;
    Terms terms = new Terms(dag, linear ? normal.linearPart(i).build() : normal.body[i]);
    SumBuilder slopes = algebra.sum();
    SumBuilder rest = algebra.sum().add(isUpper ? bounds.upper() : bounds.lower());
    rest.add(-terms.constant());
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      if (!users.get(term)) {
        rest.add(-terms.weight(k), term);
      } else if (isMultipleOf(dag, term, z, users)) {
        slopes.add(terms.weight(k), algebra.divide(term, z));
      } else {
        return null;
      }
    }
    int slope = slopes.build();
    int sign = dag.sign(slope) * (weight > 0 ? 1 : -1);
    int side = (isEquality ? sign >= 0 : isUpper) ? 1 : -1;
    if (side * sign < 0) {
      return null;
    }
    if (dag.isConstant(slope)) {
      int limit = algebra.scale(weight / dag.constant(slope), rest.build());
      return new Row(i, slope, Ratio.leastOf(algebra, limit));
    }
    int numerator = algebra.scale(side * Math.abs(weight), rest.build());
    int denominator = algebra.scale(side * Math.signum(weight), slope);
    return new Row(i, slope, List.of(new Ratio(numerator, denominator)));
  }

  /** Whether the term is z times something that is free of z. */
  private static boolean isMultipleOf(Dag dag, int term, int z, BitSet users) {
    Factors factors = new Factors(dag, term);
    for (int k = 0; k < factors.count(); k++) {
      if (users.get(factors.base(k)) && (factors.base(k) != z || factors.exponent(k) != 1)) {
        return false;
      }
    }
    return true;
  }

  /** The variable, and the nodes that contain it. */
  private static BitSet usersOf(Dag dag, int z) {
    BitSet users = new BitSet();
    users.set(z);
    for (int node = dag.variables(); node < dag.size(); node++) {
      for (int k = 0; k < dag.count(node); k++) {
        if (users.get(dag.child(node, k))) {
          users.set(node);
        }
      }
    }
    return users;
  }

  private static boolean hasTerm(Rows rows, int i, int z) {
    for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
      if (rows.column()[k] == z && rows.value()[k] != 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasDiscreteUse(NormalizedModel normal, int z, BitSet users) {
    boolean used = false;
    for (int logical : normal.logicals) {
      used |= users.get(logical);
    }
    for (int variable : normal.model.rows().complement()) {
      used |= variable == z;
    }
    for (OrderedSets.OrderedSet set : normal.sets) {
      for (int member : set.members()) {
        used |= member == z;
      }
    }
    return used;
  }
}
