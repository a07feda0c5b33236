package mosekj.convert.transform.ratio;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Subgraph;
import mosekj.convert.dag.Terms;
import mosekj.convert.quadratic.Expansion;
import mosekj.convert.transform.Body;
import mosekj.convert.transform.DerivedModel;
import mosekj.model.GraphBuilder;
import mosekj.model.Op;

/**
 * Writes t·f(y/t), where f is made of sums, abs, max, quadratics and roots of quadratics. Each
 * constant is multiplied by t. Quadratic terms are then divided by t, unless a root is taken.
 */
final class Perspective {
  private final Dag dag;
  private final DerivedModel derived;
  private final GraphBuilder graph;
  private final int t;

  /**
   * For a node that is no sum: its image, of degree 2 for a quadratic term and else of degree 1.
   */
  private final Int2IntMap images = new Int2IntOpenHashMap();

  /** The variables y keep the columns of x, and t is a further column. */
  Perspective(Dag dag, DerivedModel derived, int t) {
    this.dag = dag;
    this.derived = derived;
    this.t = t;
    graph = derived.graph();
  }

  /** Whether the perspective of a node can be written. */
  static boolean covers(Dag dag, int root) {
    for (int node : Subgraph.below(dag, root)) {
      boolean known =
          switch (dag.kind(node)) {
            case VARIABLE, SUM, ABS, MAX, HELD -> true;
            case PRODUCT -> Expansion.isQuadratic(dag, node) || isRootOfQuadratic(dag, node);
            default -> false;
          };
      if (!known) {
        return false;
      }
    }
    return true;
  }

  /** Whether it can, with no division by t. */
  static boolean isPlain(Dag dag, int root) {
    Terms terms = new Terms(dag, root);
    for (int k = 0; k < terms.count(); k++) {
      if (Expansion.isQuadratic(dag, terms.node(k))) {
        return false;
      }
    }
    return covers(dag, root);
  }

  private static boolean isRootOfQuadratic(Dag dag, int node) {
    if (dag.count(node) != 1 || dag.weight(node, 0) != 0.5 || dag.isAffine(dag.argument(node))) {
      return false;
    }
    Terms terms = new Terms(dag, dag.argument(node));
    for (int k = 0; k < terms.count(); k++) {
      if (!dag.isAffine(terms.node(k)) && !Expansion.isQuadratic(dag, terms.node(k))) {
        return false;
      }
    }
    return true;
  }

  /** The perspective of a node that it {@link #covers}. */
  Body body(int root) {
    for (int node : Subgraph.below(dag, root)) {
      if (dag.kind(node) != NodeKind.SUM && !images.containsKey(node)) {
        images.put(node, image(node));
      }
    }
    Body body = derived.body();
    Terms terms = new Terms(dag, root);
    IntArrayList quadratic = new IntArrayList();
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      if (Expansion.isQuadratic(dag, term)) {
        quadratic.add(times(terms.weight(k), images.get(term)));
      } else {
        body.addExpression(terms.weight(k), images.get(term));
      }
    }
    if (!quadratic.isEmpty()) {
      body.addExpression(1, overT(graph.node(Op.SUM, quadratic.toIntArray())));
    }
    return body.addColumn(terms.constant(), t);
  }

  private int image(int node) {
    if (dag.kind(node) == NodeKind.VARIABLE) {
      return graph.variable(node);
    }
    if (dag.kind(node) == NodeKind.PRODUCT && !Expansion.isQuadratic(dag, node)) {
      return graph.node(Op.SQRT, sum(dag.argument(node), true));
    }
    int[] arguments = dag.children(node);
    for (int k = 0; k < arguments.length; k++) {
      arguments[k] = sum(arguments[k], false);
    }
    return switch (dag.kind(node)) {
      case ABS -> graph.node(Op.ABS, arguments);
      case MAX -> graph.node(Op.MAX, arguments);
      case HELD -> graph.node(Op.DEFINED, arguments);
      default -> graph.node(Op.TIMES, arguments[0], arguments[arguments.length - 1]);
    };
  }

  /** t·f(y/t) for a sum f whose terms have their images; or, beneath a root, t²·f(y/t). */
  private int sum(int node, boolean beneathRoot) {
    Terms terms = new Terms(dag, node);
    IntArrayList linear = new IntArrayList();
    IntArrayList quadratic = new IntArrayList();
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      (Expansion.isQuadratic(dag, term) ? quadratic : linear)
          .add(times(terms.weight(k), images.get(term)));
    }
    if (terms.constant() != 0 || terms.count() == 0) {
      linear.add(times(terms.constant(), graph.variable(t)));
    }
    if (beneathRoot) {
      for (int term : linear) {
        quadratic.add(graph.node(Op.TIMES, term, graph.variable(t)));
      }
      return graph.node(Op.SUM, quadratic.toIntArray());
    }
    if (!quadratic.isEmpty()) {
      linear.add(overT(graph.node(Op.SUM, quadratic.toIntArray())));
    }
    return graph.node(Op.SUM, linear.toIntArray());
  }

  private int overT(int expression) {
    return graph.node(Op.DIVIDE, expression, graph.variable(t));
  }

  private int times(double factor, int expression) {
    return graph.node(Op.TIMES, graph.constant(factor), expression);
  }
}
