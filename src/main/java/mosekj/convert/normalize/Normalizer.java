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
public final class Normalizer {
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
  private final TermList addends = new TermList();
  private final TermList multiplicands = new TermList();
  private boolean keptDefinedVariable;
  private final IntArrayList substituted = new IntArrayList();

  /** Prepares the given roots, and nothing else of the graph. */
  public Normalizer(
      Graph graph, IntArrayList roots, Algebra algebra, Logic logic, Simplifications simplify) {
    this.graph = graph;
    this.algebra = algebra;
    this.logic = logic;
    this.dag = algebra.dag();
    this.simplify = simplify;
    translator = new OperatorTranslator(algebra, logic, simplify);
    roles = new Roles(graph, roots, simplify);
    normal = new int[graph.size()];
    for (int node = 0; node < graph.size(); node++) {
      if (roles.of(node) == Roles.OWN_NODE && graph.op(node) != Op.CONSTANT) {
        normal[node] = make(node);
      }
    }
    definedness = new Definedness(graph, roles, normal, algebra, logic);
  }

  /** A root plus the terms that are already in a sum. */
  public int number(int root, SumBuilder sum) {
    if (root != Graph.NONE) {
      collect(root, sum, false);
    }
    return Regrouping.apply(algebra, sum.build());
  }

  public int condition(int root) {
    return logic.truth(roles.of(root) == Roles.OWN_NODE ? made(root) : number(root, algebra.sum()));
  }

  /** What must hold for a root to have a value, beyond what its lowering imposes. */
  public int domain(int root) {
    return definedness.of(root);
  }

  /** Whether some defined variable was not replaced by its body. */
  public boolean keptDefinedVariable() {
    return keptDefinedVariable;
  }

  /** The fixed variables that became numbers. */
  public IntArrayList substituted() {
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
      SumBuilder sum = algebra.sum();
      collect(node, sum, true);
      return Regrouping.apply(algebra, sum.build());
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
    int body = number(graph.argument(node, 0), algebra.sum());
    long length = dag.kind(body) == NodeKind.SUM ? dag.count(body) : 1;
    boolean isLong =
        length > LONGEST_COPIED_BODY
            || (length > FEW_TERMS
                && dag.isAffine(body)
                && length * roles.uses(node) > MOST_COPIED_TERMS);
    boolean keep =
        simplify.substitution() == 0
            || (roles.isShared(node)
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
    addends.add(top, 1);
    while (addends.size > 0) {
      int node = addends.node[--addends.size];
      double weight = addends.weight[addends.size];
      if (graph.op(node) == Op.CONSTANT) {
        sum.add(weight * graph.constant(node));
      } else if (roles.of(node) == Roles.OWN_NODE && !(open && node == top)) {
        sum.add(weight, logic.number(normal[node]));
      } else if (roles.isAdditive(node)) {
        pushAddends(node, weight, sum);
      } else {
        product(node).addTo(sum, weight);
      }
    }
  }

  private void pushAddends(int node, double weight, SumBuilder sum) {
    Op op = graph.op(node);
    if (op == Op.TIMES || op == Op.DIVIDE) {
      int numberAt = op == Op.TIMES && roles.isNumber(graph.argument(node, 0)) ? 0 : 1;
      int number = graph.argument(node, numberAt);
      double value = valueOf(number);
      if (Double.isNaN(value)) {
        sum.add(1, made(number));
      } else {
        addends.add(
            graph.argument(node, 1 - numberAt), op == Op.TIMES ? weight * value : weight / value);
      }
      return;
    }
    for (int k = graph.argumentCount(node) - 1; k >= 0; k--) {
      boolean subtracted = op == Op.NEGATE || (op == Op.MINUS && k == 1);
      addends.add(graph.argument(node, k), subtracted ? -weight : weight);
    }
  }

  private ProductBuilder product(int top) {
    ProductBuilder product = algebra.product();
    multiplicands.add(top, 1);
    while (multiplicands.size > 0) {
      int node = multiplicands.node[--multiplicands.size];
      double power = multiplicands.weight[multiplicands.size];
      Op op = graph.op(node);
      if (op == Op.CONSTANT) {
        product.times(power > 0 ? graph.constant(node) : 1 / graph.constant(node));
      } else if (node != top && roles.of(node) == Roles.OWN_NODE) {
        product.times(logic.number(normal[node]), power);
      } else if (op == Op.NEGATE) {
        product.times(-1);
        multiplicands.add(graph.argument(node, 0), power);
      } else {
        if (node != top) {
          noteMultiple(node, power, product);
        }
        multiplicands.add(graph.argument(node, 1), op == Op.DIVIDE ? -power : power);
        multiplicands.add(graph.argument(node, 0), power);
      }
    }
    return product;
  }

  /**
   * A number beside one affine factor is its unit, as in y·(x/2000) or y/(0.001·x). That in 500·x·y
   * is only the coefficient of the product.
   */
  private void noteMultiple(int node, double power, ProductBuilder product) {
    int left = graph.argument(node, 0);
    int right = graph.argument(node, 1);
    boolean divides = graph.op(node) == Op.DIVIDE;
    int number = graph.op(right) == Op.CONSTANT ? right : left;
    int factor = number == right ? left : right;
    if (graph.op(number) == Op.CONSTANT
        && (divides ? number == right : power < 0)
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
    IntArrayList arguments = new IntArrayList(graph.argumentCount(node));
    IntArrayList lists = IntArrayList.of(node);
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
