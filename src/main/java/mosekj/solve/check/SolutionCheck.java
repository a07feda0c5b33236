package mosekj.solve.check;

import mosekj.convert.Conversion;
import mosekj.convert.transform.Problem;
import mosekj.model.Objective;
import mosekj.solve.CheckOptions;
import mosekj.task.Result;
import mosekj.task.derive.Results;

/** Runs the parts of the check that the bits of sol:chk:mode select. */
public final class SolutionCheck {
  public static final String OBJECTIVE_KIND = "objective value";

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
  private final Conversion conversion;
  private final Result result;
  private final Tolerance tolerance;
  private final int mode;

  /** The task's objective at the engine's point. */
  private final double seen;

  public SolutionCheck(Problem problem, Conversion conversion, Result result) {
    this.problem = problem;
    this.conversion = conversion;
    this.result = result;
    tolerance = Tolerance.of(problem.options());
    mode = problem.options().get(CheckOptions.MODE);
    seen = conversion.task().goal().value(result.primal());
  }

  /**
   * What decides whether the point stands: the user's model at the point as it is returned. A point
   * that the engine does not vouch for is tested whatever the mode.
   */
  Violations decisive(TolerantEvaluator readings, double objective) {
    int parts = mode | (mode >> AFRESH & (VARIABLES | CONSTRAINTS));
    return run(readings, objective, Results.isFeasible(result) ? parts & USUAL : USUAL);
  }

  /** What the user asked to be told, which is the same unless an option says otherwise. */
  public Violations reported(CheckedResult candidate) {
    if ((mode & ~USUAL) == 0
        && Results.isFeasible(result)
        && !Points.isShortened(problem.options())) {
      return candidate.findings();
    }
    double[] x = Points.shortened(candidate.point(), problem.options());
    TolerantEvaluator readings = TolerantEvaluator.forgiving(problem.model(), x, tolerance);
    return run(readings, objective(readings), mode);
  }

  /** The objective's value under the first reading that agrees with the engine, else the first. */
  double objective(TolerantEvaluator readings) {
    if (!problem.hasObjective()) {
      return 0;
    }
    for (int reading = 0; reading < readings.count(); reading++) {
      double value = readings.get(reading).objective(problem.objective());
      if (!Tolerance.isGross(Math.abs(value - seen), Math.abs(seen))) {
        return value;
      }
    }
    return readings.get(0).objective(problem.objective());
  }

  double engineObjective() {
    return seen;
  }

  private Violations run(TolerantEvaluator readings, double objective, int parts) {
    Violations findings = new Violations();
    double[] x = readings.point();
    int afresh = parts >> AFRESH;
    TolerantEvaluator chosen =
        (afresh & CONSTRAINTS) != 0 ? TolerantEvaluator.exact(problem.model(), x) : readings;
    ModelCheck check = new ModelCheck(problem, chosen, tolerance, findings);
    if (((parts | afresh) & VARIABLES) != 0) {
      check.variables();
    }
    if (((parts | afresh) & CONSTRAINTS) != 0) {
      check.constraints();
    }
    if ((parts & OBJECTIVE) != 0 && problem.hasObjective()) {
      compare(OBJECTIVE_KIND, objective, x, findings);
    }
    if ((parts & (CONVERTED_ROWS | HELPERS | CONVERTED_OBJECTIVE)) != 0) {
      double[] all = result.primal().clone();
      System.arraycopy(x, 0, all, 0, x.length);
      checkTask(all, parts, "", findings);
      if ((parts & CONVERTED_OBJECTIVE) != 0 && problem.hasObjective()) {
        compare("converted objective", conversion.task().goal().value(all), x, findings);
      }
    }
    if ((afresh & (CONVERTED_ROWS | HELPERS)) != 0) {
      checkTask(conversion.completeStart(x), afresh, "recomputed ", findings);
    }
    return findings;
  }

  private void checkTask(double[] all, int parts, String prefix, Violations findings) {
    TaskCheck check = new TaskCheck(problem, conversion, all, prefix, findings);
    if ((parts & CONVERTED_ROWS) != 0) {
      check.convertedRows();
    }
    if ((parts & HELPERS) != 0) {
      check.helpers();
    }
  }

  /** A value better than the engine saw is no fault: an incumbent may leave a helper slack. */
  private void compare(String kind, double value, double[] x, Violations findings) {
    double loss = Double.isFinite(value) ? problem.loss(value, seen) : Double.NaN;
    double amount = conversion.approximations().isEmpty() ? loss : Math.abs(loss);
    if (amount <= tolerance.absolute()) {
      return;
    }
    double size = Math.abs(seen);
    Objective objective = problem.model().objectives().get(problem.objective());
    for (int k = 0; k < objective.column().length; k++) {
      size = Math.max(size, Math.abs(objective.value()[k] * x[objective.column()[k]]));
    }
    if (tolerance.isExceeded(amount, size)) {
      boolean gross = !(amount <= Tolerance.OPTIMALITY * Math.max(1, size));
      findings.add(
          kind, problem.model().names().objective(problem.objective()), amount, size, gross);
    }
  }
}
