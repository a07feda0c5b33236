package mosekj.model.calculus;

import java.util.BitSet;
import mosekj.model.Columns;
import mosekj.model.Evaluator;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;

/** A model at one point: the value of each node, and its slope in each of its arguments. */
public final class Linearization {
  private final Model model;
  private final Graph graph;
  private final double[] x;
  private final Evaluator values;

  /** The slopes of node k are slopes[firstSlope[k]] onwards. */
  private final int[] firstSlope;

  private final double[] slopes;
  private final BitSet moves = new BitSet();
  private double[] arguments = new double[2];

  /** The evaluator must be that of this model and point. */
  public Linearization(Model model, double[] x, Evaluator values) {
    this.model = model;
    this.x = x;
    this.values = values;
    graph = model.graph();
    firstSlope = new int[graph.size() + 1];
    for (int node = 0; node < graph.size(); node++) {
      firstSlope[node + 1] = firstSlope[node] + graph.argumentCount(node);
    }
    slopes = new double[firstSlope[graph.size()]];
    for (int node = 0; node < graph.size(); node++) {
      int count = graph.argumentCount(node);
      boolean moving = graph.op(node) == Op.VARIABLE && !isFixed(model, x, graph.variable(node));
      for (int k = 0; k < count; k++) {
        moving |= moves.get(graph.argument(node, k));
      }
      moves.set(node, moving);
      if (count > 0) {
        Partials.of(graph.op(node), arguments(node), count, slopes, firstSlope[node]);
      }
    }
  }

  /** Whether a variable cannot move a little: it is a whole integer, or its bounds fix it. */
  public static boolean isFixed(Model model, double[] x, int j) {
    Columns columns = model.columns();
    return columns.integer()[j]
        ? x[j] == Math.rint(x[j])
        : x[j] == columns.lower()[j] && x[j] == columns.upper()[j];
  }

  public Model model() {
    return model;
  }

  public double[] point() {
    return x;
  }

  public Evaluator values() {
    return values;
  }

  public double value(int node) {
    return values.value(node);
  }

  public double slope(int node, int position) {
    return slopes[firstSlope[node] + position];
  }

  /** Whether the node depends on a variable that is not {@link #isFixed fixed}. */
  public boolean moves(int node) {
    return node != Graph.NONE && moves.get(node);
  }

  /** The values of a node's arguments, in an array that the next call overwrites. */
  public double[] arguments(int node) {
    int count = graph.argumentCount(node);
    if (count > arguments.length) {
      arguments = new double[Math.max(count, 2 * arguments.length)];
    }
    for (int k = 0; k < count; k++) {
      arguments[k] = values.value(graph.argument(node, k));
    }
    return arguments;
  }

  /**
   * The gradient of an objective plus a weighted sum of the rows' bodies, by one sweep downwards.
   *
   * @param objective an index, or -1 for none
   */
  public double[] gradient(int objective, double[] rowWeights) {
    double[] gradient = new double[x.length];
    double[] adjoint = new double[graph.size()];
    Objective goal = model.objective(objective);
    goal.addCosts(1, gradient);
    if (goal.expression() != Graph.NONE) {
      adjoint[goal.expression()] = 1;
    }
    Rows rows = model.rows();
    for (int i = 0; i < rows.count(); i++) {
      for (int k = rows.start()[i]; rowWeights[i] != 0 && k < rows.start()[i + 1]; k++) {
        gradient[rows.column()[k]] += rowWeights[i] * rows.value()[k];
      }
      if (rows.expression()[i] != Graph.NONE) {
        adjoint[rows.expression()[i]] += rowWeights[i];
      }
    }
    for (int node = graph.size() - 1; node >= 0; node--) {
      if (graph.op(node) == Op.VARIABLE) {
        gradient[graph.variable(node)] += adjoint[node];
      }
      // An unused branch may be undefined, and 0 times NaN must stay 0.
      for (int k = 0; adjoint[node] != 0 && k < graph.argumentCount(node); k++) {
        adjoint[graph.argument(node, k)] +=
            slope(node, k) == 0 ? 0 : adjoint[node] * slope(node, k);
      }
    }
    return gradient;
  }
}
