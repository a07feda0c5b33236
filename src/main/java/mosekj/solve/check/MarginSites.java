package mosekj.solve.check;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Predicate;
import mosekj.model.Evaluator;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;
import org.jspecify.annotations.Nullable;

/** The comparisons and roundings of a model: the places where cvt:mip:eps can cut off points. */
final class MarginSites {
  /** A longer expression is read in part, so that shared ones cost no quadratic time. */
  private static final int MOST_NODES = 64;

  /**
   * The node changes its value where scale·(left - right) + shift is 0 or, if it is periodic, any
   * integer.
   *
   * @param right {@link Graph#NONE} for 0
   */
  record Site(int node, int left, int right, double scale, double shift, boolean periodic) {
    double distance(Evaluator at) {
      return fromStep(scale * (at.value(left) - at.value(right)) + shift);
    }

    /** By how much a value of the compared quantity exceeds the nearest step. */
    double fromStep(double quantity) {
      return periodic ? quantity - Math.rint(quantity) : quantity;
    }
  }

  /**
   * The affine part of a site's quantity.
   *
   * @param continuous false if it depends on integers alone, which need no margin
   */
  record Form(int[] variables, double[] weights, double constant, boolean continuous) {}

  private final Model model;
  private final Graph graph;

  MarginSites(Model model) {
    this.model = model;
    graph = model.graph();
  }

  /** The first site that passes the test, or null. */
  @Nullable Site find(Predicate<Site> test) {
    for (int node = 0; node < graph.size(); node++) {
      Op op = graph.op(node);
      boolean list = op == Op.NUMBEROF || op == Op.ALLDIFF || op == Op.NOT_ALLDIFF;
      for (int k = 1; k < (list ? graph.argumentCount(node) : 2); k++) {
        Site site = list ? pair(node, op == Op.NUMBEROF ? 0 : k - 1, k) : site(node);
        if (site != null && test.test(site)) {
          return site;
        }
      }
    }
    return null;
  }

  private @Nullable Site site(int node) {
    return switch (graph.op(node)) {
      case LT, LE, EQ, GE, GT, NE -> pair(node, 0, 1);
      case FLOOR, CEIL -> steps(node, 1, 0);
      case ROUND -> steps(node, Math.pow(10, number(node, 1)), 0.5);
      case TRUNC -> steps(node, Math.pow(10, number(node, 1)), 0);
      case MOD, INT_DIVIDE -> steps(node, 1 / number(node, 1), 0);
      default -> null;
    };
  }

  private Site pair(int node, int left, int right) {
    return new Site(node, graph.argument(node, left), graph.argument(node, right), 1, 0, false);
  }

  private @Nullable Site steps(int node, double scale, double shift) {
    return Double.isFinite(scale)
        ? new Site(node, graph.argument(node, 0), Graph.NONE, scale, shift, true)
        : null;
  }

  /** An argument's value if it is a constant, else NaN. */
  private double number(int node, int position) {
    int argument = graph.argument(node, position);
    return graph.op(argument) == Op.CONSTANT ? graph.constant(argument) : Double.NaN;
  }

  Form form(Site site) {
    Walk walk = new Walk();
    walk.push(site.left(), site.scale());
    if (site.right() != Graph.NONE) {
      walk.push(site.right(), -site.scale());
    }
    for (int seen = 0; seen < MOST_NODES && !walk.nodes.isEmpty(); seen++) {
      walk.step();
    }
    return new Form(
        walk.terms.keySet().toIntArray(),
        walk.terms.values().toDoubleArray(),
        walk.constant + site.shift(),
        walk.continuous);
  }

  private final class Walk {
    final IntArrayList nodes = new IntArrayList();
    final DoubleArrayList factors = new DoubleArrayList();
    final Int2DoubleLinkedOpenHashMap terms = new Int2DoubleLinkedOpenHashMap(2);
    double constant;
    boolean continuous;

    void push(int node, double factor) {
      if (graph.op(node) == Op.CONSTANT) {
        constant += factor * graph.constant(node);
      } else {
        nodes.push(node);
        factors.push(factor);
      }
    }

    void step() {
      int node = nodes.popInt();
      double factor = factors.popDouble();
      switch (graph.op(node)) {
        case VARIABLE -> {
          terms.addTo(graph.variable(node), factor);
          continuous |= !model.columns().integer()[graph.variable(node)];
        }
        case PLUS, SUM, DEFINED -> {
          for (int k = 0; k < Math.min(graph.argumentCount(node), MOST_NODES); k++) {
            push(graph.argument(node, k), factor);
          }
        }
        case MINUS -> {
          push(graph.argument(node, 0), factor);
          push(graph.argument(node, 1), -factor);
        }
        case NEGATE -> push(graph.argument(node, 0), -factor);
        case TIMES -> {
          int number = Double.isNaN(number(node, 0)) ? 1 : 0;
          pushMultiple(graph.argument(node, 1 - number), factor * number(node, number));
        }
        case DIVIDE -> pushMultiple(graph.argument(node, 0), factor / number(node, 1));
        default -> continuous = true;
      }
    }

    private void pushMultiple(int node, double factor) {
      if (Double.isFinite(factor)) {
        push(node, factor);
      } else {
        continuous = true;
      }
    }
  }
}
