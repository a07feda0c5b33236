package mosekj.convert;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import mosekj.convert.analysis.Algebra;
import mosekj.convert.analysis.Dag;
import mosekj.convert.analysis.ImpliedBounds;
import mosekj.convert.analysis.Interval;
import mosekj.convert.analysis.LinearRows;
import mosekj.convert.analysis.Logic;
import mosekj.convert.analysis.Normalizer;
import mosekj.convert.analysis.Numbers;
import mosekj.convert.analysis.Simplifications;
import mosekj.convert.analysis.Sum;
import mosekj.convert.logic.OrderedSets;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Rows;
import mosekj.option.Options;

/** A model in normal form: a node for its objective, each nonlinear row and each logical row. */
final class Problem {
  static final int LINEAR = -1;

  final Model model;
  final Dag dag;
  final Algebra algebra;
  final Logic logic;
  final int objectiveIndex;
  final boolean maximize;
  final int objective;

  /** The body of each row, or LINEAR for one that passes through as it is. */
  final int[] body;

  final int[] logicals;
  final List<OrderedSets.OrderedSet> sets;
  final boolean keptDefinedVariable;
  final boolean substitutedFixed;

  /** Whether a variable that rows, not its bounds, fix became a number; that spoils their duals. */
  final boolean substitutedImplied;

  Problem(
      Model model, int objectiveIndex, Columns bounds, Options options, Simplifications simplify) {
    this.model = model;
    this.objectiveIndex = objectiveIndex;
    dag = new Dag(model, ImpliedBounds.of(model, bounds));
    algebra = new Algebra(dag);
    logic = new Logic(algebra, simplify);
    sets = OrderedSets.of(model, options);
    Objective goal = model.objective(objectiveIndex);
    maximize = goal.maximize();
    Normalizer normalizer =
        new Normalizer(model.graph(), roots(model, goal), algebra, logic, simplify);
    objective =
        normalizer.number(
            goal.expression(), linear(goal.column(), goal.value(), 0, goal.column().length));
    Rows rows = model.rows();
    body = new int[rows.count()];
    for (int i = 0; i < body.length; i++) {
      body[i] =
          LinearRows.isLinear(model, i)
              ? LINEAR
              : normalizer.number(rows.expression()[i], linearPart(i));
    }
    logicals = new int[model.logicals().length];
    for (int i = 0; i < logicals.length; i++) {
      logicals[i] = normalizer.condition(model.logicals()[i]);
    }
    keptDefinedVariable = normalizer.keptDefinedVariable();
    substitutedFixed = !normalizer.substituted().isEmpty();
    boolean implied = false;
    for (int j : normalizer.substituted().toIntArray()) {
      implied |= model.columns().lower()[j] != model.columns().upper()[j];
    }
    substitutedImplied = implied;
  }

  Sum linearPart(int row) {
    Rows rows = model.rows();
    return linear(rows.column(), rows.value(), rows.start()[row], rows.start()[row + 1]);
  }

  /** The bounds on a row's body; for a complementarity, those that hold in every case. */
  Interval bounds(int row) {
    Rows rows = model.rows();
    int variable = rows.complement()[row];
    if (variable < 0) {
      return body[row] == LINEAR
          ? LinearRows.bounds(model, row)
          : new Interval(rows.lower()[row], rows.upper()[row]);
    }
    Columns columns = model.columns();
    return new Interval(
        Double.isFinite(columns.upper()[variable]) ? -Numbers.INFINITY : 0,
        Double.isFinite(columns.lower()[variable]) ? Numbers.INFINITY : 0);
  }

  /**
   * What a complementarity asks beyond {@link #bounds}: the body is positive only at the variable's
   * lower bound, and negative only at its upper. True for other rows.
   */
  int complementarity(int row) {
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

  private Sum linear(int[] column, double[] value, int from, int to) {
    Sum sum = algebra.sum();
    for (int k = from; k < to; k++) {
      sum.add(value[k], column[k]);
    }
    return sum;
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
