package mosekj.engine.scip;

import static mosekj.engine.scip.Scip.check;
import static mosekj.engine.scip.ScipApi.TRUE;

import mosekj.engine.Request;
import mosekj.engine.guard.NativeSolve;
import mosekj.task.Labels;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;

/** A run of SCIP, and a second, more cautious one if that fails. */
final class ScipRun implements NativeSolve {
  private final Task task;
  private volatile boolean metUnboundedLp;

  /** The instance while it is solving, and otherwise 0. */
  private long solving;

  ScipRun(Task task) {
    this.task = task;
  }

  @Override
  public Result solve(Request request) {
    long start = System.nanoTime();
    Result first = attempt(request, false);
    if (first.stop() != Stop.NUMERICAL) {
      return first;
    }
    Result second = attempt(request.remainingSince(start), true);
    return second.status() == Status.UNKNOWN && first.status() == Status.FEASIBLE ? first : second;
  }

  private Result attempt(Request request, boolean cautious) {
    long start = System.nanoTime();
    try (Scip scip = new Scip()) {
      if (request.monitor().wantsLog()) {
        scip.sendLogTo(request.monitor());
      }
      ConvexQuadratics convex = new ConvexQuadratics();
      ScipProblem problem =
          new ScipProblem(scip, task, Labels.NONE, request.start().primal(), convex);
      new IndicatorConstraints(problem, task.disjunctions()).addAll();
      ConeHandler cones =
          new ConeHandler(problem, SmallCones.split(problem, task.cones(), convex.taken()));
      // SCIP's clock leaves out the time that building the problem took.
      new ScipSettings(scip, task, problem.isLinear())
          .apply(request.remainingSince(start), cautious);
      cones.install();
      if (task.isDiscrete() && request.start().primal().length > 0) {
        problem.offerStart();
      }
      ScipResults results = new ScipResults(problem, task);
      ScipProgress progress = ScipProgress.install(scip, results, request.monitor());
      int code = optimize(scip.handle());
      metUnboundedLp |= progress.metUnboundedLp();
      cones.rethrow();
      if (code == ScipApi.NO_MEMORY || (cautious && code != ScipApi.LP_ERROR)) {
        check(code);
      }
      ScipErrors.take();
      if (code != ScipApi.OKAY && ScipApi.SCIPgetStage(scip.handle()) != ScipApi.STAGE_SOLVING) {
        return new ResultBuilder(Status.UNKNOWN, Stop.NUMERICAL).build();
      }
      return results.read(code != ScipApi.OKAY || cones.stalled());
    }
  }

  /** Whether the LP of any node was unbounded. */
  boolean metUnboundedLp() {
    return metUnboundedLp;
  }

  /** Ends a long LP, during which SCIP raises no events. Both calls only set a flag. */
  @Override
  public synchronized void interrupt() {
    if (solving != 0) {
      ScipApi.SCIPinterruptSolve(solving);
      ScipApi.SCIPinterruptLP(solving, TRUE);
    }
  }

  private int optimize(long scip) {
    markSolving(scip);
    try {
      return ScipApi.SCIPsolve(scip);
    } finally {
      markSolving(0);
    }
  }

  private synchronized void markSolving(long scip) {
    solving = scip;
  }
}
