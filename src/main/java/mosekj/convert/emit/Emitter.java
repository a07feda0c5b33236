package mosekj.convert.emit;

import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Scaling;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.convert.quadratic.Conditioning;
import mosekj.convert.quadratic.QuadraticPart;
import mosekj.convert.quadratic.QuadraticSplitter;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.linalg.Form;
import mosekj.linalg.SymmetricMatrix;
import mosekj.task.Quadratic;
import org.jspecify.annotations.Nullable;

/** What a rule writes through: it turns nodes into affine expressions and rows of the task. */
public final class Emitter {
  private static final Interval NONPOSITIVE = new Interval(-Reals.INFINITY, 0);

  /** The most columns, in all, for encoding integer values and for piecewise-linear segments. */
  public static final int MOST_SPELLED_OUT = 2_000_000;

  private static final int NO_ROW = -1;

  private final Algebra algebra;
  private final Dag dag;
  private final Policy policy;
  private final TaskBuilder task;
  private final Journal journal;
  private final Auxiliaries auxiliaries;
  private final QuadraticSplitter splitter;
  private final QuadraticWriter quadratics;
  private final boolean inlinesLinear;
  private final boolean inlinesQuadratic;
  private long spelledOut;
  private @Nullable SumRewriter sums;

  public Emitter(Algebra algebra, Policy policy, TaskBuilder task, Journal journal) {
    this.algebra = algebra;
    this.dag = algebra.dag();
    this.policy = policy;
    this.task = task;
    this.journal = journal;
    auxiliaries = new Auxiliaries(dag, task);
    splitter = new QuadraticSplitter(algebra);
    quadratics = new QuadraticWriter(task, policy, journal);
    inlinesLinear = policy.inlines(Policy.Inlining.LINEAR);
    inlinesQuadratic = policy.inlines(Policy.Inlining.QUADRATIC);
  }

  public Algebra algebra() {
    return algebra;
  }

  public Policy policy() {
    return policy;
  }

  public TaskBuilder task() {
    return task;
  }

  public Journal journal() {
    return journal;
  }

  public Auxiliaries auxiliaries() {
    return auxiliaries;
  }

  public QuadraticWriter quadratics() {
    return quadratics;
  }

  /** From now on, each expression passes through this before it is written. */
  public void rewriteSumsBy(SumRewriter rewriter) {
    sums = rewriter;
  }

  private int rewritten(int node, Side side) {
    return sums == null ? node : sums.rewritten(node, side);
  }

  /** Refuses before a rule makes more columns than a task could be solved with. */
  public void reserve(int columns) {
    requireRoom(columns);
    spelledOut += columns;
  }

  /** The same for columns that rules will reserve later. */
  public void requireRoom(long columns) {
    if (spelledOut + columns > MOST_SPELLED_OUT) {
      throw journal.refusal(
          "the model would need more than the limit of "
              + MOST_SPELLED_OUT
              + " columns for integer values and linear pieces. Narrow the bounds");
    }
  }

  /** The convex quadratic terms of a node that is pushed to one side; null if it has none. */
  public @Nullable QuadraticPart convexPart(int node, Side side) {
    return side != Side.BOTH && policy.admitsConvexQuadratics()
        ? splitter.convexPart(node, side.sign())
        : null;
  }

  /**
   * An affine expression that is at least the node (ABOVE), at most (BELOW) or equal to it (BOTH),
   * and can always be equal. Nonlinear terms become auxiliary columns.
   */
  public Affine affine(int given, Side side) {
    int node = rewritten(given, side);
    boolean apart =
        dag.kind(node) == NodeKind.SUM
            && (dag.isAffine(node)
                ? !inlinesLinear && dag.count(node) > 1
                : convexPart(node, side) != null);
    return apart ? Affine.of(auxiliaries.column(algebra.held(node), side)) : termByTerm(node, side);
  }

  /** An affine expression whose magnitude is at least that of the node, and can equal it. */
  public Affine magnitude(int node) {
    int core = withoutAbs(node);
    return affine(core, Side.ABOVE.through(dag.sign(core)));
  }

  /** A node with the same magnitude. */
  public int withoutAbs(int node) {
    if (dag.isMultiple(node) && dag.kind(dag.argument(node)) == NodeKind.ABS) {
      return algebra.scale(dag.weight(node, 0), dag.argument(dag.argument(node)));
    }
    return dag.kind(node) == NodeKind.ABS ? dag.argument(node) : node;
  }

  /**
   * An auxiliary variable on the given side of a node. It is tied to the node unconditionally, so a
   * disjunction can compare it as a plain variable.
   */
  public int variableFor(int node, Side side) {
    int held = algebra.held(node);
    auxiliaries.column(held, side);
    auxiliaries.confine(held);
    return algebra.alias(held);
  }

  public void requireNonpositive(int node) {
    writeRow(NO_ROW, node, new Affine(), NONPOSITIVE);
  }

  public void requireZero(int node) {
    writeRow(NO_ROW, node, new Affine(), new Interval(0, 0));
  }

  /** Ties a node's column to an expression of the same value. */
  public void tie(int node, int expression, Side side) {
    tie(node, expression, side, 1);
  }

  /** The same, with the column and the row divided by the node's unit. */
  public void tie(int node, int expression, Side side, double unit) {
    auxiliaries.measure(node, unit);
    Affine column = new Affine().add(-1 / unit, auxiliaries.column(node));
    Interval bounds = side == Side.BOTH ? new Interval(0, 0) : NONPOSITIVE.times(side.sign());
    writeRow(NO_ROW, algebra.scale(1 / unit, expression), column, bounds);
  }

  /** Fills one of the user's rows. */
  public void setRow(int row, int node, Interval bounds) {
    Side side = sideOf(bounds);
    if (!Double.isFinite(bounds.lower()) && !Double.isFinite(bounds.upper())) {
      task.rows().set(row, new Affine(), bounds);
    } else if (!inlinesQuadratic && convexPart(node, side) != null) {
      task.rows().set(row, affine(algebra.held(node), side), bounds);
    } else {
      writeRow(row, node, new Affine(), bounds);
    }
  }

  /** The squares, if any, join the objective. They must be convex for its sense. */
  public void setObjective(int given, boolean maximize, @Nullable QuadraticSum squares) {
    Side side = maximize ? Side.BELOW : Side.ABOVE;
    int node = rewritten(given, side);
    QuadraticPart part =
        policy.admitsQuadraticObjective()
            ? splitter.convexPart(node, side.sign())
            : convexPart(node, side);
    if (policy.insistsOnQuadraticObjective()) {
      part = splitter.asWritten(node, side.sign(), part);
    }
    if (part != null) {
      QuadraticSum sum = squares == null ? new QuadraticSum(part.sign(), part.convex()) : squares;
      quadratics.addObjective(lower(node, part, sum), termByTerm(part.rest(), side));
    } else if (squares != null) {
      quadratics.addObjective(squares, termByTerm(node, side));
    } else {
      task.setObjective(termByTerm(node, side), Quadratic.ZERO);
    }
  }

  /** ABOVE for a ≤ row, whose body may be overestimated; BELOW for a ≥ row; else BOTH. */
  public static Side sideOf(Interval bounds) {
    return bounds.isBounded()
        ? Side.BOTH
        : Double.isFinite(bounds.upper()) ? Side.ABOVE : Side.BELOW;
  }

  private void writeRow(int row, int given, Affine extra, Interval bounds) {
    Side side = sideOf(bounds);
    int node = rewritten(given, side);
    QuadraticPart part = convexPart(node, side);
    if (row != NO_ROW && !dag.isAffine(node) && policy.insistsOnQuadratic(bounds)) {
      part = splitter.asWritten(node, side == Side.BELOW ? -1 : 1, part);
    }
    Affine linear = termByTerm(part == null ? node : part.rest(), side).add(1, extra);
    if (part != null) {
      QuadraticSum sum = new QuadraticSum(part.sign(), part.convex());
      quadratics.addRow(row, lower(node, part, sum), linear, bounds);
    } else if (row == NO_ROW) {
      task.addRow(linear, bounds);
    } else {
      task.rows().set(row, linear, bounds);
    }
  }

  /** Adds the part to the sum, and returns that. */
  private QuadraticSum lower(int node, QuadraticPart part, QuadraticSum sum) {
    journal.recognised(
        quadraticTerms(node, part), part.convex() ? "convex quadratic" : "quadratic, as written");
    for (int k = 0; k < part.bases().size(); k++) {
      int base = part.bases().getInt(k);
      double unit = unitInSquare(base);
      sum.addSquare(
          part.weights().getDouble(k) * unit * unit, magnitude(algebra.scale(1 / unit, base)));
    }
    Scaling scaling =
        part.convex() && !part.blocks().isEmpty() ? dag.divisors().within(node) : null;
    for (Form block : part.blocks()) {
      sum.addBlock(overColumns(block, scaling));
    }
    return sum;
  }

  /** A leaf that has a shift, or an extreme divisor, gets a column with those inside. */
  private Form overColumns(Form block, @Nullable Scaling scaling) {
    int[] columns = new int[block.leaves().length];
    double[] units = new double[columns.length];
    for (int k = 0; k < columns.length; k++) {
      double unit = scaling == null ? 1 : scaling.unitOf(block.leaves()[k]);
      units[k] = Conditioning.isExtreme(unit) ? unit : 1;
      int leaf = algebra.scale(1 / units[k], block.leaves()[k]);
      columns[k] =
          auxiliaries.column(dag.kind(leaf) == NodeKind.SUM ? algebra.held(leaf) : leaf, Side.BOTH);
    }
    SymmetricMatrix matrix = block.matrix();
    if (scaling == null) {
      return block.withLeaves(columns);
    }
    double[] values = matrix.value().clone();
    for (int k = 0; k < values.length; k++) {
      values[k] *= units[matrix.first()[k]] * units[matrix.second()[k]];
    }
    return new Form(columns, new SymmetricMatrix(matrix.first(), matrix.second(), values));
  }

  /**
   * The divisor that the user wrote within the square of a node, if it is too large to move out.
   */
  private double unitInSquare(int base) {
    Scaling scaling =
        dag.divisors().isEmpty() ? null : dag.divisors().within(algebra.power(base, 2));
    double unit = scaling == null ? 1 : scaling.unitOf(base);
    return Conditioning.isExtreme(unit) ? unit : 1;
  }

  /** For the report: the node, or only the terms of the part if others are nonlinear too. */
  private int quadraticTerms(int node, QuadraticPart part) {
    if (dag.isAffine(part.rest())) {
      return node;
    }
    Terms terms = new Terms(dag, node);
    Terms rest = new Terms(dag, part.rest());
    SumBuilder taken = algebra.sum();
    for (int k = 0; k < terms.count(); k++) {
      if (!dag.isAffine(terms.node(k)) && rest.weightOf(terms.node(k)) == 0) {
        taken.add(terms.weight(k), terms.node(k));
      }
    }
    return taken.build();
  }

  private Affine termByTerm(int node, Side side) {
    if (dag.kind(node) == NodeKind.SUM && dag.isUndefined(node)) {
      checkFinite(node);
    }
    Terms terms = new Terms(dag, node);
    Affine result = Affine.number(terms.constant());
    result.reserve(terms.count());
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      double weight = terms.weight(k);
      result.add(
          weight, auxiliaries.column(term, dag.isAffine(term) ? Side.BOTH : side.through(weight)));
    }
    return result;
  }

  private void checkFinite(int sum) {
    boolean finite = Double.isFinite(dag.constant(sum));
    for (int k = 0; k < dag.count(sum); k++) {
      finite &= Double.isFinite(dag.weight(sum, k));
    }
    if (!finite) {
      throw journal.refusal(
          "a constant in "
              + journal.print(sum)
              + " is infinite or undefined, as after a division by 0. Correct the data");
    }
  }
}
