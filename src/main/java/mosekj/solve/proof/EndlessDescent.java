package mosekj.solve.proof;

import java.util.Arrays;
import mosekj.convert.chain.Chain;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.transform.Problem;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.model.calculus.Linearization;
import mosekj.model.calculus.Scales;
import mosekj.model.calculus.TermSizes;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.Points;
import mosekj.solve.check.TolerantEvaluator;
import mosekj.task.Matrix;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.check.Residuals;
import org.jspecify.annotations.Nullable;

/** Tests a direction of unboundedness by walking along it on the user's model. */
public final class EndlessDescent {
  /** Each station is this many times farther out, and the objective must gain in proportion. */
  private static final double STRIDE = 1e3;

  private static final int STATIONS = 3;

  /** A nonconvex objective may turn at any distance, so that walk goes on to 1e60 units. */
  private static final int FAR_STATIONS = 20;

  /** Entries below these shares of the largest are tried as 0, since they may be noise. */
  private static final double[] NOISE = {0, 1e-9, 1e-6, 1e-3};

  /** A row may drift towards its bound by this share of its terms. */
  private static final double DRIFT = 1e-7;

  private final Problem problem;
  private final Chain chain;
  private final CheckedResult start;
  private final double[] unit;

  /** The start must be feasible. */
  public EndlessDescent(Problem problem, Chain chain, CheckedResult start) {
    this.problem = problem;
    this.chain = chain;
    this.start = start;
    Model lowered = chain.lowered().model();
    double[] x = Arrays.copyOf(start.result().primal(), lowered.columns().count());
    Linearization at = new Linearization(lowered, x, TolerantEvaluator.usual(lowered, x));
    Scales scales = new Scales(at, new TermSizes(at));
    unit = new double[x.length];
    for (int j = 0; j < unit.length; j++) {
      unit[j] = scales.variable(j) > 0 ? Math.max(scales.variable(j), Math.abs(x[j])) : 1;
    }
  }

  /** The task with every variable of the model within so many units of the start. */
  public Task boxed(double units) {
    Variables own = chain.task().variables();
    double[] lower = own.lower().clone();
    double[] upper = own.upper().clone();
    for (int j = 0; j < unit.length; j++) {
      double x = start.result().primal()[j];
      lower[j] = Double.isFinite(lower[j]) ? lower[j] : x - units * unit[j];
      upper[j] = Double.isFinite(upper[j]) ? upper[j] : x + units * unit[j];
    }
    return chain.task().withVariables(new Variables(lower, upper, own.integer()));
  }

  /** The length of a direction of the task, in units, leaving out what a bound stops. */
  public double length(double[] direction) {
    Variables own = chain.task().variables();
    double length = 0;
    for (int j = 0; j < unit.length; j++) {
      boolean free = Double.isInfinite(direction[j] > 0 ? own.upper()[j] : own.lower()[j]);
      length = free ? Math.max(length, Math.abs(direction[j]) / unit[j]) : length;
    }
    return length;
  }

  /** Whether the objective improves without end along a direction of the task. */
  public boolean follows(double[] direction) {
    return follows(direction, STATIONS);
  }

  /** The same for a direction that no engine vouches for. */
  public boolean followsFar(double[] direction) {
    return follows(direction, FAR_STATIONS);
  }

  private boolean follows(double[] direction, int stations) {
    double length = length(direction);
    for (double noise : NOISE) {
      if (length > 0 && walk(cleaned(direction, length, noise), stations)) {
        return true;
      }
    }
    return false;
  }

  private double[] cleaned(double[] direction, double length, double noise) {
    Variables own = chain.task().variables();
    double[] step = new double[direction.length];
    for (int j = 0; j < unit.length; j++) {
      boolean free = Double.isInfinite(direction[j] > 0 ? own.upper()[j] : own.lower()[j]);
      step[j] =
          free && Math.abs(direction[j]) > noise * length * unit[j] ? direction[j] / length : 0;
    }
    return step;
  }

  private boolean walk(double[] step, int stations) {
    double gainBefore = 0;
    Evaluator before = null;
    for (int k = 1; k <= stations; k++) {
      double[] x = station(step, Math.pow(STRIDE, k));
      Evaluator values = TolerantEvaluator.usual(problem.model(), x);
      double gain = problem.loss(start.objective(), values.objective(problem.objective()));
      if (!(gain > 0 && gain >= STRIDE / 2 * gainBefore) || !holds(x, values, before)) {
        return false;
      }
      gainBefore = gain;
      before = values;
    }
    return true;
  }

  private double[] station(double[] step, double distance) {
    double[] point = start.result().primal().clone();
    for (int j = 0; j < unit.length; j++) {
      point[j] += distance * step[j];
    }
    Result far = new ResultBuilder(Status.FEASIBLE, Stop.FINISHED).primal(point).build();
    return Points.withWholeIntegers(problem.model(), chain.postsolve(far).primal());
  }

  /** A bound may be further off than the walk goes, so no row may even be heading for one. */
  private boolean holds(double[] x, Evaluator values, @Nullable Evaluator before) {
    Model model = problem.model();
    Rows rows = model.rows();
    Matrix matrix = LinearRows.matrixOf(rows);
    TermSizes sizes = new TermSizes(new Linearization(model, x, values));
    for (int i = 0; before != null && i < rows.count(); i++) {
      double body = values.row(i);
      double size =
          Math.max(
              Residuals.largestTerm(matrix, i, x),
              Math.abs(start.yardstick().evaluator().get(0).row(i)));
      double allowed = DRIFT * Math.max(size, sizes.row(i).largestCurved());
      double change = body == before.row(i) ? 0 : body - before.row(i);
      boolean heading = Double.isFinite(change > 0 ? rows.upper()[i] : rows.lower()[i]);
      double outside = Math.max(rows.lower()[i] - body, body - rows.upper()[i]);
      if (Double.isNaN(body)
          || outside == Double.POSITIVE_INFINITY
          || (heading && Math.abs(change) > allowed)
          || outside > allowed + TolerantEvaluator.USUAL) {
        return false;
      }
    }
    for (int i = 0; i < model.logicals().length; i++) {
      if (!values.logical(i)) {
        return false;
      }
    }
    return true;
  }
}
