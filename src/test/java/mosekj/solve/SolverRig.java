package mosekj.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mosekj.convert.ConvertOptions;
import mosekj.convert.transform.Transform;
import mosekj.convert.transform.Transforms;
import mosekj.engine.Engine;
import mosekj.engine.EngineOptions;
import mosekj.engine.Engines;
import mosekj.engine.Request;
import mosekj.engine.units.UnitPolicy;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.model.Suffix;
import mosekj.option.OptionRegistry;
import mosekj.option.Options;
import mosekj.solve.context.EngineSource;
import mosekj.task.Basis;
import mosekj.task.Constraints;
import mosekj.task.Effort;
import mosekj.task.Feature;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;

/**
 * Runs the solver on the embedded engines and records what they are asked. The results of chosen
 * solves can be altered, for endings that no small model brings about reliably.
 */
public final class SolverRig implements Observer {
  public static final double[] NONE = new double[0];

  private static final OptionRegistry REGISTRY =
      new OptionRegistry(
          Stream.of(SolveOptions.ALL, ConvertOptions.ALL, EngineOptions.ALL)
              .flatMap(List::stream)
              .toList());

  public final List<Task> tasks = new ArrayList<>();
  public final List<Request> requests = new ArrayList<>();
  public final List<Result> results = new ArrayList<>();
  public final List<Task> written = new ArrayList<>();
  final List<Path> files = new ArrayList<>();
  public final List<String> printed = new ArrayList<>();
  public final List<String> logged = new ArrayList<>();

  /** Each value and bound that went to the progress line. */
  public final List<double[]> standings = new ArrayList<>();

  final List<String> warned = new ArrayList<>();
  final Map<String, String> environment = new HashMap<>();
  Solver solver;

  private final Map<Integer, UnaryOperator<Result>> changes = new HashMap<>();
  private UnaryOperator<Result> usualChange = UnaryOperator.identity();
  private boolean logs;
  private int interruptAfter = Integer.MAX_VALUE;
  private List<Transform> transforms = Transforms.ALL;
  private Options options = Options.DEFAULTS;

  /** Takes assignments such as "obj:no=2", separated by blanks. */
  public SolverRig(String assignments) {
    for (String assignment : assignments.split(" ", -1)) {
      if (!assignment.isEmpty()) {
        String[] parts = assignment.split("=", 2);
        options = REGISTRY.assign(options, parts[0], parts[1]);
      }
    }
  }

  public static Solution solve(Sketch sketch, String assignments) {
    return new SolverRig(assignments).solve(sketch);
  }

  /** The values of a suffix, or null if it did not come back. */
  public static double[] suffix(Solution solution, Suffix.Kind kind, String name) {
    return solution.suffixes().stream()
        .filter(suffix -> suffix.kind() == kind && suffix.name().equals(name))
        .map(Suffix::values)
        .findFirst()
        .orElse(null);
  }

  public static double[] ofVariables(Solution solution, String name) {
    return suffix(solution, Suffix.Kind.VARIABLE, name);
  }

  public static double[] ofRows(Solution solution, String name) {
    return suffix(solution, Suffix.Kind.CONSTRAINT, name);
  }

  public static double[] ofProblem(Solution solution, String name) {
    return suffix(solution, Suffix.Kind.PROBLEM, name);
  }

  public static Result result(Status status, Stop stop, Gap gap, double... point) {
    return new Result(
        status, stop, point, NONE, NONE, Basis.NONE, NONE, NONE, gap, Effort.NONE, null);
  }

  public static UnaryOperator<Result> ending(Status status, Stop stop, double... point) {
    return real -> result(status, stop, Gap.NONE, point);
  }

  /** Claims optimality for the real point with its first values replaced. */
  public static UnaryOperator<Result> optimalAt(double... first) {
    return real -> {
      double[] point = real.primal().length == 0 ? first : real.primal().clone();
      System.arraycopy(first, 0, point, 0, first.length);
      return result(Status.OPTIMAL, Stop.FINISHED, real.gap(), point);
    };
  }

  /** Alters the result of one solve, counted from 1. */
  public SolverRig at(int solve, UnaryOperator<Result> change) {
    changes.put(solve, change);
    return this;
  }

  /**
   * Alters every result but those of the linearized model, which is another problem. Units stay as
   * they are, so that a made-up point means the same in every solve.
   */
  public SolverRig always(UnaryOperator<Result> change) {
    usualChange = change;
    options = options.with(UnitPolicy.UNITS, 0);
    return this;
  }

  /** Puts a transform before the usual ones. */
  public SolverRig after(Transform first) {
    transforms = Stream.concat(Stream.of(first), Transforms.ALL.stream()).toList();
    return this;
  }

  public SolverRig logging() {
    logs = true;
    return this;
  }

  public SolverRig interruptAfter(int solves) {
    interruptAfter = solves;
    return this;
  }

  public Solution solve(Sketch sketch) {
    return outcome(sketch.model()).solution();
  }

  public Solution solve(Model model) {
    return outcome(model).solution();
  }

  public Outcome outcome(Model model) {
    EngineSource real = EngineSource.of(new Engines(options, Map.of()));
    EngineSource watched =
        new EngineSource() {
          @Override
          public Set<Feature> features() {
            return real.features();
          }

          @Override
          public boolean canBranch() {
            return real.canBranch();
          }

          @Override
          public Choice choose(Task task, boolean onlyWriting) {
            Choice choice = real.choose(task, false);
            return new Choice(new Watched(choice.engine()), choice.reason(), choice.ignored());
          }
        };
    solver = new Solver(options, REGISTRY, transforms, watched, this, environment);
    return solver.solve(model);
  }

  /** That program repeats its objective as a first row without bounds. */
  public static boolean isLinearized(Task task) {
    Constraints rows = task.constraints();
    double[] probe = new Random(1).doubles(task.variables().count()).toArray();
    return rows.count() > 0
        && task.goal().value(probe) != 0
        && Math.abs(rows.linear().dot(0, probe) - task.goal().value(probe)) < 1e-12
        && rows.lower()[0] == -Sketch.INF
        && rows.upper()[0] == Sketch.INF;
  }

  private final class Watched implements Engine {
    private final Engine engine;

    Watched(Engine engine) {
      this.engine = engine;
    }

    @Override
    public String id() {
      return engine.id();
    }

    @Override
    public String title() {
      return engine.title();
    }

    @Override
    public Optional<String> whyNoDuals(Task task) {
      return engine.whyNoDuals(task);
    }

    @Override
    public Result solve(Task task, Request request) {
      tasks.add(task);
      requests.add(request);
      Result real = engine.solve(task, request);
      UnaryOperator<Result> usual = isLinearized(task) ? UnaryOperator.identity() : usualChange;
      results.add(changes.getOrDefault(tasks.size(), usual).apply(real));
      return results.get(results.size() - 1);
    }

    @Override
    public void write(Task task, List<Path> paths, Request request) {
      written.add(task);
      files.addAll(paths);
    }
  }

  @Override
  public void phase(Phase phase) {}

  @Override
  public void print(String line) {
    printed.add(line);
  }

  @Override
  public boolean wantsLog() {
    return logs;
  }

  @Override
  public void log(String line) {
    logged.add(line);
  }

  @Override
  public void standing(double value, double bound) {
    standings.add(new double[] {value, bound});
  }

  @Override
  public void warn(String message) {
    warned.add(message);
  }

  @Override
  public void gap(double relative) {}

  @Override
  public boolean interrupted() {
    return results.size() >= interruptAfter;
  }
}
