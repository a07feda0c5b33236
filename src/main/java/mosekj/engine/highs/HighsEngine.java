package mosekj.engine.highs;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import mosekj.engine.Bounds;
import mosekj.engine.Engine;
import mosekj.engine.EngineException;
import mosekj.engine.EngineOptions;
import mosekj.engine.ExportNames;
import mosekj.engine.ExportRows;
import mosekj.engine.FileExport;
import mosekj.engine.ModelFile;
import mosekj.engine.Request;
import mosekj.engine.SolveThread;
import mosekj.engine.guard.NativeSolve;
import mosekj.task.Basis;
import mosekj.task.Feature;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.check.QuadraticForms;

/** The embedded HiGHS: linear and mixed-integer linear tasks, and convex quadratic objectives. */
public final class HighsEngine implements Engine {
  public static final Set<Feature> FEATURES = Set.of(Feature.QUADRATIC_OBJECTIVE);
  private static final List<String> FORMATS = List.of(".lp", ".mps");

  public static void load() {
    HighsApi.load();
  }

  public static boolean accepts(Task task) {
    return FEATURES.containsAll(task.features())
        && (task.goal().quadratic().size() == 0 || QuadraticForms.isConvex(task.goal()));
  }

  @Override
  public String id() {
    return EngineOptions.HIGHS;
  }

  @Override
  public String title() {
    HighsApi.load();
    return "HiGHS " + HighsApi.Highs_version();
  }

  @Override
  public Result solve(Task given, Request request) {
    requireFeatures(given);
    if (!accepts(given)) {
      throw new EngineException(
          "HiGHS cannot solve a nonconvex quadratic objective. Use tech:engine=scip, or leave the acc: options at their defaults.");
    }
    Task task = Bounds.mended(given);
    if (Bounds.anyCrossed(task)) {
      return new ResultBuilder(Status.INFEASIBLE, Stop.FINISHED).build();
    }
    long start = System.nanoTime();
    Result result = SolveThread.run(task, request, new Job(task));
    result = OverlookedRay.check(result, task, request.remainingSince(start));
    return HighsRanging.addTo(result, task, request.remainingSince(start));
  }

  @Override
  public void write(Task task, List<Path> files, Request request) {
    requireFeatures(task);
    for (Path path : files) {
      ModelFile file = ModelFile.of(path).orMps("HiGHS", FORMATS, request.monitor());
      Task fitted = ExportRows.fitted(task, file.format());
      try (HighsModel model = new HighsModel(fitted, request.monitor());
          FileExport export = new FileExport(path, file.format())) {
        model.load();
        model.name(ExportNames.of(fitted, file.format()));
        if (HighsApi.Highs_writeModel(model.handle(), export.draft()) == HighsApi.ERROR) {
          throw new EngineException("HiGHS could not write " + path);
        }
        export.deliver(file.isGzip());
      }
    }
  }

  private static void requireFeatures(Task task) {
    if (!FEATURES.containsAll(task.features())) {
      throw new EngineException(
          "HiGHS takes no cones, disjunctions or quadratic constraints, and no quadratic objective beside integer variables. Use tech:engine=scip or mosek.");
    }
  }

  private record Job(Task task) implements NativeSolve {
    @Override
    public Result solve(Request request) {
      if (!task.features().isEmpty()) {
        return QuadraticSolve.solve(task, request);
      }
      long start = System.nanoTime();
      Result result = HighsRun.solve(task, request, List.of());
      if (isDoubtful(result)) {
        return withoutPresolve(request.remainingSince(start));
      }
      double[] point = SecondSearch.refutation(result, task, request.remainingSince(start));
      if (point == null) {
        return result;
      }
      Request rest = request.remainingSince(start);
      WarmStart from = new WarmStart(point, new double[0], Basis.NONE);
      return withoutPresolve(
          new Request(rest.options(), from, rest.seconds(), rest.wantRanges(), rest.monitor()));
    }

    private Result withoutPresolve(Request request) {
      return HighsRun.solve(task, request, List.of(HighsRun.override("presolve", "off")));
    }

    /** Presolve can fail, and can take an unbounded linear program for an infeasible one. */
    private boolean isDoubtful(Result result) {
      boolean unproved = result.status() == Status.INFEASIBLE && result.dualRay().length == 0;
      return result.stop() == Stop.NUMERICAL || (unproved && !task.isDiscrete());
    }
  }
}
