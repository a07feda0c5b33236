package mosekj.model.calculus;

import java.util.BitSet;
import mosekj.model.Graph;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;

/**
 * Bounds on the gradient of a weighted sum of the objective and the rows, over a small box around a
 * point and over ranges of the weights. They cover every slope of a kink within the box, and the
 * push of a domain's edge. So the test of a nearly optimal point needs no special cases.
 */
public final class GradientBounds {
  /** The radii of a box that holds only the point. */
  public static final double[] AT_THE_POINT = {};

  private final Linearization at;
  private final double[] low;
  private final double[] high;
  private final double[] lowAdjoint;
  private final double[] highAdjoint;
  private final BitSet used = new BitSet();

  public GradientBounds(Linearization at) {
    this.at = at;
    low = new double[at.point().length];
    high = new double[low.length];
    lowAdjoint = new double[at.model().graph().size()];
    highAdjoint = new double[lowAdjoint.length];
  }

  /** Adds an objective with a weight between the two given. */
  public void addObjective(Objective objective, double one, double other) {
    add(
        objective.column(),
        objective.value(),
        0,
        objective.column().length,
        objective.expression(),
        one,
        other);
  }

  /** Adds a row's body with a weight between the two given. */
  public void addRow(int i, double one, double other) {
    Rows rows = at.model().rows();
    add(
        rows.column(),
        rows.value(),
        rows.start()[i],
        rows.start()[i + 1],
        rows.expression()[i],
        one,
        other);
  }

  private void add(
      int[] column, double[] value, int from, int to, int node, double one, double other) {
    double least = Math.min(one, other);
    double greatest = Math.max(one, other);
    if (least != 0 || greatest != 0) {
      for (int k = from; k < to; k++) {
        low[column[k]] += value[k] * (value[k] > 0 ? least : greatest);
        high[column[k]] += value[k] * (value[k] > 0 ? greatest : least);
      }
    }
    if (node != Graph.NONE) {
      used.set(node);
      lowAdjoint[node] += least;
      highAdjoint[node] += greatest;
    }
  }

  /** Sweeps the expressions downwards, once all weights are in. The sum is to be minimized. */
  public void sweep(double[] radius) {
    Graph graph = at.model().graph();
    BoxValues box = new BoxValues(at, radius);
    for (int node = used.length() - 1; node >= 0; node = used.previousSetBit(node - 1)) {
      Op op = graph.op(node);
      if (op == Op.VARIABLE) {
        low[graph.variable(node)] += lowAdjoint[node];
        high[graph.variable(node)] += highAdjoint[node];
      } else if (op.arity() != 0 && !Partials.isStep(op)) {
        box.sample(node);
        for (int k = 0; k < graph.argumentCount(node); k++) {
          if (op != Op.IF || box.highSlope[k] != 0) {
            pass(node, graph.argument(node, k), box.lowSlope[k], box.highSlope[k]);
          }
        }
        pushFromDomain(graph, node, box);
      }
    }
  }

  private void pass(int node, int argument, double lowSlope, double highSlope) {
    double a = times(lowAdjoint[node], lowSlope);
    double b = times(lowAdjoint[node], highSlope);
    double c = times(highAdjoint[node], lowSlope);
    double d = times(highAdjoint[node], highSlope);
    used.set(argument);
    lowAdjoint[argument] += Math.min(Math.min(a, b), Math.min(c, d));
    highAdjoint[argument] += Math.max(Math.max(a, b), Math.max(c, d));
  }

  /** The edge of a domain is a constraint, with a multiplier of any size. */
  private void pushFromDomain(Graph graph, int node, BoxValues box) {
    Op op = graph.op(node);
    int argument = graph.argument(node, 0);
    if (box.low[argument] < box.high[argument]) {
      double second = op == Op.POWER ? at.value(graph.argument(node, 1)) : 0;
      if (box.low[argument] < Partials.domainStart(op, second)) {
        lowAdjoint[argument] = Double.NEGATIVE_INFINITY;
      }
      if (box.high[argument] > Partials.domainEnd(op)) {
        highAdjoint[argument] = Double.POSITIVE_INFINITY;
      }
    }
  }

  private static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  public double low(int j) {
    return Double.isNaN(low[j]) ? Double.NEGATIVE_INFINITY : low[j];
  }

  public double high(int j) {
    return Double.isNaN(high[j]) ? Double.POSITIVE_INFINITY : high[j];
  }
}
