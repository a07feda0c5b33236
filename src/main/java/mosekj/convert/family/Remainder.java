package mosekj.convert.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import mosekj.convert.dag.TermList;
import mosekj.convert.transform.GraphCopy;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;

/**
 * A model without what its families write. Every item keeps its place: a row that is taken becomes
 * free, and a logical constraint true. The graph holds only the nodes that are still used.
 */
final class Remainder {
  private final Model model;
  private final Census census;
  private final GraphBuilder copy = new GraphBuilder();
  private final GraphCopy kept;

  private Remainder(Model model, Census census) {
    this.model = model;
    this.census = census;
    kept = new GraphCopy(model.graph(), copy);
  }

  static Model of(Model model, int objective, Census census) {
    Remainder rest = new Remainder(model, census);
    List<Objective> objectives =
        new ArrayList<>(Collections.nCopies(model.objectives().size(), Objective.NONE));
    if (objective >= 0) {
      objectives.set(objective, rest.objective(model.objective(objective)));
    }
    int[] logicals = rest.logicals();
    return new Model(
        model.columns(),
        rest.rows(),
        logicals,
        objectives,
        rest.copy.build(),
        model.suffixes(),
        model.start(),
        model.names());
  }

  private Objective objective(Objective goal) {
    if (census.takesWholeObjective()) {
      return new Objective(goal.maximize(), new int[0], new double[0], Graph.NONE);
    }
    int expression =
        census.reading.objective.count() == 0
            ? kept.of(goal.expression())
            : sumOf(census.otherCosts);
    return new Objective(goal.maximize(), goal.column(), goal.value(), expression);
  }

  private int sumOf(TermList terms) {
    int[] addends = new int[terms.size];
    for (int k = 0; k < addends.length; k++) {
      int node = kept.of(terms.node[k]);
      double weight = terms.weight[k];
      addends[k] = weight == 1 ? node : copy.node(Op.TIMES, copy.constant(weight), node);
    }
    return addends.length == 0 ? Graph.NONE : copy.node(Op.SUM, addends);
  }

  /** Must come last, when it is known whether any expression is left. */
  private Rows rows() {
    Rows own = model.rows();
    double[] lower = own.lower().clone();
    double[] upper = own.upper().clone();
    int[] expression = new int[own.count()];
    boolean complements = false;
    for (int i = 0; i < expression.length; i++) {
      complements |= own.complement()[i] >= 0;
      if (census.takenRows.get(i)) {
        lower[i] = Double.NEGATIVE_INFINITY;
        upper[i] = Double.POSITIVE_INFINITY;
        expression[i] = Graph.NONE;
      } else {
        expression[i] = kept.of(own.expression()[i]);
      }
    }
    if (kept.isEmpty() && model.suffixes().isEmpty() && !complements) {
      // No rule is left that could use the bounds which the linear rows imply.
      Arrays.fill(lower, Double.NEGATIVE_INFINITY);
      Arrays.fill(upper, Double.POSITIVE_INFINITY);
    }
    return new Rows(
        lower, upper, own.start(), own.column(), own.value(), expression, own.complement());
  }

  /** The list ends with the last constraint that is left. */
  private int[] logicals() {
    int[] members = census.reading.logicals;
    int count = members.length;
    while (count > 0 && members[count - 1] != Members.NONE) {
      count--;
    }
    int[] logicals = new int[count];
    Arrays.fill(logicals, copy.constant(1));
    for (int i = 0; i < count; i++) {
      if (members[i] == Members.NONE) {
        logicals[i] = kept.of(model.logicals()[i]);
      }
    }
    return logicals;
  }
}
