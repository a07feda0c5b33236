package mosekj.convert.normalize;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Factors;
import mosekj.convert.dag.Lattice;
import mosekj.convert.dag.Logic;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Graph;
import mosekj.model.Op;

/**
 * The conditions for an expression to have a value, where the lowering would lose them and linear
 * rows state them exactly. An integer denominator is not 0, though it may cancel or be multiplied
 * away. A comparison that is used as a number has its affine arguments within their domains, though
 * its binary is tied one way only.
 *
 * <p>A cone's limit, such as x²/b at x = b = 0, is a value. So each node has the order with which
 * it can vanish, as in the evaluator, and a product of positive order asks nothing of its
 * denominators.
 */
final class Definedness {
  private static final int ALWAYS = -1;

  /** The operators that can have a denominator, or use a comparison as a number. */
  private static final Op[] CONDITIONAL = {
    Op.DIVIDE, Op.INT_DIVIDE, Op.MOD, Op.POWER, Op.COUNT, Op.NUMBEROF, Op.IF
  };

  private final Graph graph;
  private final Roles roles;
  private final int[] normal;
  private final Algebra algebra;
  private final Logic logic;
  private final Dag dag;

  /** The nodes beneath a comparison that is used as a number. */
  private final BitSet counted = new BitSet();

  private final int[] needed;

  /** That denominators are not 0, while a product further up may yet make a limit of them. */
  private final int[] offPoles;

  private final double[] order;

  /** Takes the normal form of each node whose role is to have one. */
  Definedness(Graph graph, Roles roles, int[] normal, Algebra algebra, Logic logic) {
    this.graph = graph;
    this.roles = roles;
    this.normal = normal;
    this.algebra = algebra;
    this.logic = logic;
    dag = algebra.dag();
    int size = hasConditionalOperator() && markCounted() ? graph.size() : 0;
    needed = new int[size];
    offPoles = new int[size];
    order = new double[size];
    Arrays.fill(needed, ALWAYS);
    Arrays.fill(offPoles, ALWAYS);
    for (int node = 0; node < size; node++) {
      if (roles.of(node) != Roles.UNUSED && !roles.isNumber(node)) {
        visit(node);
      }
    }
  }

  /** The condition for a root, which may be {@link Graph#NONE}. */
  int of(int root) {
    int condition = root == Graph.NONE || needed.length == 0 ? ALWAYS : all(root);
    return condition == ALWAYS ? logic.of(true) : condition;
  }

  private boolean hasConditionalOperator() {
    for (Op op : CONDITIONAL) {
      if (roles.contains(op)) {
        return true;
      }
    }
    return false;
  }

  /** False if no node can have a condition. */
  private boolean markCounted() {
    boolean divides = false;
    for (int node = graph.size() - 1; node >= 0; node--) {
      Op op = graph.op(node);
      if (roles.of(node) == Roles.UNUSED) {
        continue;
      }
      divides |= denominator(node) != Graph.NONE;
      boolean counts = counted.get(node) || op == Op.COUNT || op == Op.NUMBEROF;
      int arguments = counts ? graph.argumentCount(node) : op == Op.IF ? 1 : 0;
      for (int k = 0; k < arguments; k++) {
        counted.set(graph.argument(node, k));
      }
    }
    return divides || !counted.isEmpty();
  }

  private void visit(int node) {
    Op op = graph.op(node);
    switch (op) {
      case AND, FORALL -> needed[node] = ofList(node, false);
      case OR, EXISTS -> needed[node] = ofList(node, true);
      case IF, IMPLIES -> needed[node] = ofChoice(node);
      default -> inherit(node);
    }
    if (denominator(node) != Graph.NONE) {
      offPoles[node] = and(offPoles[node], nonzero(denominator(node)));
    }
    if (counted.get(node)) {
      needed[node] = and(needed[node], withinDomain(node));
    }
    order[node] = orderOf(node);
    boolean steps = op == Op.MOD || op == Op.INT_DIVIDE || op == Op.FLOOR || op == Op.CEIL;
    if (steps
        || (hasNode(node)
            && logic.isCondition(normal[node])
            && op != Op.TIMES
            && op != Op.DIVIDE)) {
      needed[node] = all(node);
      offPoles[node] = ALWAYS;
    } else if (order[node] > 0) {
      offPoles[node] = ALWAYS;
    }
  }

  private void inherit(int node) {
    for (int k = 0; k < graph.argumentCount(node); k++) {
      needed[node] = and(needed[node], needed[graph.argument(node, k)]);
      offPoles[node] = and(offPoles[node], offPoles[graph.argument(node, k)]);
    }
  }

  /** All members of an "and" or "or" are defined, or one that is defined decides it. */
  private int ofList(int list, boolean deciding) {
    if (roles.of(list) == Roles.IN_LIST) {
      return ALWAYS;
    }
    IntArrayList members = members(list);
    int every = ALWAYS;
    int doubtful = 0;
    for (int k = 0; k < members.size(); k++) {
      every = and(every, all(members.getInt(k)));
      doubtful += all(members.getInt(k)) == ALWAYS ? 0 : 1;
    }
    if (every == ALWAYS) {
      return ALWAYS;
    }
    IntArrayList ways = IntArrayList.of(every);
    for (int k = 0; k < members.size(); k++) {
      int member = members.getInt(k);
      if (doubtful > 1 || all(member) == ALWAYS) {
        ways.add(and(all(member), deciding ? truth(member) : logic.not(truth(member))));
      }
    }
    return logic.or(ways.toIntArray());
  }

  private IntArrayList members(int list) {
    IntArrayList members = new IntArrayList();
    IntArrayList open = IntArrayList.of(list);
    while (!open.isEmpty()) {
      int inner = open.popInt();
      for (int k = 0; k < graph.argumentCount(inner); k++) {
        int argument = graph.argument(inner, k);
        (roles.of(argument) == Roles.IN_LIST ? open : members).add(argument);
      }
    }
    return members;
  }

  /** Only the branch that is taken needs a value. */
  private int ofChoice(int node) {
    int test = graph.argument(node, 0);
    int condition = all(test);
    for (int branch = 1; branch <= 2; branch++) {
      int inner = all(graph.argument(node, branch));
      if (inner != ALWAYS) {
        condition =
            and(condition, logic.or(branch == 1 ? logic.not(truth(test)) : truth(test), inner));
      }
    }
    return condition;
  }

  /** The argument by which a node divides, if it has a variable. */
  private int denominator(int node) {
    int argument =
        switch (graph.op(node)) {
          case DIVIDE, INT_DIVIDE, MOD -> graph.argument(node, 1);
          case POWER -> exponent(node) < 0 ? graph.argument(node, 0) : Graph.NONE;
          default -> Graph.NONE;
        };
    return argument == Graph.NONE || roles.isNumber(argument) ? Graph.NONE : argument;
  }

  /** No factor of a denominator that takes integer steps is 0. */
  private int nonzero(int denominator) {
    int condition = ALWAYS;
    IntArrayList open = IntArrayList.of(denominator);
    while (!open.isEmpty()) {
      int node = open.popInt();
      if (hasNode(node)) {
        int whole = made(node);
        Factors factors = new Factors(dag, dag.isMultiple(whole) ? dag.argument(whole) : whole);
        for (int k = 0; k < factors.count(); k++) {
          condition = and(condition, factors.exponent(k) > 0 ? offZero(factors.base(k)) : ALWAYS);
        }
      } else {
        open.add(graph.argument(node, 0));
        if (graph.op(node) == Op.TIMES) {
          open.add(graph.argument(node, 1));
        }
      }
    }
    return condition;
  }

  private int offZero(int base) {
    Lattice lattice = dag.range(base).contains(0) ? Lattice.of(algebra, base) : null;
    if (lattice == null || Math.abs(lattice.root() - Math.rint(lattice.root())) > Reals.ROUNDING) {
      return ALWAYS;
    }
    return dag.sign(base) == 0
        ? logic.not(logic.isZero(base))
        : logic.below(algebra.constant(0), algebra.scale(dag.sign(base), base));
  }

  private int withinDomain(int node) {
    Op op = graph.op(node);
    Interval domain =
        switch (op) {
          case SQRT, LOG10 -> Interval.NONNEGATIVE;
          case LOG, ASIN, ACOS, ACOSH, ATANH -> new Univariate(op, 0).domain();
          case POWER ->
              Double.isNaN(exponent(node))
                  ? Interval.ALL
                  : new Univariate(op, exponent(node)).domain();
          default -> Interval.ALL;
        };
    if (domain.equals(Interval.ALL) || !dag.isAffine(made(graph.argument(node, 0)))) {
      return ALWAYS;
    }
    int x = made(graph.argument(node, 0));
    return and(
        dag.lower(x) < domain.lower() ? logic.atMost(algebra.constant(domain.lower()), x) : ALWAYS,
        dag.upper(x) > domain.upper() ? logic.atMost(x, algebra.constant(domain.upper())) : ALWAYS);
  }

  /** The power of the distance with which the node vanishes, if all that can vanish does. */
  private double orderOf(int node) {
    double first = graph.argumentCount(node) == 0 ? 0 : order[graph.argument(node, 0)];
    return switch (graph.op(node)) {
      case TIMES -> first + order[graph.argument(node, 1)];
      case DIVIDE -> first - order[graph.argument(node, 1)];
      case SQRT -> first / 2;
      case POWER -> Double.isNaN(exponent(node)) ? 0 : first * exponent(node);
      case DEFINED, NEGATE, PLUS, MINUS, SUM, ABS, MIN, MAX -> orderOfSum(node);
      default -> canVanish(node) ? 1 : 0;
    };
  }

  /** Terms that cancel may be a square multiplied out, unless they are all integers. */
  private double orderOfSum(int node) {
    double least = Reals.INFINITY;
    for (int k = 0; k < graph.argumentCount(node); k++) {
      least = Math.min(least, order[graph.argument(node, k)]);
    }
    if (least != 0 || !canVanish(node)) {
      return least;
    }
    return dag.isAffine(normal[node]) || dag.isIntegral(normal[node]) ? 1 : 2;
  }

  private boolean canVanish(int node) {
    return offPoles[node] == ALWAYS && hasNode(node) && dag.range(normal[node]).contains(0);
  }

  /** NaN unless it is a number. */
  private double exponent(int power) {
    int argument = graph.argument(power, 1);
    if (graph.op(argument) == Op.CONSTANT) {
      return graph.constant(argument);
    }
    return dag.isConstant(normal[argument]) ? dag.constant(normal[argument]) : Double.NaN;
  }

  private boolean hasNode(int node) {
    return roles.of(node) == Roles.OWN_NODE;
  }

  private int made(int node) {
    return graph.op(node) == Op.CONSTANT ? algebra.constant(graph.constant(node)) : normal[node];
  }

  private int truth(int node) {
    return logic.truth(made(node));
  }

  private int all(int node) {
    return and(needed[node], offPoles[node]);
  }

  private int and(int a, int b) {
    return a == ALWAYS ? b : b == ALWAYS ? a : logic.and(a, b);
  }
}
