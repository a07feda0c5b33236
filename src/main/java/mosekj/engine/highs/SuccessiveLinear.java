package mosekj.engine.highs;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Objects;
import mosekj.engine.Request;
import mosekj.task.Constraints;
import mosekj.task.Effort;
import mosekj.task.Goal;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.check.Certificates;
import mosekj.task.check.Duals;
import mosekj.task.check.QuadraticForms;
import mosekj.task.derive.RowsBuilder;

/**
 * Solves a convex QP with the simplex method alone. Around a point p the objective is g'x + ‖F(x -
 * p)‖²/2 and a constant, with g the gradient at p. Each square is replaced by its chords on a grid
 * that doubles outwards from 0, so it is right to an eighth at every scale, and the solution of
 * that LP is the next p. The LP is infeasible or unbounded when the QP is.
 */
final class SuccessiveLinear {
  private static final double FINEST = 1e-9;
  private static final int CHORDS_A_SIDE = 62;
  private static final int MOST_STEPS = 100;
  private static final int MOST_IDLE_STEPS = 6;
  private static final double WANTED_ERROR = 1e-8;
  private static final double ACCEPTED_ERROR = 1e-5;

  private final Task task;
  private final Matrix factor;
  private final int columns;
  private final int rows;

  SuccessiveLinear(Task task) {
    this.task = task;
    Quadratic q = task.goal().quadratic();
    factor = Objects.requireNonNull(QuadraticForms.squares(q, 0, q.size(), task.goal().sign()));
    columns = task.variables().count();
    rows = task.constraints().count();
  }

  Result solve(Request request) {
    try (HighsModel model = new HighsModel(linearization(), request.monitor())) {
      HighsRun.configure(model, request);
      model.set("solver", "simplex");
      model.set("presolve", "off");
      model.set("primal_feasibility_tolerance", "1e-9");
      model.set("dual_feasibility_tolerance", "1e-9");
      model.load();
      model.listen(HighsApi.ON_SIMPLEX_ITERATION);
      return iterate(model, request);
    }
  }

  private Result iterate(HighsModel model, Request request) {
    ResultBuilder best = new ResultBuilder(Status.UNKNOWN, Stop.NUMERICAL);
    double leastError = POSITIVE_INFINITY;
    long pivots = 0;
    for (int step = 0, idle = 0;
        step < MOST_STEPS && idle < MOST_IDLE_STEPS && leastError > WANTED_ERROR;
        step++) {
      HighsApi.Highs_run(model.handle());
      Result linear = new HighsResults(model).read(request.options());
      pivots += linear.effort().simplexIterations();
      if (step == 0 && linear.status() != Status.OPTIMAL) {
        return withoutOptimum(linear);
      }
      if (linear.status() != Status.OPTIMAL) {
        boolean limit = linear.stop() != Stop.FINISHED && linear.stop() != Stop.NUMERICAL;
        best = limit ? best.outcome(Status.FEASIBLE, linear.stop()) : best;
        break;
      }
      double[] x = Arrays.copyOf(linear.primal(), columns);
      double[] y = Arrays.copyOf(linear.dual(), rows);
      double error = Duals.optimalityError(task, x, y);
      idle = error < leastError || leastError > ACCEPTED_ERROR ? 0 : idle + 1;
      if (error < leastError) {
        leastError = error;
        best =
            error <= ACCEPTED_ERROR
                ? new ResultBuilder(Status.OPTIMAL, Stop.FINISHED)
                : new ResultBuilder(Status.FEASIBLE, Stop.STALL);
        best.primal(x).duals(y, Duals.reducedCosts(task, x, y));
      }
      centre(model, x);
    }
    return best.effort(new Effort(pivots, 0, 0)).build();
  }

  private Result withoutOptimum(Result linear) {
    ResultBuilder result =
        new ResultBuilder(linear.status(), linear.stop()).effort(linear.effort());
    if (linear.primal().length > 0) {
      result.primal(Arrays.copyOf(linear.primal(), columns));
    }
    double[] dualRay = Arrays.copyOf(linear.dualRay(), rows);
    if (linear.status() == Status.INFEASIBLE && Certificates.provesInfeasible(task, dualRay)) {
      result.dualRay(dualRay);
    }
    if (linear.status() == Status.UNBOUNDED || linear.status() == Status.INFEASIBLE_OR_UNBOUNDED) {
      double[] ray = Arrays.copyOf(linear.primalRay(), columns);
      // A ray along which the objective curves only means that the grid ends too early.
      return Certificates.isImprovingRay(task, ray)
          ? result.primalRay(ray).build()
          : result.outcome(Status.UNKNOWN, Stop.NUMERICAL).build();
    }
    return result.build();
  }

  private void centre(HighsModel model, double[] x) {
    double[] z = new double[factor.rows()];
    for (int i = 0; i < z.length; i++) {
      z[i] = factor.dot(i, x);
    }
    HighsApi.Highs_changeColsCostByRange(model.handle(), 0, columns - 1, task.goal().gradient(x));
    HighsApi.Highs_changeRowsBoundsByRange(model.handle(), rows, rows + z.length - 1, z, z);
  }

  /** The LP around 0: after the task's columns the chords, and after its rows Fx - chords = 0. */
  private Task linearization() {
    int all = columns + 2 * CHORDS_A_SIDE * factor.rows();
    double[] upper = Arrays.copyOf(task.variables().upper(), all);
    double[] cost = Arrays.copyOf(task.goal().cost(), all);
    for (int j = columns; j < all; j++) {
      int chord = (j - columns) / 2 % CHORDS_A_SIDE;
      double to = Math.scalb(FINEST, chord);
      double from = chord == 0 ? 0 : to / 2;
      upper[j] = chord == CHORDS_A_SIDE - 1 ? POSITIVE_INFINITY : to - from;
      cost[j] = task.goal().sign() * (from + to) / 2;
    }
    Variables variables =
        new Variables(Arrays.copyOf(task.variables().lower(), all), upper, new boolean[all]);
    return task.withVariables(variables)
        .withConstraints(rowsWithChords())
        .withGoal(new Goal(task.goal().maximize(), cost, Quadratic.ZERO, 0));
  }

  private Constraints rowsWithChords() {
    Constraints own = task.constraints();
    RowsBuilder all = new RowsBuilder();
    all.copyAll(own.linear(), own.lower(), own.upper());
    int chord = columns;
    for (int i = 0; i < factor.rows(); i++) {
      for (int k = factor.start()[i]; k < factor.start()[i + 1]; k++) {
        all.term(factor.column()[k], factor.value()[k]);
      }
      for (int k = 0; k < 2 * CHORDS_A_SIDE; k++) {
        all.term(chord++, k % 2 == 0 ? -1 : 1);
      }
      all.close(0, 0);
    }
    return new Constraints(all.lower(), all.upper(), all.matrix(), Quadratic.ZERO, new int[0]);
  }
}
