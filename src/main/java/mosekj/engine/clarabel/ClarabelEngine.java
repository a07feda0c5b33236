package mosekj.engine.clarabel;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mosekj.engine.Bounds;
import mosekj.engine.Engine;
import mosekj.engine.EngineException;
import mosekj.engine.EngineOptions;
import mosekj.engine.NativeLibraries;
import mosekj.engine.Request;
import mosekj.engine.SolveThread;
import mosekj.engine.guard.NativeSolve;
import mosekj.task.Feature;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import org.jspecify.annotations.Nullable;

/** The embedded Clarabel: continuous convex tasks, with duals and certificates but no basis. */
public final class ClarabelEngine implements Engine {
  public static final Set<Feature> FEATURES =
      Set.of(Feature.QUADRATIC_OBJECTIVE, Feature.QUADRATIC_ROWS, Feature.CONES);

  private static final String REMEDY =
      "install Rust's cargo (1.72 or newer) and run mvn -Dquick package in mosekj's folder";

  private final boolean skipsUnknownSettings;

  /** The last task and its form, since {@link #accepts} has done most of that work. */
  private @Nullable Task formed;

  private @Nullable ConicForm form;

  /**
   * @param skipsUnknownSettings whether a native setting that Clarabel lacks is only warned of.
   *     Unless the user asked for Clarabel, it may be meant for another engine of the same run.
   */
  public ClarabelEngine(boolean skipsUnknownSettings) {
    this.skipsUnknownSettings = skipsUnknownSettings;
  }

  public static void load() {
    ClarabelApi.load();
  }

  /** Loads the library, or else completes the sentence "Clarabel ..." with the cause and remedy. */
  public static Optional<String> obstacle() {
    if (!NativeLibraries.isEmbedded(ClarabelApi.FILE)) {
      return Optional.of("is not in this build; to add it, " + REMEDY);
    }
    try {
      ClarabelApi.load();
      return Optional.empty();
    } catch (EngineException e) {
      return Optional.of("is unusable (" + e.getMessage() + "); to build it again, " + REMEDY);
    }
  }

  /** Whether the task is continuous and convex, with numbers that Clarabel can take. */
  public boolean accepts(Task task) {
    try {
      return !task.isDiscrete() && (Bounds.anyCrossed(Bounds.mended(task)) || formOf(task) != null);
    } catch (EngineException hugeNumber) {
      return false;
    }
  }

  @Override
  public String id() {
    return EngineOptions.CLARABEL;
  }

  @Override
  public String title() {
    requireLibrary();
    return "Clarabel " + ClarabelApi.mosekj_clarabel_version();
  }

  @Override
  public Result solve(Task given, Request request) {
    requireLibrary();
    if (given.isDiscrete()) {
      throw new EngineException(
          "Clarabel solves only continuous convex models, and this one needs branching. Leave"
              + " tech:engine at auto.");
    }
    Task task = Bounds.mended(given);
    if (Bounds.anyCrossed(task)) {
      return new ResultBuilder(Status.INFEASIBLE, Stop.FINISHED).build();
    }
    ConicForm conic = formOf(given);
    if (conic == null) {
      throw new EngineException(
          "Clarabel cannot solve a nonconvex quadratic objective or constraint. Use"
              + " tech:engine=scip, or leave the acc: options at their defaults.");
    }
    ClarabelSettings settings = new ClarabelSettings(request, skipsUnknownSettings);
    return SolveThread.run(task, request, new Job(task, conic, settings));
  }

  @Override
  public void write(Task task, List<Path> files, Request request) {
    throw new EngineException("Clarabel writes no model files");
  }

  private record Job(Task task, ConicForm form, ClarabelSettings settings) implements NativeSolve {
    @Override
    public Result solve(Request request) {
      return new ClarabelSolve(task, form, request, settings).solve();
    }
  }

  private @Nullable ConicForm formOf(Task task) {
    if (!task.equals(formed)) {
      form = ConicFormBuilder.build(Bounds.mended(task));
      formed = task;
    }
    return form;
  }

  private static void requireLibrary() {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      throw new EngineException("Clarabel " + obstacle.get() + ".");
    }
  }
}
