package mosekj.solve.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.option.Options;
import mosekj.solve.CheckOptions;

/** Small changes to a point. The array given is never written to, and comes back if none is due. */
public final class Points {
  /** The most that an engine's tolerance leaves a value outside its bound. */
  private static final double HAIR = 1e-6;

  private static final int ALL_DECIMALS = 100;

  private Points() {}

  public static double[] withWholeIntegers(Model model, double[] x) {
    double[] whole = x.clone();
    for (int j = 0; j < x.length; j++) {
      if (model.columns().integer()[j]) {
        whole[j] = Math.rint(x[j]) + 0.0; // adding 0 turns -0 into 0
      }
    }
    return whole;
  }

  /** Unlike in Arrays.equals, -0 is 0. */
  static boolean differ(double[] x, double[] y) {
    for (int j = 0; j < x.length; j++) {
      if (x[j] != y[j]) {
        return true;
      }
    }
    return false;
  }

  /**
   * Moves onto its bound each value that is a hair outside and feeds a function with a limited
   * domain, since the caller cannot evaluate sqrt(-1e-9). Other values stay as the engine balanced
   * them.
   */
  static double[] snapped(Model model, double[] x) {
    Graph graph = model.graph();
    Columns columns = model.columns();
    boolean[] delicate = new boolean[graph.size()];
    double[] snapped = x;
    for (int node = graph.size() - 1; node >= 0; node--) {
      if (delicate[node] || hasLimitedDomain(graph, node)) {
        for (int k = 0; k < graph.argumentCount(node); k++) {
          delicate[graph.argument(node, k)] = true;
        }
      }
      if (delicate[node] && graph.op(node) == Op.VARIABLE) {
        int j = graph.variable(node);
        double inside = Math.min(Math.max(x[j], columns.lower()[j]), columns.upper()[j]);
        if (inside != x[j] && Math.abs(inside - x[j]) <= HAIR * Math.max(1, Math.abs(inside))) {
          snapped = snapped == x ? x.clone() : snapped;
          snapped[j] = inside;
        }
      }
    }
    return snapped;
  }

  private static boolean hasLimitedDomain(Graph graph, int node) {
    return switch (graph.op(node)) {
      case SQRT, LOG, LOG10, ASIN, ACOS, ACOSH, ATANH -> true;
      case POWER -> {
        int exponent = graph.argument(node, 1);
        yield graph.op(exponent) != Op.CONSTANT || graph.constant(exponent) % 1 != 0;
      }
      default -> false;
    };
  }

  static boolean isShortened(Options options) {
    return options.get(CheckOptions.DECIMALS) < ALL_DECIMALS
        || options.get(CheckOptions.PRECISION) > 0;
  }

  /** The point as AMPL will hold it under solution_round and solution_precision. */
  static double[] shortened(double[] x, Options options) {
    if (!isShortened(options)) {
      return x;
    }
    int decimals = options.get(CheckOptions.DECIMALS);
    MathContext digits = new MathContext(options.get(CheckOptions.PRECISION));
    double[] shortened = x.clone();
    for (int j = 0; j < x.length; j++) {
      if (Double.isFinite(x[j])) {
        BigDecimal value = BigDecimal.valueOf(x[j]);
        if (decimals < ALL_DECIMALS) {
          value = value.setScale(decimals, RoundingMode.HALF_UP);
        }
        shortened[j] = value.round(digits).doubleValue();
      }
    }
    return shortened;
  }
}
