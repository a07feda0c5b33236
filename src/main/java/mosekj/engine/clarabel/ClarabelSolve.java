package mosekj.engine.clarabel;

import static mosekj.engine.clarabel.ClarabelSettings.ACCEPTABLE;
import static mosekj.engine.clarabel.ClarabelSettings.ACCEPTABLE_RESIDUAL;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import mosekj.engine.Request;
import mosekj.engine.Setting;
import mosekj.task.Effort;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import org.jspecify.annotations.Nullable;

/** Runs Clarabel until an answer passes our own test, in other units if the first does not. */
final class ClarabelSolve {
  /** A Newton step that leaves larger residuals than this is followed by another. */
  private static final double SHARP = 1e-7;

  /** The usual error of unrefined duals, which is about the square root of the gap. */
  private static final double ALONG_BOUNDARY = 1e-5;

  /** Residuals from which Newton steps do not come back. */
  private static final double HOPELESS = 0.1;

  private static final int MOST_NEWTON_STEPS = 4;

  /** A point with residuals below this is near enough to the optimum to serve as the origin. */
  private static final double NEAR = 1e-2;

  private enum Attempt {
    PLAIN(false, false),
    RESCALED(true, false),
    RESCALED_CAUTIOUS(true, true),
    CAUTIOUS(false, true);

    final boolean rescaled;
    final boolean cautious;

    Attempt(boolean rescaled, boolean cautious) {
      this.rescaled = rescaled;
      this.cautious = cautious;
    }
  }

  private record Measured(Iterate at, FormResiduals residuals, boolean optimal) {
    boolean isFeasible() {
      return residuals.primal() <= ACCEPTABLE_RESIDUAL;
    }

    boolean beats(@Nullable Measured other) {
      return other == null
          || (optimal == other.optimal ? residuals.worst() < other.residuals.worst() : optimal);
    }
  }

  private final Task task;
  private final PinnedVariables pinned;
  private final ConicForm form;
  private final Request request;
  private final ClarabelSettings settings;
  private final long start = System.nanoTime();

  private long iterations;
  private Stop limit = Stop.FINISHED;
  private @Nullable Measured best;

  /** The last point seen, whose sizes suggest units even if it is far from optimal. */
  private double[] latest;

  ClarabelSolve(Task task, ConicForm form, Request request, ClarabelSettings settings) {
    this.task = task;
    pinned = new PinnedVariables(form);
    this.form = pinned.form();
    this.request = request;
    this.settings = settings;
    latest = this.form.origin();
  }

  Result solve() {
    ResultBuilder result = null;
    for (Attempt attempt : Attempt.values()) {
      if (attempt != Attempt.PLAIN) {
        log("That is not accurate enough; solving again with other scaling or shorter steps.");
      }
      Measured before = best;
      result = run(attempt);
      if (result == null && best != null && !best.equals(before) && needsRefining(best)) {
        refine(best);
      }
      if (result != null || limit != Stop.FINISHED || (best != null && best.optimal())) {
        break;
      }
    }
    return (result != null ? result : ofBest()).effort(new Effort(0, iterations, 0)).build();
  }

  private boolean needsRefining(Measured answer) {
    return form.isCurved()
        && answer.residuals().worst() <= NEAR
        && !(answer.optimal() && settings.hasTolerance());
  }

  private void refine(Measured first) {
    if (!takeSteps(first, true)) {
      takeSteps(first, false);
    }
  }

  /**
   * Returns whether the last step met the tolerance. A step's residuals include the error along the
   * boundaries, which the first run's leave out. So an optimal step is preferred to the first
   * answer even if its residuals are larger.
   */
  private boolean takeSteps(Measured first, boolean trustsActiveSet) {
    Iterate at = first.at();
    double previous = Double.POSITIVE_INFINITY;
    boolean met = false;
    for (int count = 0; count < MOST_NEWTON_STEPS && limit == Stop.FINISHED; count++) {
      Measured next = step(first, at, trustsActiveSet);
      if (next == null) {
        return false;
      }
      if (next.optimal() && first.equals(best)) {
        keep(next);
      } else {
        keepIfBetter(next);
      }
      // A wrong active set stays wrong, while a step on all rows can recover from a setback.
      double worst = next.residuals().worst();
      met = next.optimal() && worst <= ACCEPTABLE_RESIDUAL;
      double allowed = trustsActiveSet ? previous / 2 : 10 * previous;
      if ((met && worst <= SHARP) || !(worst < Math.min(HOPELESS, allowed))) {
        break;
      }
      at = next.at();
      previous = worst;
    }
    return met;
  }

  /** Null if the step's own problem has no optimum. */
  private @Nullable Measured step(Measured first, Iterate from, boolean trustsActiveSet) {
    log(
        trustsActiveSet
            ? "Refining the point and the duals by a Newton step on the rows that bind."
            : "Refining the point and the duals by a Newton step on all rows.");
    NewtonForm newton = new NewtonForm(form, from, trustsActiveSet);
    ScaledProblem problem = new ScaledProblem(newton.form(), newton.scaling());
    ClarabelRun run = runToBestIterate(problem, settings.list(true, false));
    if (run.ending() == ClarabelRun.Ending.INFEASIBLE
        || run.ending() == ClarabelRun.Ending.UNBOUNDED) {
      return null;
    }
    Iterate at = newton.result(problem.unscaled(run.values()));
    FormResiduals residuals = measure(at);
    boolean optimal = residuals.worst() <= ACCEPTABLE || (first.optimal() && isNoWorse(residuals));
    return new Measured(at, residuals, optimal);
  }

  /** Whether a step's iterate is as good as one that Clarabel's own test accepts. */
  private boolean isNoWorse(FormResiduals step) {
    return Math.max(step.primal(), step.gap()) <= ACCEPTABLE_RESIDUAL
        && step.dual() <= ALONG_BOUNDARY;
  }

  /** Returns a proof that there is no optimum, or else null, having updated the best iterate. */
  private @Nullable ResultBuilder run(Attempt attempt) {
    ScaledProblem problem = new ScaledProblem(form, scaling(attempt));
    ClarabelRun run = runToBestIterate(problem, settings.list(!form.isCurved(), attempt.cautious));
    Iterate at = problem.unscaled(run.values());
    double[] point = problem.point(run.values().x(), run.tau());
    latest = isFinite(point) ? point : latest;
    switch (run.ending()) {
      case INFEASIBLE -> {
        return infeasible(at.z());
      }
      case UNBOUNDED -> {
        return unbounded(problem.direction(run.values().x()));
      }
      case ITERATION_LIMIT -> limit = settings.hasIterationLimit() ? Stop.ITERATIONS : limit;
      case TIME_LIMIT -> limit = Stop.TIME;
      case SOLVED, STOPPED, NUMERICAL -> {}
    }
    if (isFinite(at.x())) {
      FormResiduals residuals = measure(at);
      keepIfBetter(new Measured(at, residuals, settings.accepts(run.error(), residuals)));
    }
    return null;
  }

  private void keepIfBetter(Measured measured) {
    if (measured.beats(best)) {
      keep(measured);
    }
  }

  private void keep(Measured measured) {
    best = measured;
    if (measured.isFeasible()) {
      request.monitor().incumbent(withinBounds(measured.at().x()), Double.NaN);
    }
  }

  private FormScaling scaling(Attempt attempt) {
    if (!attempt.rescaled) {
      return FormScaling.initial(form);
    }
    return best != null && best.residuals().worst() <= NEAR
        ? FormScaling.around(form, best.at().x(), true)
        : FormScaling.around(form, latest, false);
  }

  /**
   * Past the accuracy that it can reach, Clarabel may spoil a good iterate, and it keeps no copy.
   * It is deterministic, so a second run can stop there.
   */
  private ClarabelRun runToBestIterate(ScaledProblem problem, List<Setting> list) {
    Convergence first = watch(Integer.MAX_VALUE);
    ClarabelRun run = runOnce(problem, list, first);
    boolean spoiled = first.bestError() <= ACCEPTABLE && !(run.error() <= ACCEPTABLE);
    if (spoiled && limit == Stop.FINISHED) {
      log("Iteration " + first.bestIteration() + " was the best; solving again up to it.");
      return runOnce(problem, list, watch(first.bestIteration()));
    }
    return run;
  }

  private Convergence watch(int lastIteration) {
    return new Convergence(request.remainingSince(start), lastIteration);
  }

  private ClarabelRun runOnce(ScaledProblem problem, List<Setting> list, Convergence convergence) {
    ClarabelRun run = ClarabelRun.of(problem, list, request.monitor(), convergence);
    iterations += run.iterations();
    limit = convergence.stop();
    return run;
  }

  private FormResiduals measure(Iterate at) {
    FormResiduals residuals = FormResiduals.of(form, at);
    if (request.monitor().wantsLog()) {
      log(
          String.format(
              Locale.ROOT,
              "Objective %.10e; relative errors: primal %.1e, dual %.1e, gap %.1e",
              form.goal().value(at.x()) / form.goalFactor(),
              residuals.primal(),
              residuals.dual(),
              residuals.gap()));
    }
    return residuals;
  }

  private @Nullable ResultBuilder infeasible(double[] z) {
    double[] proof = FormCertificates.ofInfeasibility(form, z);
    if (proof == null) {
      return null;
    }
    pinned.completeMultipliers(proof, new double[form.columns()]);
    return new ResultBuilder(Status.INFEASIBLE, Stop.FINISHED)
        .dualRay(form.multipliers(proof, 0, task.constraints().count(), 1));
  }

  private @Nullable ResultBuilder unbounded(double[] direction) {
    double[] ray = FormCertificates.ofUnboundedness(form, direction);
    return ray == null
        ? null
        : new ResultBuilder(Status.INFEASIBLE_OR_UNBOUNDED, Stop.FINISHED)
            .primalRay(Arrays.copyOf(ray, task.variables().count()));
  }

  private ResultBuilder ofBest() {
    Stop stop = limit == Stop.FINISHED ? Stop.STALL : limit;
    if (best == null) {
      return new ResultBuilder(Status.UNKNOWN, stop);
    }
    double[] primal = withinBounds(best.at().x());
    if (!best.optimal()) {
      return new ResultBuilder(best.isFeasible() ? Status.FEASIBLE : Status.UNKNOWN, stop)
          .primal(primal);
    }
    int rows = task.constraints().count();
    double factor = 1 / form.goalFactor();
    double[] z = best.at().z();
    pinned.completeMultipliers(z, form.goal().gradient(best.at().x()));
    double[] reduced = form.multipliers(z, rows, rows + primal.length, factor);
    double[] rest = FormResiduals.stationarity(form, best.at());
    for (int j = 0; j < reduced.length; j++) {
      reduced[j] += form.isFixed(j) ? factor * rest[j] : 0;
    }
    return new ResultBuilder(Status.OPTIMAL, Stop.FINISHED)
        .primal(primal)
        .duals(form.multipliers(z, 0, rows, factor), reduced);
  }

  /** Bounds are rows to Clarabel, and so hold only to its tolerance. */
  private double[] withinBounds(double[] x) {
    double[] primal = new double[task.variables().count()];
    for (int j = 0; j < primal.length; j++) {
      primal[j] =
          Math.max(task.variables().lower()[j], Math.min(x[j], task.variables().upper()[j]));
    }
    return primal;
  }

  private void log(String line) {
    if (request.monitor().wantsLog()) {
      request.monitor().log(line);
    }
  }

  private static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
