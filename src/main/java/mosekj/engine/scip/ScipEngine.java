package mosekj.engine.scip;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mosekj.engine.Bounds;
import mosekj.engine.Engine;
import mosekj.engine.EngineOptions;
import mosekj.engine.ModelFile;
import mosekj.engine.Request;
import mosekj.engine.SolveThread;
import mosekj.engine.guard.ScaledMonitor;
import mosekj.engine.highs.HighsRanging;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;

/** The embedded SCIP. It takes every task, nonconvex ones too, but has duals only for an LP. */
public final class ScipEngine implements Engine {
  public static void load() {
    ScipApi.load();
  }

  @Override
  public String id() {
    return EngineOptions.SCIP;
  }

  @Override
  public String title() {
    load();
    return "SCIP "
        + ScipApi.SCIPmajorVersion()
        + "."
        + ScipApi.SCIPminorVersion()
        + "."
        + ScipApi.SCIPtechVersion();
  }

  @Override
  public Optional<String> whyNoDuals(Task task) {
    if (task.isLinearProgram()) {
      return Optional.empty();
    }
    String what = task.cones().count() > 0 ? "cones" : "this model";
    return Optional.of("SCIP gives no duals for " + what + "; MOSEK does.");
  }

  @Override
  public Result solve(Task given, Request request) {
    Task task = Bounds.mended(given);
    if (Bounds.anyCrossed(task)) {
      return new ResultBuilder(Status.INFEASIBLE, Stop.FINISHED).build();
    }
    long start = System.nanoTime();
    ScipRun first = new ScipRun(task);
    Result result = SolveThread.run(task, request, first);
    boolean bounded = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
    if (bounded && task.disjunctions().count() > 0 && first.metUnboundedLp()) {
      return withUnboundedBranch(task, result, request.remainingSince(start));
    }
    return HighsRanging.addTo(result, task, request.remainingSince(start));
  }

  private static Result withUnboundedBranch(Task task, Result verdict, Request request) {
    if (request.monitor().wantsLog()) {
      request.monitor().log("A relaxation was unbounded; searching for an unbounded branch.");
    }
    UnboundedBranch branch = new UnboundedBranch(task);
    ScaledMonitor unrelated = new ScaledMonitor(request.monitor(), Double.NaN);
    Request cold =
        new Request(request.options(), WarmStart.NONE, request.seconds(), false, unrelated);
    return branch.revise(verdict, run(branch.search(), cold));
  }

  private static Result run(Task task, Request request) {
    return SolveThread.run(task, request, new ScipRun(task));
  }

  @Override
  public void write(Task task, List<Path> files, Request request) {
    for (Path path : files) {
      ScipExport.write(
          task, ModelFile.of(path).orMps("SCIP", ScipExport.FORMATS, request.monitor()));
    }
  }
}
