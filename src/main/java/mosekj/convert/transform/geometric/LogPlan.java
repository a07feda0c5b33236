package mosekj.convert.transform.geometric;

import java.util.BitSet;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Terms;
import mosekj.convert.logic.OrderedSets;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.transform.Stage;
import org.jspecify.annotations.Nullable;

/** A choice of variables for the logarithm, with the form of each row, that meets every demand. */
record LogPlan(Analysis analysis, LoggedVariables logged, RowForms forms, Demands demands) {

  /** Null if no choice is found, or none is needed. */
  static @Nullable LogPlan find(Stage stage, boolean relaxes) {
    Excesses excesses = new Excesses(stage.normalForm(), stage.curvature());
    LogPlan plan = find(Analysis.of(stage, excesses, relaxes, false));
    Terms cost = new Terms(stage.normalForm().dag, excesses.cost);
    if (plan != null || cost.count() != 1) {
      return plan;
    }
    Analysis hopeful = Analysis.of(stage, excesses, relaxes, true);
    return hopeful.signs().of(excesses.cost) < 0 ? find(hopeful) : null;
  }

  /**
   * The fewest variables decide whether there is a plan. More join them if they can, since a model
   * that is wholly in logarithms has linear rows for its monomials, and the same task in any units.
   */
  private static @Nullable LogPlan find(Analysis analysis) {
    LogPlan least = grown(analysis, new BitSet());
    if (least == null || (least.logged().chosen().isEmpty() && least.demands().tables.isEmpty())) {
      return null;
    }
    Dag dag = analysis.normal().dag;
    BitSet positive = new BitSet();
    for (int j = 0; j < dag.variables(); j++) {
      positive.set(j, analysis.shapes().has(j, Side.BOTH) && analysis.signs().isNonzero(j));
    }
    // A condition is best left linear in the variables that it has.
    LogPlan all = analysis.normal().logicals.length > 0 ? null : least.joinedBy(positive);
    LogPlan more = all != null ? all : least.joinedBy(least.demands().logarithms);
    return more != null ? more : least;
  }

  /** Null if the variables among these nodes spoil the plan, or make it relax another row. */
  private @Nullable LogPlan joinedBy(BitSet nodes) {
    BitSet chosen = continuousAmong(analysis.normal().dag, nodes);
    chosen.or(logged.chosen());
    LogPlan other = chosen.equals(logged.chosen()) ? this : grown(analysis, chosen);
    return other != null
            && other.forms.relaxed.equals(forms.relaxed)
            && other.forms.definitions.equals(forms.definitions)
        ? other
        : null;
  }

  /** Adds the variables that the chosen ones make necessary, until there are no more. */
  private static @Nullable LogPlan grown(Analysis analysis, BitSet first) {
    NormalizedModel normal = analysis.normal();
    BitSet chosen = first;
    while (true) {
      LoggedVariables logged =
          new LoggedVariables(
              normal.algebra, analysis.stage().curvature(), analysis.signs(), chosen);
      Demands demands = new Demands(analysis, logged);
      RowForms forms = new RowForms(analysis, logged, demands);
      demandConditions(normal, logged, demands);
      boolean met = demands.settle();
      BitSet more = (BitSet) demands.needed.clone();
      more.or(chosen);
      if (more.equals(chosen)) {
        return met ? new LogPlan(analysis, logged, forms, demands) : null;
      }
      chosen = more;
    }
  }

  /**
   * Whether the condition for an expression to have a value is written. One on a chosen variable
   * keeps a denominator off 0, as its logarithm does; the check of the answer sees to any other.
   */
  boolean keeps(int domain) {
    return !logged.changes(domain);
  }

  /** Whether it admits points that the model does not. */
  boolean isRelaxation() {
    Dag dag = analysis.normal().dag;
    return !forms.relaxed.isEmpty() || logged.chosen().stream().anyMatch(dag::isIntegral);
  }

  /** Complementarity and SOS sets speak of a variable's bounds and its 0, which logarithms lack. */
  private static void demandConditions(
      NormalizedModel normal, LoggedVariables logged, Demands demands) {
    for (int condition : normal.logicals) {
      demands.ofValue(condition, Side.BELOW);
    }
    for (int row = 0; row < normal.body.length; row++) {
      int partner = normal.model.rows().complement()[row];
      if (partner >= 0
          && (logged.changes(partner) || !logged.leavesExact(normal.body[row], Side.BOTH))) {
        demands.fail();
      }
    }
    for (OrderedSets.OrderedSet set : normal.sets) {
      for (int member : set.members()) {
        demands.ofValue(member, Side.BOTH);
      }
    }
  }

  private static BitSet continuousAmong(Dag dag, BitSet nodes) {
    BitSet variables = nodes.get(0, dag.variables());
    for (int j = variables.nextSetBit(0); j >= 0; j = variables.nextSetBit(j + 1)) {
      variables.set(j, !dag.isIntegral(j));
    }
    return variables;
  }
}
