package mosekj.convert.normalize;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Logic;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.ProductBuilder;
import mosekj.convert.dag.Regrouping;
import mosekj.convert.dag.Simplifications;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.TermList;
import mosekj.model.Graph;
import mosekj.model.Op;
import mosekj.model.Operators;

/** Puts expressions of a model's graph into normal form, in one pass and with no recursion. */
final class Normalizer {
  /** A defined variable with a longer body keeps a column if it is used twice. */
  private static final int LONGEST_COPIED_BODY = 1000;

  /**
   * So does an affine one of more than a few terms, whose copies would have more than this in all.
   */
  private static final int MOST_COPIED_TERMS = 100_000;

  private static final int FEW_TERMS = 100;

  private final Graph graph;
  private final Algebra algebra;
  private final Logic logic;
  private final Dag dag;
  private final Simplifications simplify;
  private final OperatorTranslator translator;
  private final Roles roles;
  private final int[] normal;
  private final Definedness definedness;

  /** The sums whose collection waits for an inner one, with their weights and next arguments. */
  private final TermList waiting = new TermList();

  private final IntArrayList resumeAt = new IntArrayList();
  private final TermList multiplicands = new TermList();

  /** Reused from node to node, since no call that fills one of them is nested in another. */
  private final SumBuilder nodeSum;

  private final ProductBuilder product;
  private final IntArrayList arguments = new IntArrayList();
  private final IntArrayList lists = new IntArrayList();

  private boolean keptDefinedVariable;
  private final IntArrayList substituted = new IntArrayList();

  /** Prepares the nodes that have a role, and nothing else of the graph. */
  Normalizer(Graph graph, Roles roles, Algebra algebra, Logic logic, Simplifications simplify) {
    this.graph = graph;
    this.algebra = algebra;
    this.logic = logic;
    this.dag = algebra.dag();
    this.simplify = simplify;
    translator = new OperatorTranslator(algebra, logic, simplify);
    this.roles = roles;
    nodeSum = algebra.sum();
    product = algebra.product();
    normal = new int[graph.size()];
    for (int node = 0; node < normal.length; node++) {
      if (roles.of(node) == Roles.OWN_NODE && graph.op(node) != Op.CONSTANT) {
        normal[node] = make(node);
      }
    }
    definedness = new Definedness(graph, roles, normal, algebra, logic);
  }

  /** A root plus the terms that are already in a sum. */
  int number(int root, SumBuilder sum) {
    if (root != Graph.NONE) {
      collect(root, sum, false);
    }
    return Regrouping.apply(algebra, sum.build());
  }

  int condition(int root) {
    return logic.truth(roles.of(root) == Roles.OWN_NODE ? made(root) : number(root, algebra.sum()));
  }

  /** What must hold for a root to have a value, beyond what its lowering imposes. */
  int domain(int root) {
    return definedness.of(root);
  }

  /** Whether some defined variable was not replaced by its body. */
  boolean keptDefinedVariable() {
    return keptDefinedVariable;
  }

  /** The fixed variables that became numbers. */
  IntArrayList substituted() {
    return substituted;
  }

  private int make(int node) {
    Op op = graph.op(node);
    if (op == Op.CALL) {
      return dag.unsupported(
          "the imported function "
              + graph.string(graph.argument(node, 0))
              + " cannot be converted, since its formula is not in the .nl file. Write the formula"
              + " out, or use a piecewise-linear term");
    }
    if (op == Op.VARIABLE) {
      return variable(graph.variable(node));
    }
    int folded = roles.isNumber(node) ? fold(node) : -1;
    if (folded >= 0) {
      return folded;
    }
    if (op == Op.DEFINED) {
      return defined(node);
    }
    if (roles.isAdditive(node) || op == Op.TIMES || op == Op.DIVIDE) {
      collect(node, nodeSum.clear(), true);
      return Regrouping.apply(algebra, nodeSum.build());
    }
    return translator.translate(op, arguments(node));
  }

  private int variable(int column) {
    if (simplify.substituteFixed() && dag.lower(column) == dag.upper(column)) {
      substituted.add(column);
      return algebra.constant(dag.lower(column));
    }
    return column;
  }

  /** The value of a node with no variable beneath it; an unsupported argument is passed up. */
  private int fold(int node) {
    double[] values = new double[graph.argumentCount(node)];
    for (int k = 0; k < values.length; k++) {
      int argument = made(graph.argument(node, k));
      if (!dag.isConstant(argument)) {
        return argument;
      }
      values[k] = dag.constant(argument);
    }
    return algebra.constant(
        graph.op(node) == Op.DEFINED
            ? values[0]
            : Operators.apply(graph.op(node), values, values.length));
  }

  private int defined(int node) {
    int body = number(graph.argument(node, 0), nodeSum.clear());
    long length = dag.kind(body) == NodeKind.SUM ? dag.count(body) : 1;
    boolean isLong =
        length > LONGEST_COPIED_BODY
            || (length > FEW_TERMS
                && dag.isAffine(body)
                && length * roles.uses(node) > MOST_COPIED_TERMS);
    boolean keep =
        simplify.substitution() == 0
            || (roles.uses(node) > 1
                && (simplify.substitution() == 1 || (isLong && simplify.substitution() == 2)));
    keptDefinedVariable |= keep;
    return keep ? algebra.held(body) : body;
  }

  private int made(int node) {
    return graph.op(node) == Op.CONSTANT ? algebra.constant(graph.constant(node)) : normal[node];
  }

  private double valueOf(int node) {
    if (graph.op(node) == Op.CONSTANT) {
      return graph.constant(node);
    }
    return dag.isConstant(normal[node]) ? dag.constant(normal[node]) : Double.NaN;
  }

  /** Adds a node to a sum. If it is to be opened, its own normal form is not there yet. */
  private void collect(int top, SumBuilder sum, boolean open) {
    addOrDefer(top, 1, sum, open);
    while (waiting.size > 0) {
      int depth = waiting.size;
      int node = waiting.node[depth - 1];
      double weight = waiting.weight[depth - 1];
      Op op = graph.op(node);
      int count = graph.argumentCount(node);
      int k = resumeAt.getInt(depth - 1);
      for (; k < count && waiting.size == depth; k++) {
        boolean subtracted = op == Op.NEGATE || (op == Op.MINUS && k == 1);
        addOrDefer(graph.argument(node, k), subtracted ? -weight : weight, sum, false);
      }
      if (waiting.size == depth) {
        waiting.size--;
        resumeAt.popInt();
      } else {
        resumeAt.set(depth - 1, k);
      }
    }
  }

  /** Adds a multiple of one term to the sum. A node of several terms is left waiting. */
  private void addOrDefer(int top, double factor, SumBuilder sum, boolean open) {
    int node = top;
    double weight = factor;
    while (roles.of(node) != Roles.OWN_NODE || (open && node == top)) {
      Op op = graph.op(node);
      if (!roles.isAdditive(node)) {
        multiply(node).addTo(sum, weight);
        return;
      }
      if (op != Op.TIMES && op != Op.DIVIDE) {
        sum.expect(graph.argumentCount(node));
        waiting.add(node, weight);
        resumeAt.add(0);
        return;
      }
      int numberAt = op == Op.TIMES && roles.isNumber(graph.argument(node, 0)) ? 0 : 1;
      int number = graph.argument(node, numberAt);
      double value = valueOf(number);
      if (Double.isNaN(value)) {
        sum.add(1, made(number));
        return;
      }
      weight = op == Op.TIMES ? weight * value : weight / value;
      node = graph.argument(node, 1 - numberAt);
    }
    if (graph.op(node) == Op.CONSTANT) {
      sum.add(weight * graph.constant(node));
    } else {
      sum.add(weight, logic.number(normal[node]));
    }
  }

  /** Goes down the left operands at once, and leaves the right ones waiting. */
  private ProductBuilder multiply(int top) {
    product.clear();
    int node = top;
    double power = 1;
    while (true) {
      Op op = graph.op(node);
      if (op == Op.CONSTANT) {
        product.times(power > 0 ? graph.constant(node) : 1 / graph.constant(node));
      } else if (node != top && roles.of(node) == Roles.OWN_NODE) {
        product.times(logic.number(normal[node]), power);
      } else {
        if (op == Op.NEGATE) {
          product.times(-1);
        } else {
          if (node != top && (power < 0 || op == Op.DIVIDE)) {
            noteMultiple(node, power);
          }
          multiplicands.add(graph.argument(node, 1), op == Op.DIVIDE ? -power : power);
        }
        node = graph.argument(node, 0);
        continue;
      }
      if (multiplicands.size == 0) {
        return product;
      }
      node = multiplicands.node[--multiplicands.size];
      power = multiplicands.weight[multiplicands.size];
    }
  }

  /**
   * A number beside one affine factor is its unit, as in y·(x/2000) or y/(0.001·x). That in 500·x·y
   * is only the coefficient of the product.
   */
  private void noteMultiple(int node, double power) {
    int left = graph.argument(node, 0);
    int right = graph.argument(node, 1);
    boolean divides = graph.op(node) == Op.DIVIDE;
    int number = graph.op(right) == Op.CONSTANT ? right : left;
    int factor = number == right ? left : right;
    if (graph.op(number) == Op.CONSTANT
        && (!divides || number == right)
        && roles.of(factor) == Roles.OWN_NODE
        && !roles.isNumber(factor)
        && dag.isAffine(normal[factor])) {
      double value = graph.constant(number);
      product.noteMultiple(divides ? 1 / value : value, normal[factor], power);
    }
  }

  /** The arguments in normal form, with those of nested lists of the same kind among them. */
  private int[] arguments(int node) {
    Op op = graph.op(node);
    arguments.clear();
    lists.push(node);
    while (!lists.isEmpty()) {
      int list = lists.popInt();
      for (int k = 0; k < graph.argumentCount(list); k++) {
        int argument = graph.argument(list, k);
        if (roles.of(argument) == Roles.IN_LIST) {
          lists.push(argument);
        } else {
          int made = made(argument);
          arguments.add(
              OperatorTranslator.takesCondition(op, k) ? logic.truth(made) : logic.number(made));
        }
      }
    }
    return arguments.toIntArray();
  }
}
