package mosekj.solve.check;

import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.model.Objective;
import mosekj.solve.CheckOptions;
import mosekj.task.Result;
import mosekj.task.derive.Results;

/** Runs the parts of the check that the bits of sol:chk:mode select. */
public final class SolutionCheck {

  private static final int VARIABLES = 1;
  private static final int CONSTRAINTS = 2;
  private static final int CONVERTED_ROWS = 4;
  private static final int HELPERS = 8;
  private static final int CONVERTED_OBJECTIVE = 16;

  /** Shifts each of the bits above to its variant that trusts no value from the engine. */
  private static final int AFRESH = 5;

  private static final int OBJECTIVE = CONVERTED_OBJECTIVE << AFRESH;
  private static final int USUAL = VARIABLES | CONSTRAINTS | OBJECTIVE;

  private final Problem problem;
  private final Chain chain;
  private final Result result;
  private final Tolerance tolerance;
  private final int mode;

  /** The task's objective at the engine's point. */
  private final double seen;

  public SolutionCheck(Problem problem, Chain chain, Result result) {
    this.problem = problem;
    this.chain = chain;
    this.result = result;
    tolerance = Tolerance.of(problem.options());
    mode = problem.options().get(CheckOptions.MODE);
    seen = chain.objective(result.primal());
  }

  /**
   * What decides whether the point stands: the user's model at the point as it is returned. A point
   * that the engine does not vouch for is tested whatever the mode.
   */
  Violations decisive(Yardstick yardstick, double objective) {
    int parts = mode | (mode >> AFRESH & (VARIABLES | CONSTRAINTS));
    return run(yardstick, objective, Results.isFeasible(result) ? parts & USUAL : USUAL);
  }

  /** What the user asked to be told, which is the same unless an option says otherwise. */
  public Violations reported(CheckedResult checked) {
    if ((mode & ~USUAL) == 0
        && Results.isFeasible(result)
        && !Points.isShortened(problem.options())) {
      return checked.violations();
    }
    double[] x = Points.shortened(checked.point(), problem.options());
    TolerantEvaluator evaluator = TolerantEvaluator.forgiving(problem.model(), x, tolerance);
    return run(checked.yardstick().at(evaluator), objective(evaluator), mode);
  }

  /** The objective's value under the first reading that agrees with the engine, else the first. */
  double objective(TolerantEvaluator evaluator) {
    if (!problem.hasObjective()) {
      return 0;
    }
    for (int reading = 0; reading < evaluator.count(); reading++) {
      double value = evaluator.get(reading).objective(problem.objective());
      if (!Tolerance.isGross(Math.abs(value - seen), Math.abs(seen))) {
        return value;
      }
    }
    return evaluator.get(0).objective(problem.objective());
  }

  double engineObjective() {
    return seen;
  }

  private Violations run(Yardstick yardstick, double objective, int parts) {
    Violations violations = new Violations();
    double[] x = yardstick.evaluator().point();
    int afresh = parts >> AFRESH;
    Yardstick chosen =
        (afresh & CONSTRAINTS) != 0
            ? yardstick.at(TolerantEvaluator.exact(problem.model(), x))
            : yardstick;
    ModelCheck check = new ModelCheck(problem, chosen, tolerance, violations);
    if (((parts | afresh) & VARIABLES) != 0) {
      check.variables();
    }
    if (((parts | afresh) & CONSTRAINTS) != 0) {
      check.constraints();
    }
    violations.endConstraints();
    if ((parts & OBJECTIVE) != 0 && problem.hasObjective()) {
      compare("objective value", objective, yardstick, violations);
    }
    if ((parts & (CONVERTED_ROWS | HELPERS | CONVERTED_OBJECTIVE)) != 0) {
      double[] all = result.primal().clone();
      double[] lowered = chain.loweredPoint(x);
      System.arraycopy(lowered, 0, all, 0, lowered.length);
      checkTask(all, parts, "", violations);
      if ((parts & CONVERTED_OBJECTIVE) != 0 && problem.hasObjective()) {
        compare("converted objective", chain.objective(all), yardstick, violations);
      }
    }
    if ((afresh & (CONVERTED_ROWS | HELPERS)) != 0) {
      checkTask(
          chain.lowering().completeStart(chain.loweredPoint(x)), afresh, "recomputed ", violations);
    }
    return violations;
  }

  private void checkTask(double[] all, int parts, String prefix, Violations violations) {
    TaskCheck check = new TaskCheck(chain.lowered(), chain.lowering(), all, prefix, violations);
    if ((parts & CONVERTED_ROWS) != 0) {
      check.convertedRows();
    }
    if ((parts & HELPERS) != 0) {
      check.helpers();
    }
  }

  /** A value better than the engine saw is no fault: an incumbent may leave a helper slack. */
  private void compare(String kind, double value, Yardstick yardstick, Violations violations) {
    double amount = Double.isFinite(value) ? problem.loss(value, seen) : Double.NaN;
    if (amount <= Math.min(tolerance.absolute(), tolerance.relative() * Math.abs(seen))) {
      return;
    }
    double[] x = yardstick.evaluator().point();
    double size = Math.abs(seen);
    Objective objective = problem.model().objectives().get(problem.objective());
    for (int k = 0; k < objective.column().length; k++) {
      size = Math.max(size, Math.abs(objective.value()[k] * x[objective.column()[k]]));
    }
    boolean gross =
        !(amount <= Tolerance.OPTIMALITY * size
            || amount <= Tolerance.OPTIMALITY * yardstick.objectiveFloor());
    if (tolerance.fails(amount, size, gross)) {
      violations.add(
          kind, problem.model().names().objective(problem.objective()), amount, size, gross);
    }
  }
}
