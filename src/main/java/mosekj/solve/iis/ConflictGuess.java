package mosekj.solve.iis;

import java.util.BitSet;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.model.Rows;

/** Parts of a model that are likely to be infeasible. A guess counts once a solve confirms it. */
final class ConflictGuess {
  /** An interior-point certificate has noise where a simplex one has zeros. */
  private static final double NOISE = 1e-9;

  private ConflictGuess() {}

  /** The rows that a Farkas certificate uses, and the variables that it does not cancel. */
  static Conflict fromCertificate(Model model, Conflict whole, double[] multipliers) {
    Rows rows = model.rows();
    double largest = 0;
    for (double multiplier : multipliers) {
      largest = Math.max(largest, Math.abs(multiplier));
    }
    BitSet unused = new BitSet();
    unused.set(Conflict.OBJECTIVE);
    double[] sum = new double[model.columns().count()];
    double[] size = new double[sum.length];
    boolean[] reached = new boolean[model.graph().size()];
    for (int i = 0; i < rows.count(); i++) {
      if (Math.abs(multipliers[i]) <= NOISE * largest) {
        unused.set(whole.row(i));
        continue;
      }
      for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
        sum[rows.column()[k]] += multipliers[i] * rows.value()[k];
        size[rows.column()[k]] += Math.abs(multipliers[i] * rows.value()[k]);
      }
      if (rows.expression()[i] != Graph.NONE) {
        reached[rows.expression()[i]] = true;
      }
    }
    BitSet nonlinear = variablesBeneath(model.graph(), reached);
    for (int j = 0; j < sum.length; j++) {
      unused.set(whole.variable(j), !nonlinear.get(j) && Math.abs(sum[j]) <= NOISE * size[j]);
    }
    return whole.without(unused, unused);
  }

  private static BitSet variablesBeneath(Graph graph, boolean[] reached) {
    BitSet variables = new BitSet();
    for (int node = graph.size() - 1; node >= 0; node--) {
      if (reached[node]) {
        if (graph.op(node) == Op.VARIABLE) {
          variables.set(graph.variable(node));
        }
        for (int k = 0; k < graph.argumentCount(node); k++) {
          reached[graph.argument(node, k)] = true;
        }
      }
    }
    return variables;
  }
}
