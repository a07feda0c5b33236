package mosekj.engine.scip;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static mosekj.engine.scip.Scip.check;
import static mosekj.engine.scip.Scip.finite;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import mosekj.task.Constraints;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import org.jspecify.annotations.Nullable;

/**
 * The variables, rows and objective of a task inside SCIP. Helper variables follow the task's, and
 * each gets the start value that follows from theirs, or NaN.
 */
final class ScipProblem {
  private final Scip scip;
  private final Task task;
  private final LongArrayList variables = new LongArrayList();
  private final DoubleArrayList start = new DoubleArrayList();
  private final long[] rows;
  private final @Nullable ConvexQuadratics convex;
  private int helperRows;
  private boolean linear = true;

  /** Without a taker of convex quadratics, the task goes in as it is, for export. */
  ScipProblem(
      Scip scip, Task task, Labels names, double[] startValues, @Nullable ConvexQuadratics convex) {
    this.convex = convex;
    this.scip = scip;
    this.task = task;
    rows = new long[task.constraints().count()];
    addVariables(names.variables(), startValues);
    addRows(names.rows());
    addGoal();
  }

  /** The greatest whole number that an integer variable with this upper bound may take. */
  static double roundedDown(double upper) {
    return Math.floor(upper + 1e-9);
  }

  Scip scip() {
    return scip;
  }

  long variable(int index) {
    return variables.getLong(index);
  }

  long[] variables(LinearSum sum) {
    long[] pointers = new long[sum.size()];
    for (int k = 0; k < pointers.length; k++) {
      pointers[k] = variable(sum.variable(k));
    }
    return pointers;
  }

  /** The constraint of a row of the task; 0 for a free row, which is left out. */
  long row(int index) {
    return rows[index];
  }

  /** Whether SCIP was given no quadratic terms. */
  boolean isLinear() {
    return linear;
  }

  boolean isBinary(int index) {
    Variables columns = task.variables();
    return columns.integer()[index]
        && columns.lower()[index] > -1 + 1e-9
        && roundedDown(columns.upper()[index]) <= 1;
  }

  double start(LinearSum sum) {
    double value = sum.constant();
    for (int k = 0; k < sum.size(); k++) {
      value += sum.factor(k) * start.getDouble(sum.variable(k));
    }
    return value;
  }

  double start(Coordinate coordinate) {
    return start(new LinearSum().add(1, coordinate));
  }

  /** The name of a helper variable. No name from ExportNames holds a dollar sign. */
  static String helperName(int index) {
    return "v$" + index;
  }

  String nextRowName() {
    return "r$" + ++helperRows;
  }

  int addHelper(double lower, double startValue) {
    return addVariable(
        helperName(variables.size()), lower, POSITIVE_INFINITY, ScipApi.CONTINUOUS, startValue);
  }

  int addBinary(double startValue) {
    return addVariable(helperName(variables.size()), 0, 1, ScipApi.BINARY, startValue);
  }

  /** Takes note of a variable that SCIP made, so that it gets a start value too. */
  int adopt(long variable, double startValue) {
    variables.add(variable);
    start.add(startValue);
    return variables.size() - 1;
  }

  void require(LinearSum sum, double lower, double upper) {
    addRow(nextRowName(), sum, Quadratic.ZERO, 0, 0, lower, upper);
  }

  /**
   * Offers the start as a solution if it is complete, and its integer part for SCIP to complete.
   */
  void offerStart() {
    boolean complete = true;
    boolean anyInteger = false;
    for (int j = 0; j < start.size(); j++) {
      boolean known = Double.isFinite(start.getDouble(j));
      complete &= known;
      anyInteger |= known && j < task.variables().count() && task.variables().integer()[j];
    }
    if (complete) {
      offer(false);
    }
    if (anyInteger) {
      offer(true);
    }
  }

  private void offer(boolean integersOnly) {
    long[] solution = new long[1];
    check(
        integersOnly
            ? ScipApi.SCIPcreatePartialSol(scip.handle(), solution, 0)
            : ScipApi.SCIPcreateOrigSol(scip.handle(), solution, 0));
    for (int j = 0; j < (integersOnly ? task.variables().count() : start.size()); j++) {
      if (Double.isFinite(start.getDouble(j)) && (!integersOnly || task.variables().integer()[j])) {
        check(
            ScipApi.SCIPsetSolVal(
                scip.handle(), solution[0], variable(j), finite(start.getDouble(j))));
      }
    }
    check(ScipApi.SCIPaddSolFree(scip.handle(), solution, new int[1]));
  }

  private void addVariables(List<String> names, double[] startValues) {
    Variables columns = task.variables();
    for (int j = 0; j < columns.count(); j++) {
      boolean integer = columns.integer()[j];
      double lower = integer ? 0 - roundedDown(-columns.lower()[j]) : columns.lower()[j];
      double upper = integer ? roundedDown(columns.upper()[j]) : columns.upper()[j];
      int type =
          !integer
              ? ScipApi.CONTINUOUS
              : isBinary(j) && lower <= upper ? ScipApi.BINARY : ScipApi.INTEGER;
      String name = names.isEmpty() ? "x" + (j + 1) : names.get(j);
      addVariable(
          name,
          Math.min(lower, upper),
          upper,
          type,
          j < startValues.length ? startValues[j] : Double.NaN);
      if (lower > upper) {
        // SCIP takes no variable with crossed bounds.
        require(new LinearSum().add(1, j), lower, POSITIVE_INFINITY);
      }
    }
  }

  private int addVariable(String name, double lower, double upper, int type, double startValue) {
    long[] made = new long[1];
    check(
        ScipApi.SCIPcreateVarBasic(
            scip.handle(), made, name, finite(lower), finite(upper), 0, type));
    check(ScipApi.SCIPaddVar(scip.handle(), made[0]));
    int index = adopt(made[0], startValue);
    check(ScipApi.SCIPreleaseVar(scip.handle(), made));
    return index;
  }

  private void addRows(List<String> names) {
    Constraints all = task.constraints();
    boolean wantsDuals = convex != null && task.isLinearProgram();
    int to = 0;
    for (int i = 0; i < rows.length; i++) {
      int from = to;
      while (to < all.quadratic().size() && all.quadraticRow()[to] == i) {
        to++;
      }
      if (all.lower()[i] > NEGATIVE_INFINITY || all.upper()[i] < POSITIVE_INFINITY) {
        String name = names.isEmpty() ? "c" + (i + 1) : names.get(i);
        LinearSum sum = LinearSum.of(all.linear(), i, 0, 1);
        // SCIP turns a shorter row into a bound, and so loses its dual.
        while (wantsDuals && sum.size() < 2) {
          sum.add(1, addVariable(helperName(variables.size()), 0, 0, ScipApi.CONTINUOUS, 0));
        }
        rows[i] = addRow(name, sum, all.quadratic(), from, to, all.lower()[i], all.upper()[i]);
      }
    }
  }

  /** Adds lower ≤ sum + (terms from .. to of the form) ≤ upper. */
  private long addRow(
      String name, LinearSum sum, Quadratic form, int from, int to, double lower, double upper) {
    long[] made = new long[1];
    double sign = lower == NEGATIVE_INFINITY ? 1 : upper == POSITIVE_INFINITY ? -1 : 0;
    boolean taken =
        from < to
            && sign != 0
            && convex != null
            && convex.take(this, sum, form, from, to, sign, sign > 0 ? upper : lower);
    double left = finite(lower - sum.constant());
    double right = finite(upper - sum.constant());
    if (from == to || taken) {
      check(
          ScipApi.SCIPcreateConsBasicLinear(
              scip.handle(), made, name, sum.size(), variables(sum), sum.factors(), left, right));
      return scip.add(made);
    }
    linear = false;
    long[] first = new long[to - from];
    long[] second = new long[to - from];
    double[] factors = new double[to - from];
    for (int k = from; k < to; k++) {
      first[k - from] = variable(form.first()[k]);
      second[k - from] = variable(form.second()[k]);
      factors[k - from] = form.monomialCoefficient(k);
    }
    check(
        ScipApi.SCIPcreateConsBasicQuadraticNonlinear(
            scip.handle(),
            made,
            name,
            sum.size(),
            variables(sum),
            sum.factors(),
            to - from,
            first,
            second,
            factors,
            left,
            right));
    return scip.add(made);
  }

  private void addGoal() {
    Goal goal = task.goal();
    LinearSum sum = new LinearSum().add(1, Coordinate.constant(goal.constant()));
    for (int j = 0; j < task.variables().count(); j++) {
      sum.add(goal.cost()[j], j);
    }
    Quadratic form = goal.quadratic();
    if (form.size() > 0
        && (convex == null || !convex.take(this, sum, form, 0, form.size(), goal.sign(), 0))) {
      sum.add(1, epigraphVariable(form, goal.maximize()));
    }
    check(ScipApi.SCIPsetObjsense(scip.handle(), (int) goal.sign()));
    check(ScipApi.SCIPaddOrigObjoffset(scip.handle(), sum.constant()));
    for (int k = 0; k < sum.size(); k++) {
      check(ScipApi.SCIPaddVarObj(scip.handle(), variable(sum.variable(k)), sum.factor(k)));
    }
  }

  /** SCIP's objective is linear, so a helper variable stands for the quadratic part. */
  private int epigraphVariable(Quadratic form, boolean maximize) {
    double value = 0;
    for (int k = 0; k < form.size(); k++) {
      value +=
          form.monomialCoefficient(k)
              * start.getDouble(form.first()[k])
              * start.getDouble(form.second()[k]);
    }
    int helper = addHelper(NEGATIVE_INFINITY, value);
    addRow(
        nextRowName(),
        new LinearSum().add(-1, helper),
        form,
        0,
        form.size(),
        maximize ? 0 : NEGATIVE_INFINITY,
        maximize ? POSITIVE_INFINITY : 0);
    return helper;
  }
}
