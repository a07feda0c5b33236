package mosekj.engine.mosek;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import mosekj.engine.Bounds;
import mosekj.engine.Engine;
import mosekj.engine.EngineException;
import mosekj.engine.EngineOptions;
import mosekj.engine.ExportNames;
import mosekj.engine.ExportRows;
import mosekj.engine.FileExport;
import mosekj.engine.ModelFile;
import mosekj.engine.Monitor;
import mosekj.engine.Request;
import mosekj.engine.SolveThread;
import mosekj.engine.guard.NativeSolve;
import mosekj.engine.highs.HighsRanging;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.thread.SecondThread;

/** MOSEK, solving here or on an OptServer. It takes every task. */
public final class MosekEngine implements Engine {
  private static final double SERVER_SECONDS = 7;

  private final MosekLibrary library;

  public MosekEngine(MosekLibrary library) {
    this.library = library;
  }

  @Override
  public String id() {
    return EngineOptions.MOSEK;
  }

  @Override
  public String title() {
    return "MOSEK " + library.version();
  }

  @Override
  public Result solve(Task given, Request request) {
    Task task = Bounds.mended(given);
    MosekSettings settings = new MosekSettings(request.options());
    long start = System.nanoTime();
    Result result = SolveThread.run(task, request, new Job(library, task, settings));
    return HighsRanging.addTo(result, task, request.remainingSince(start));
  }

  @Override
  public void write(Task task, List<Path> files, Request request) {
    MosekSettings settings = new MosekSettings(request.options());
    try (MosekTask empty = new MosekTask(library, settings.server())) {
      configure(empty, task, request, settings);
      HugeBounds.warnOf(task, empty, request.monitor());
      writeParameters(empty, request);
    }
    for (Path path : files) {
      ModelFile file =
          ModelFile.of(path).orMps("MOSEK", ModelFile.MOSEK_FORMATS, request.monitor());
      Task fitted = ExportRows.fitted(task, file.format());
      try (MosekTask target = new MosekTask(library, settings.server())) {
        configure(target, fitted, request, settings);
        TaskLoader loader = new TaskLoader(target, fitted);
        loader.load();
        loader.name(ExportNames.of(fitted, file.format()));
        export(target, file);
      }
    }
  }

  private static void export(MosekTask target, ModelFile file) {
    try (FileExport export = new FileExport(file.path(), file.format() + file.compression())) {
      int code = MosekApi.MSK_writedata(target.handle(), export.draft());
      if (code != MosekApi.OK) {
        throw new EngineException(
            "cannot write "
                + file.path()
                + ". "
                + target.explain(code)
                + " Cones and disjunctions fit in .ptf, quadratics in .lp, and everything in .task and .jtask.");
      }
      export.deliver(false);
    }
  }

  private static void configure(
      MosekTask target, Task task, Request request, MosekSettings settings) {
    if (request.monitor().wantsLog()) {
      target.sendLogTo(request.monitor());
    }
    settings.applyTo(target, task, request);
  }

  private static void writeParameters(MosekTask target, Request request) {
    String file = request.options().get(EngineOptions.NATIVE_WRITE);
    if (!file.isEmpty()) {
      try (FileExport export = new FileExport(Path.of(file), ".par")) {
        target.check(MosekApi.MSK_writeparamfile(target.handle(), export.draft()));
        export.deliver(false);
      } catch (InvalidPathException e) {
        throw new EngineException("cannot write " + file + ": " + e.getReason());
      }
    }
  }

  /** Finds the bounds that disjunctions imply, while MOSEK takes the rest of the task. */
  private static final class Narrowing implements Runnable {
    Task task;

    Narrowing(Task task) {
      this.task = task;
    }

    @Override
    public void run() {
      task = DisjunctiveBounds.narrowed(task);
    }
  }

  private record Job(MosekLibrary library, Task task, MosekSettings settings)
      implements NativeSolve {
    /** A server's clock leaves out its queue and the transfers, and only it has the best point. */
    @Override
    public double dueAfter(double timeLimit) {
      return settings.server().isGiven() ? 1.1 * timeLimit + SERVER_SECONDS : timeLimit;
    }

    @Override
    public Result solve(Request request) {
      Narrowing narrowing = new Narrowing(task);
      SecondThread beside = SecondThread.start(narrowing, task.disjunctions().linear().nonzeros());
      try (MosekTask target = new MosekTask(library, settings.server())) {
        configure(target, task, request, settings);
        writeParameters(target, request);
        TaskLoader loader = new TaskLoader(target, task);
        loader.load();
        beside.finish();
        HugeBounds.warnOf(narrowing.task, target, request.monitor());
        if (task.disjunctions().count() > 0) {
          loader.bound(narrowing.task.variables());
        }
        if (getsNames(request)) {
          loader.name(ExportNames.of(task, ".task"));
        }
        loader.start(request.start(), narrowing.task.variables());
        // Only the callback can end a wait for the licence.
        if (!SolveThread.isInstant(task) || target.intParameter("MSK_IPAR_LICENSE_WAIT") != 0) {
          target.sendProgressTo(request.monitor(), task);
        }
        int termination = target.optimize();
        Result result = new SolutionReader(target, narrowing.task).read(termination);
        return request.wantRanges() && !settings.server().isGiven()
            ? ranged(result, target, request.monitor())
            : result;
      }
    }

    /** Names can take longer to load than the task, and only a log or a server shows them. */
    private boolean getsNames(Request request) {
      int names = task.labels().variables().size() + task.labels().rows().size();
      return names > 0 && (request.monitor().wantsLog() || settings.server().isGiven());
    }

    private Result ranged(Result result, MosekTask target, Monitor monitor) {
      if (result.status() != Status.OPTIMAL || result.basis().isEmpty()) {
        return result;
      }
      monitor.incumbent(result.primal(), Double.NaN);
      try {
        return new ResultBuilder(result)
            .ranges(SensitivityAnalysis.analyse(task, new SensitivityAnalysis.Native(target)))
            .build();
      } catch (EngineException e) {
        monitor.warn("HiGHS ranges the basis, since MOSEK could not. " + e.getMessage());
        return result;
      }
    }
  }
}
