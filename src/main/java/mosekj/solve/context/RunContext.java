package mosekj.solve.context;

import java.nio.file.Path;
import java.util.List;
import mosekj.convert.Conversion;
import mosekj.convert.Converter;
import mosekj.convert.transform.Problem;
import mosekj.engine.Engine;
import mosekj.engine.Request;
import mosekj.option.Options;
import mosekj.solve.Observer;
import mosekj.solve.SolveOptions;
import mosekj.task.Effort;
import mosekj.task.Result;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import org.jspecify.annotations.Nullable;

/** What the solves of one run share: the engines, the time budget, the tallies and the notes. */
public final class RunContext {
  private final EngineSource engines;
  private final Observer observer;
  private final double budget;
  private final Notes notes = new Notes();

  private int solves;
  private long firstSolve;
  private Effort effort = Effort.NONE;
  private double conversionSeconds;
  private double loadingSeconds;
  private double solverSeconds;

  public RunContext(Options options, EngineSource engines, Observer observer) {
    this.engines = engines;
    this.observer = observer;
    budget = timeLimit(options);
  }

  static double timeLimit(Options options) {
    double seconds = options.get(SolveOptions.TIME_LIMIT);
    return seconds < 0 ? Double.POSITIVE_INFINITY : seconds;
  }

  public static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  public Conversion convert(Problem problem) {
    long start = System.nanoTime();
    try {
      return Converter.convert(
          problem.model(), problem.objective(), problem.options(), engines.features());
    } finally {
      conversionSeconds += secondsSince(start);
    }
  }

  public @Nullable Conversion relaxDefinitions(Problem problem) {
    long start = System.nanoTime();
    try {
      return Converter.relaxDefinitions(
          problem.model(), problem.objective(), problem.options(), engines.features());
    } finally {
      conversionSeconds += secondsSince(start);
    }
  }

  public EngineSource.Choice choose(Task task, boolean onlyWriting) {
    long start = System.nanoTime();
    try {
      return engines.choose(task, onlyWriting);
    } finally {
      loadingSeconds += secondsSince(start);
    }
  }

  public void write(Engine engine, Task task, List<Path> files, Options options, WarmStart start) {
    engine.write(task, files, request(options, start, false, true));
  }

  /** A solve that the user asked for, with its log and its warnings. */
  public Result solve(
      Engine engine, Task task, Options options, WarmStart start, boolean wantRanges) {
    return run(engine, task, request(options, start, wantRanges, true));
  }

  /** A silent solve that settles a question of ours, on whichever engine suits it. */
  public Result solveAside(Task task, Options options) {
    Engine engine = choose(task, false).engine();
    return run(engine, task, request(options, WarmStart.NONE, false, false));
  }

  /** Why no further solve may begin, or null if one may. */
  public @Nullable Stop halt() {
    if (observer.interrupted()) {
      return Stop.INTERRUPT;
    }
    return secondsLeft() > 0 ? null : Stop.TIME;
  }

  private double secondsLeft() {
    return solves == 0 ? budget : Math.max(0, budget - secondsSince(firstSolve));
  }

  /** The options of a single solve can shorten its share of the budget, but not lengthen it. */
  private Request request(Options options, WarmStart start, boolean wantRanges, boolean heard) {
    double seconds = Math.min(secondsLeft(), timeLimit(options));
    return new Request(options, start, seconds, wantRanges, notes.monitor(observer, heard));
  }

  private Result run(Engine engine, Task task, Request request) {
    long start = System.nanoTime();
    if (solves++ == 0) {
      firstSolve = start;
    }
    try {
      Result result = engine.solve(task, request);
      Effort more = result.effort();
      effort =
          new Effort(
              effort.simplexIterations() + more.simplexIterations(),
              effort.barrierIterations() + more.barrierIterations(),
              effort.nodes() + more.nodes());
      return result;
    } finally {
      solverSeconds += secondsSince(start);
    }
  }

  public Observer observer() {
    return observer;
  }

  public Notes notes() {
    return notes;
  }

  public int solves() {
    return solves;
  }

  public Effort effort() {
    return effort;
  }

  public double conversionSeconds() {
    return conversionSeconds;
  }

  /** The wait for engines' libraries, which belongs to the setup. */
  public double loadingSeconds() {
    return loadingSeconds;
  }

  public double solverSeconds() {
    return solverSeconds;
  }
}
