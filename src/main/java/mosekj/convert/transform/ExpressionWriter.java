package mosekj.convert.transform;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import mosekj.convert.ConversionException;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Terms;
import mosekj.convert.scalar.Polyline;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Op;

/**
 * Writes nodes of the normal form back as expressions of a model's graph. A node is written once,
 * so what was shared stays shared, and the user's divisors return to where they stood.
 */
public final class ExpressionWriter {
  private final Dag dag;
  private final GraphBuilder graph;
  private final Int2IntMap written = new Int2IntOpenHashMap();
  private final Int2IntMap substitutes = new Int2IntOpenHashMap();

  ExpressionWriter(Dag dag, GraphBuilder graph) {
    this.dag = dag;
    this.graph = graph;
  }

  /**
   * Lets an expression of the graph stand for a variable, or for any node but a sum. Call it before
   * anything that contains the node is written.
   */
  public void replace(int node, int expression) {
    written.put(node, expression);
  }

  /** The same for any node, with another node of the normal form to stand for it. */
  public void substitute(int node, int other) {
    replace(node, write(other));
    substitutes.put(node, other);
  }

  /** The node as the body of a row or an objective. */
  public Body body(int node) {
    Terms terms = new Terms(dag, substitutes.getOrDefault(node, node));
    Body body = new Body(graph).addConstant(terms.constant());
    for (int k = 0; k < terms.count(); k++) {
      body.addExpression(terms.weight(k), write(terms.node(k)));
    }
    return body;
  }

  /**
   * The node of the graph for a node of the normal form.
   *
   * @throws ConversionException if something beneath it is unsupported
   */
  public int write(int root) {
    IntArrayList open = IntArrayList.of(root);
    while (!open.isEmpty()) {
      int node = open.topInt();
      if (written.containsKey(node)) {
        open.popInt();
      } else if (!pushArguments(node, open)) {
        written.put(node, expression(node));
      }
    }
    return written.get(root);
  }

  /** Returns whether some argument is still to be written. */
  private boolean pushArguments(int node, IntArrayList open) {
    int before = open.size();
    for (int k = dag.count(node) - 1; k >= 0; k--) {
      if (!written.containsKey(dag.child(node, k))) {
        open.push(dag.child(node, k));
      }
    }
    return open.size() > before;
  }

  private int expression(int node) {
    int[] arguments = dag.children(node);
    for (int k = 0; k < arguments.length; k++) {
      arguments[k] = written.get(arguments[k]);
    }
    return switch (dag.kind(node)) {
      case VARIABLE -> graph.variable(node);
      case SUM -> sum(node, arguments);
      case PRODUCT -> product(node, arguments);
      case FUNCTION -> function(node, arguments[0]);
      case PIECEWISE -> piecewise(dag.polyline(node), arguments[0]);
      case ABS -> graph.node(Op.ABS, arguments);
      case MAX -> graph.node(Op.MAX, arguments);
      case FLOOR -> graph.node(Op.FLOOR, arguments);
      case IF -> graph.node(Op.IF, arguments);
      case LE -> graph.node(Op.LE, arguments[0], graph.constant(0));
      case EQ -> graph.node(Op.EQ, arguments[0], graph.constant(0));
      case NOT -> graph.node(Op.NOT, arguments);
      case AND -> graph.node(Op.FORALL, arguments);
      case OR -> graph.node(Op.EXISTS, arguments);
      case ALLDIFF -> graph.node(Op.ALLDIFF, arguments);
      case HELD, PINNED -> graph.node(Op.DEFINED, arguments);
      case UNSUPPORTED ->
          throw new ConversionException(Objects.requireNonNull(dag.complaint(node)));
      case ALIAS, FRESH, BIT ->
          throw new IllegalArgumentException(dag.kind(node) + " exists only in the lowering");
    };
  }

  private int sum(int node, int[] terms) {
    IntArrayList addends = new IntArrayList(terms.length + 1);
    for (int k = 0; k < terms.length; k++) {
      addends.add(scaled(dag.weight(node, k), terms[k]));
    }
    if (dag.constant(node) != 0 || terms.length == 0) {
      addends.add(graph.constant(dag.constant(node)));
    }
    return addends.size() == 1 ? addends.getInt(0) : graph.node(Op.SUM, addends.toIntArray());
  }

  /** Negative powers go into one denominator, where the evaluator finds the limit of x²/y. */
  private int product(int node, int[] bases) {
    int numerator = Graph.NONE;
    int denominator = Graph.NONE;
    double coefficient = 1;
    for (int k = 0; k < bases.length; k++) {
      double exponent = dag.weight(node, k);
      double divisor = dag.divisors().divisorOf(node, k);
      double restored = coefficient * Math.pow(divisor, exponent);
      int factor = bases[k];
      if (Double.isFinite(restored) && restored >= Double.MIN_NORMAL) {
        coefficient = restored;
        factor = divided(factor, divisor);
      }
      if (Math.abs(exponent) != 1) {
        factor = graph.node(Op.POWER, factor, graph.constant(Math.abs(exponent)));
      }
      if (exponent > 0) {
        numerator = times(numerator, factor);
      } else {
        denominator = times(denominator, factor);
      }
    }
    if (denominator == Graph.NONE) {
      return scaled(coefficient, numerator);
    }
    int top = numerator == Graph.NONE ? graph.constant(1) : numerator;
    return scaled(coefficient, graph.node(Op.DIVIDE, top, denominator));
  }

  private int function(int node, int argument) {
    Univariate function = dag.function(node);
    if (function.op().arity() == 2) {
      return graph.node(function.op(), argument, graph.constant(function.parameter()));
    }
    double divisor = function.op() == Op.LOG ? dag.divisors().divisorOf(node, 0) : 1;
    return shifted(graph.node(function.op(), divided(argument, divisor)), Math.log(divisor));
  }

  /** AMPL's piecewise-linear term is 0 at 0. */
  private int piecewise(Polyline function, int argument) {
    int[] arguments = new int[2 * function.pieces()];
    for (int k = 0; k < function.pieces(); k++) {
      arguments[2 * k] = graph.constant(function.slope()[k]);
      arguments[2 * k + 1] =
          k + 1 < function.pieces() ? graph.constant(function.breakpoint()[k]) : argument;
    }
    return shifted(graph.node(Op.PIECEWISE, arguments), function.apply(0));
  }

  private int times(int product, int factor) {
    return product == Graph.NONE ? factor : graph.node(Op.TIMES, product, factor);
  }

  private int scaled(double factor, int expression) {
    return factor == 1 ? expression : graph.node(Op.TIMES, graph.constant(factor), expression);
  }

  private int divided(int expression, double divisor) {
    return divisor == 1 ? expression : graph.node(Op.DIVIDE, expression, graph.constant(divisor));
  }

  private int shifted(int expression, double amount) {
    return amount == 0 ? expression : graph.node(Op.PLUS, expression, graph.constant(amount));
  }
}
