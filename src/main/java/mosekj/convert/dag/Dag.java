package mosekj.convert.dag;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Polyline;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Op;
import org.jspecify.annotations.Nullable;

/**
 * A model's expressions in normal form. Equal expressions are the same node, whatever their
 * spelling. Squares and products stay unexpanded. A node's bounds, sign and integrality are worked
 * out once, when it is made. Build nodes with {@link Algebra} and {@link Logic}.
 */
public final class Dag {
  private static final NodeKind[] KINDS = NodeKind.values();
  private static final Op[] OPS = Op.values();

  final NodeTable table;
  private final int variables;
  private final RowIndex rows;
  private final DefiningRows definingRows;
  private final List<Polyline> polylines = new ArrayList<>();
  private final List<String> unsupported = new ArrayList<>();
  private final BitSet overCopies = new BitSet();
  private final Divisors divisors = new Divisors(this);
  private final Int2IntMap completedSquares = new Int2IntOpenHashMap(0);
  private int freshVariables;

  /**
   * The bounds must hold at every point that the task admits. There is room for so many nodes and
   * children before any array is copied.
   */
  public Dag(Model model, Columns bounds, int nodes, int children) {
    variables = bounds.count();
    rows = new RowIndex(model);
    definingRows = new DefiningRows(model);
    table = new NodeTable(variables, nodes, children);
    System.arraycopy(bounds.lower(), 0, table.lower, 0, variables);
    System.arraycopy(bounds.upper(), 0, table.upper, 0, variables);
    for (int j = 0; j < variables; j++) {
      table.flags[j] =
          (short)
              (Facts.AFFINE | Facts.AT_MOST_QUADRATIC | (bounds.integer()[j] ? Facts.INTEGRAL : 0));
    }
  }

  public DefiningRows definingRows() {
    return definingRows;
  }

  public Divisors divisors() {
    return divisors;
  }

  /** For each sum whose squares a rule has completed, the outcome, which took a factorization. */
  public Int2IntMap completedSquares() {
    return completedSquares;
  }

  public int size() {
    return table.size;
  }

  public int variables() {
    return variables;
  }

  public NodeKind kind(int node) {
    return KINDS[table.kind[node]];
  }

  public int count(int node) {
    return table.start[node + 1] - table.start[node];
  }

  public int child(int node, int position) {
    return table.child[table.start[node] + position];
  }

  /** The first child. */
  public int argument(int node) {
    return child(node, 0);
  }

  public int[] children(int node) {
    return Arrays.copyOfRange(table.child, table.start[node], table.start[node + 1]);
  }

  /** A coefficient of a sum, or an exponent of a product. */
  public double weight(int node, int position) {
    return table.weight[table.start[node] + position];
  }

  /** The constant of a sum, or the place of a bit. */
  public double constant(int node) {
    return table.constant[node];
  }

  public Univariate function(int node) {
    return new Univariate(OPS[(int) weight(node, 0)], constant(node));
  }

  public boolean isFunction(int node, Op op) {
    return kind(node) == NodeKind.FUNCTION && weight(node, 0) == op.ordinal();
  }

  public Polyline polyline(int node) {
    return polylines.get((int) constant(node));
  }

  /** What is beneath the node that no rule converts, and what to do about it; else null. */
  public @Nullable String complaint(int node) {
    if (has(node, Facts.UNSUPPORTED)) {
      for (int below : Subgraph.below(this, node)) {
        if (kind(below) == NodeKind.UNSUPPORTED) {
          return unsupported.get((int) constant(below));
        }
      }
    }
    return null;
  }

  public double lower(int node) {
    return table.lower[node];
  }

  public double upper(int node) {
    return table.upper[node];
  }

  public Interval range(int node) {
    return new Interval(lower(node), upper(node));
  }

  /** 1 if the node is proved nonnegative, else -1 if it is proved nonpositive, else 0. */
  public int sign(int node) {
    return lower(node) >= 0 ? 1 : upper(node) <= 0 ? -1 : 0;
  }

  public boolean isConstant(int node) {
    return kind(node) == NodeKind.SUM && count(node) == 0;
  }

  /** Whether the node is a number times one other node. */
  public boolean isMultiple(int node) {
    return kind(node) == NodeKind.SUM && count(node) == 1 && constant(node) == 0;
  }

  /** Whether the node is affine in columns that need no nonlinear constraint. */
  public boolean isAffine(int node) {
    return has(node, Facts.AFFINE);
  }

  /** Whether the node is the product of two affine nodes, or the square of one. */
  public boolean isQuadratic(int node) {
    return has(node, Facts.QUADRATIC);
  }

  /** Whether each term of the node is affine or quadratic. */
  public boolean isAtMostQuadratic(int node) {
    return has(node, Facts.AT_MOST_QUADRATIC);
  }

  /** Whether a quadratic node has a sum as a factor, and so is more than x·y or x². */
  public boolean multipliesSum(int quadratic) {
    return has(quadratic, Facts.OVER_SUM);
  }

  public boolean isIntegral(int node) {
    return has(node, Facts.INTEGRAL);
  }

  public boolean isZeroOrOne(int node) {
    return isIntegral(node) && lower(node) >= 0 && upper(node) <= 1;
  }

  /** Whether evaluating the node may fail somewhere within the bounds. */
  public boolean isPartial(int node) {
    return has(node, Facts.PARTIAL);
  }

  /** Whether a condition within the node contains a partial function, such as log or sqrt. */
  public boolean guardsPartial(int node) {
    return has(node, Facts.GUARDS_PARTIAL);
  }

  /** Whether evaluating the node fails everywhere within the bounds. */
  public boolean isUndefined(int node) {
    return has(node, Facts.UNDEFINED);
  }

  /** A variable with the bounds and the start value of a node, and no tie to it. */
  public int fresh(int like) {
    return unary(NodeKind.FRESH, like, ++freshVariables);
  }

  /** Marks a node whose variables are copies, free to start wherever the node is defined. */
  public void markOverCopies(int node) {
    overCopies.set(node);
  }

  boolean isOverCopies(int node) {
    return overCopies.get(node);
  }

  public int unary(NodeKind kind, int child, double constant) {
    return make(kind, constant, new int[] {child}, new double[1], 1);
  }

  int function(Univariate function, int child) {
    double[] code = {function.op().ordinal()};
    return make(NodeKind.FUNCTION, function.parameter(), new int[] {child}, code, 1);
  }

  int piecewise(Polyline polyline, int child) {
    polylines.add(polyline);
    return unary(NodeKind.PIECEWISE, child, polylines.size() - 1);
  }

  public int unsupported(String complaint) {
    unsupported.add(complaint);
    return list(NodeKind.UNSUPPORTED, unsupported.size() - 1);
  }

  int list(NodeKind kind, double constant, int... children) {
    return make(kind, constant, children, new double[children.length], children.length);
  }

  int make(NodeKind kind, double constant, int[] children, double[] weights, int count) {
    int next = table.size;
    int node = table.intern(kind.ordinal(), constant, children, weights, count);
    if (node == next) {
      table.flags[node] = (short) Facts.flags(this, node);
      Facts.bound(this, node);
      if (kind == NodeKind.SUM && count > 1 && isAffine(node) && rows.hasLength(count)) {
        table.setRange(node, rows.tighten(this, node, range(node)));
      }
      boolean integral = isIntegral(node);
      table.lower[node] = Facts.cleanedLower(table.lower[node], integral);
      table.upper[node] = Facts.cleanedUpper(table.lower[node], table.upper[node], integral);
    }
    return node;
  }

  private boolean has(int node, int flag) {
    return (table.flags[node] & flag) != 0;
  }
}
