package mosekj.convert.normalize;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import mosekj.convert.ConvertOptions;
import mosekj.convert.analysis.LinearBoundPropagation;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.dag.Logic;
import mosekj.convert.dag.Simplifications;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.logic.OrderedSets;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Rows;
import mosekj.option.Options;

/** A model in normal form: a node for its objective, each nonlinear row and each logical row. */
public final class NormalizedModel {
  public static final int LINEAR = -1;

  /** One more than any value of cvt:dvelim: every defined variable is replaced. */
  private static final int SUBSTITUTE_ALL = 3;

  public final Model model;
  public final Dag dag;
  public final Algebra algebra;
  public final Logic logic;
  public final int objectiveIndex;
  public final boolean maximize;
  public final int objective;

  /** The body of each row, or LINEAR for one that passes through as it is. */
  public final int[] body;

  /** What must hold for the objective, and for each row, to have a value. */
  public final int objectiveDomain;

  public final int[] domain;

  public final int[] logicals;
  public final List<OrderedSets.OrderedSet> sets;
  public final boolean keptDefinedVariable;
  public final boolean substitutedFixed;

  /** Whether a variable that rows, not its bounds, fix became a number; that spoils their duals. */
  public final boolean substitutedImplied;

  /**
   * Normalizes the model with one of its objectives, or with none if the index is -1.
   *
   * @param substitutesAll whether every defined variable is replaced by its body, and every fixed
   *     variable by its value, whatever the options say
   */
  public NormalizedModel(Model model, int objectiveIndex, Options options, boolean substitutesAll) {
    Simplifications simplify = simplifications(options, substitutesAll);
    this.model = model;
    this.objectiveIndex = objectiveIndex;
    Objective goal = model.objective(objectiveIndex);
    Roles roles = new Roles(model.graph(), roots(model, goal), simplify);
    dag =
        new Dag(
            model,
            LinearBoundPropagation.of(model, model.columns()),
            withSpare(roles.normalNodes()),
            withSpare(roles.normalChildren() + linearTerms(model, goal)));
    algebra = new Algebra(dag);
    logic = new Logic(algebra, simplify);
    sets = OrderedSets.of(model, options);
    maximize = goal.maximize();
    Normalizer normalizer = new Normalizer(model.graph(), roles, algebra, logic, simplify);
    objective =
        normalizer.number(
            goal.expression(), linear(goal.column(), goal.value(), 0, goal.column().length));
    Rows rows = model.rows();
    body = new int[rows.count()];
    objectiveDomain = normalizer.domain(goal.expression());
    domain = new int[rows.count()];
    for (int i = 0; i < body.length; i++) {
      body[i] =
          LinearRows.isLinear(model, i)
              ? LINEAR
              : normalizer.number(rows.expression()[i], linearPart(i));
      domain[i] = normalizer.domain(rows.expression()[i]);
    }
    logicals = new int[model.logicals().length];
    for (int i = 0; i < logicals.length; i++) {
      int root = model.logicals()[i];
      logicals[i] = logic.and(normalizer.condition(root), normalizer.domain(root));
    }
    dag.divisors().close();
    keptDefinedVariable = normalizer.keptDefinedVariable();
    substitutedFixed = !normalizer.substituted().isEmpty();
    boolean implied = false;
    for (int j : normalizer.substituted().toIntArray()) {
      implied |= model.columns().lower()[j] != model.columns().upper()[j];
    }
    substitutedImplied = implied;
  }

  /** The same nodes for a model that differs only in the bounds of rows that are not linear. */
  public NormalizedModel(NormalizedModel same, Model model) {
    this.model = model;
    dag = same.dag;
    algebra = same.algebra;
    logic = same.logic;
    objectiveIndex = same.objectiveIndex;
    maximize = same.maximize;
    objective = same.objective;
    body = same.body;
    objectiveDomain = same.objectiveDomain;
    domain = same.domain;
    logicals = same.logicals;
    sets = same.sets;
    keptDefinedVariable = same.keptDefinedVariable;
    substitutedFixed = same.substitutedFixed;
    substitutedImplied = same.substitutedImplied;
  }

  private static Simplifications simplifications(Options options, boolean substitutesAll) {
    boolean on = options.get(ConvertOptions.SIMPLIFY);
    return new Simplifications(
        on && options.get(ConvertOptions.BINARY_EQUALITIES),
        on && options.get(ConvertOptions.DECIDE_EQUALITIES),
        on && options.get(ConvertOptions.DECIDE_INEQUALITIES),
        on && options.get(ConvertOptions.ROUND_INEQUALITIES),
        on && (options.get(ConvertOptions.UNNEST) & 1) != 0,
        substitutesAll ? SUBSTITUTE_ALL : options.get(ConvertOptions.DEFINED_VARIABLES),
        options.get(ConvertOptions.COUNT_DIRECTION),
        substitutesAll);
  }

  public SumBuilder linearPart(int row) {
    Rows rows = model.rows();
    return linear(rows.column(), rows.value(), rows.start()[row], rows.start()[row + 1]);
  }

  /** The bounds on a row's body; for a complementarity, those that hold in every case. */
  public Interval bounds(int row) {
    Rows rows = model.rows();
    int variable = rows.complement()[row];
    if (variable < 0) {
      return body[row] == LINEAR
          ? LinearRows.bounds(model, row)
          : new Interval(rows.lower()[row], rows.upper()[row]);
    }
    Columns columns = model.columns();
    return new Interval(
        Double.isFinite(columns.upper()[variable]) ? -Reals.INFINITY : 0,
        Double.isFinite(columns.lower()[variable]) ? Reals.INFINITY : 0);
  }

  /**
   * What a complementarity asks beyond {@link #bounds}: the body is positive only at the variable's
   * lower bound, and negative only at its upper. True for other rows.
   */
  public int complementarity(int row) {
    int variable = model.rows().complement()[row];
    if (variable < 0) {
      return logic.of(true);
    }
    return logic.and(
        atBoundOrSigned(variable, model.columns().lower()[variable], 1, body[row]),
        atBoundOrSigned(variable, model.columns().upper()[variable], -1, body[row]));
  }

  private int atBoundOrSigned(int variable, double bound, int sign, int function) {
    if (Double.isInfinite(bound)) {
      return logic.of(true);
    }
    int distance = algebra.sum().add(sign, variable).add(-sign * bound).build();
    return logic.or(
        logic.isNonpositive(distance), logic.isNonpositive(algebra.scale(sign, function)));
  }

  private SumBuilder linear(int[] column, double[] value, int from, int to) {
    SumBuilder sum = algebra.sum().expect(to - from);
    for (int k = from; k < to; k++) {
      sum.add(value[k], column[k]);
    }
    return sum;
  }

  /** The rules add some nodes of their own. */
  private static int withSpare(int count) {
    return count + count / 16 + 64;
  }

  /** How many linear terms join the sums of the objective and the nonlinear rows. */
  private static int linearTerms(Model model, Objective goal) {
    int count = nonzeros(goal.value(), 0, goal.value().length);
    Rows rows = model.rows();
    for (int i = 0; i < rows.count(); i++) {
      if (!LinearRows.isLinear(model, i)) {
        count += nonzeros(rows.value(), rows.start()[i], rows.start()[i + 1]);
      }
    }
    return count;
  }

  private static int nonzeros(double[] value, int from, int to) {
    int count = 0;
    for (int k = from; k < to; k++) {
      count += value[k] == 0 ? 0 : 1;
    }
    return count;
  }

  private static IntArrayList roots(Model model, Objective goal) {
    IntArrayList roots = new IntArrayList(model.logicals());
    if (goal.expression() != Graph.NONE) {
      roots.add(goal.expression());
    }
    for (int expression : model.rows().expression()) {
      if (expression != Graph.NONE) {
        roots.add(expression);
      }
    }
    return roots;
  }
}
