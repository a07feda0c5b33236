package mosekj.model.calculus;

import mosekj.model.Graph;
import mosekj.model.Op;
import mosekj.model.Operators;

/** The range of each node, and of its slopes, over a small box around a point. */
final class BoxValues {
  /** Stands for 0, as seen from the point's side of it. */
  private static final double NEAR_ZERO = 1e-150;

  final double[] low;
  final double[] high;

  /** What {@link #sample} found of the slopes of its node. */
  double[] lowSlope = new double[2];

  double[] highSlope = new double[2];

  private final Linearization at;
  private final Graph graph;
  private final double[] corner = new double[2];
  private final double[] slopes = new double[2];

  BoxValues(Linearization at, double[] radius) {
    this.at = at;
    graph = at.model().graph();
    low = new double[graph.size()];
    high = new double[graph.size()];
    for (int node = 0; node < low.length; node++) {
      if (graph.op(node) == Op.VARIABLE) {
        double own = radius.length == 0 ? 0 : radius[graph.variable(node)];
        low[node] = at.value(node) - own;
        high[node] = at.value(node) + own;
      } else {
        sample(node);
      }
    }
  }

  /** Sets the range of a node that is no variable, and those of its slopes. */
  void sample(int node) {
    int count = graph.argumentCount(node);
    if (count > lowSlope.length) {
      lowSlope = new double[Math.max(count, 2 * lowSlope.length)];
      highSlope = new double[lowSlope.length];
    }
    low[node] = at.value(node);
    high[node] = at.value(node);
    boolean varies = false;
    for (int k = 0; k < count; k++) {
      lowSlope[k] = at.slope(node, k);
      highSlope[k] = at.slope(node, k);
      varies |= low[graph.argument(node, k)] < high[graph.argument(node, k)];
    }
    Op op = graph.op(node);
    if (!varies || Partials.isStep(op)) {
      return;
    }
    switch (op) {
      case DEFINED, PLUS, MINUS, NEGATE, SUM, IF -> linear(node, count);
      case MIN, MAX -> extreme(node, count, op == Op.MAX ? 1 : -1);
      case PIECEWISE -> piecewise(node, count);
      default -> corners(node, count);
    }
  }

  private void linear(int node, int count) {
    for (int k = 0; k < count; k++) {
      int argument = graph.argument(node, k);
      if (lowSlope[k] != 0 && low[argument] < high[argument]) {
        double down = at.value(argument) - low[argument];
        double up = high[argument] - at.value(argument);
        low[node] -= lowSlope[k] > 0 ? down : up;
        high[node] += lowSlope[k] > 0 ? up : down;
      }
    }
  }

  private void extreme(int node, int count, int sign) {
    double[] near = sign > 0 ? low : high;
    double[] far = sign > 0 ? high : low;
    double sure = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      sure = Math.max(sure, sign * near[graph.argument(node, k)]);
      include(
          node,
          far[graph.argument(node, k)] * sign > at.value(node) * sign
              ? far[graph.argument(node, k)]
              : at.value(node));
    }
    include(node, sign * sure);
    int contenders = 0;
    for (int k = 0; k < count; k++) {
      highSlope[k] = sign * far[graph.argument(node, k)] >= sure ? 1 : 0;
      contenders += highSlope[k] > 0 ? 1 : 0;
    }
    for (int k = 0; k < count; k++) {
      lowSlope[k] = contenders == 1 ? highSlope[k] : 0;
    }
  }

  private void piecewise(int node, int count) {
    int last = count - 1;
    int argument = graph.argument(node, last);
    double[] arguments = at.arguments(node);
    int end = Partials.piece(arguments, count, high[argument]);
    for (int piece = Partials.piece(arguments, count, low[argument]); piece <= end; piece += 2) {
      includeSlope(last, arguments[piece]);
    }
    double reach = Math.max(-lowSlope[last], highSlope[last]) * (high[argument] - low[argument]);
    include(node, at.value(node) - reach);
    include(node, at.value(node) + reach);
  }

  /** In so small a box, a function and its slopes are extreme at the corners or at 0. */
  private void corners(int node, int count) {
    Op op = graph.op(node);
    for (int sample = 0; sample < (count == 1 ? 3 : 9); sample++) {
      corner[0] = pick(graph.argument(node, 0), sample % 3);
      corner[1] = count == 1 ? 0 : pick(graph.argument(node, 1), sample / 3);
      double value =
          Double.isNaN(corner[0]) || Double.isNaN(corner[1])
              ? Double.NaN
              : Operators.apply(op, corner, count);
      if (!Double.isNaN(value)) {
        include(node, value);
        Partials.of(op, corner, count, slopes, 0);
        for (int k = 0; k < count; k++) {
          includeSlope(k, slopes[k]);
        }
      }
    }
  }

  /** The lower end, the upper end or 0; NaN where that would repeat a sample or leave the range. */
  private double pick(int node, int which) {
    if (which == 0 || !(low[node] < high[node])) {
      return which == 0 ? low[node] : Double.NaN;
    }
    if (which == 1) {
      return high[node];
    }
    return low[node] <= 0 && high[node] >= 0
        ? NEAR_ZERO * (at.value(node) < -high[node] / 2 ? -1 : 1)
        : Double.NaN;
  }

  private void include(int node, double value) {
    low[node] = low[node] <= value ? low[node] : value;
    high[node] = high[node] >= value ? high[node] : value;
  }

  private void includeSlope(int k, double slope) {
    if (!Double.isNaN(slope)) {
      lowSlope[k] = lowSlope[k] <= slope ? lowSlope[k] : slope;
      highSlope[k] = highSlope[k] >= slope ? highSlope[k] : slope;
    }
  }
}
