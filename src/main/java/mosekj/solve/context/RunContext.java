package mosekj.solve.context;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import mosekj.convert.Exactness;
import mosekj.convert.chain.Attempt;
import mosekj.convert.chain.Chain;
import mosekj.convert.chain.ChainSearch;
import mosekj.convert.chain.Steps;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Transform;
import mosekj.engine.Engine;
import mosekj.engine.Request;
import mosekj.engine.guard.Watchdog;
import mosekj.engine.parameters.SafeSettings;
import mosekj.engine.units.UnitPolicy;
import mosekj.option.Options;
import mosekj.solve.Observer;
import mosekj.solve.SolveOptions;
import mosekj.task.Effort;
import mosekj.task.Result;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.units.Units;
import org.jspecify.annotations.Nullable;

/** What the solves of one run share: the engines, the time budget, the tallies and the notes. */
public final class RunContext {
  private final List<Transform> transforms;
  private final EngineSource engines;
  private final Observer observer;
  private final Options runOptions;
  private final double budget;
  private final Notes notes = new Notes();

  private List<String> requested = List.of();
  private double objectiveUnit = 1;
  private int solves;
  private boolean answered;
  private boolean reviewed;
  private long firstSolve;
  private Effort effort = Effort.NONE;
  private double conversionSeconds;
  private double loadingSeconds;
  private double solverSeconds;
  private @Nullable Converted converted;
  private @Nullable Problem asked;

  /** The chain of the present solve, if its objective leads back to the user's. */
  private @Nullable Chain followed;

  /** The time, by {@link #now}, at which the present part of the run must end. */
  private double deadline = Double.POSITIVE_INFINITY;

  private record Converted(Problem problem, Attempt attempt) {}

  public RunContext(
      Options options, List<Transform> transforms, EngineSource engines, Observer observer) {
    this.transforms = transforms;
    this.engines = engines;
    this.observer = observer;
    runOptions = options;
    budget = timeLimit(options);
  }

  /** The value of lim:time; infinite if there is none. */
  public static double timeLimit(Options options) {
    double seconds = options.get(SolveOptions.TIME_LIMIT);
    return seconds < 0 ? Double.POSITIVE_INFINITY : seconds;
  }

  public static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  /** Applies the transforms that the user's options ask for, once for the whole run. */
  public Steps restate(Problem problem) {
    Steps steps = Steps.requested(problem, engines.features(), transforms);
    requested = steps.names();
    asked = steps.problem();
    return steps;
  }

  /** The names of all transforms between the model as it was read and the chain's task. */
  public List<String> transformsOf(Chain chain) {
    List<String> names = new ArrayList<>(requested);
    names.addAll(chain.transforms());
    return names;
  }

  /** The most exact chain. Strategies that ask in turn for the same problem share one search. */
  @SuppressWarnings("ReferenceEquality")
  public Attempt convert(Problem problem) {
    if (converted != null && converted.problem() == problem) {
      return converted.attempt();
    }
    converted = null; // its memory is free for the next conversion
    long start = System.nanoTime();
    try {
      Attempt attempt = new ChainSearch(transforms, engines.features()).best(problem);
      converted = new Converted(problem, attempt);
      return attempt;
    } finally {
      conversionSeconds += secondsSince(start);
    }
  }

  public List<Chain> relaxations(Problem problem) {
    long start = System.nanoTime();
    try {
      return new ChainSearch(transforms, engines.features()).relaxations(problem);
    } finally {
      conversionSeconds += secondsSince(start);
    }
  }

  /** Whether a discrete task would find an engine. */
  public boolean enginesBranch() {
    return engines.canBranch();
  }

  public EngineSource.Choice choose(Task task, boolean onlyWriting) {
    long start = System.nanoTime();
    try {
      EngineSource.Choice choice =
          engines.choose(UnitPolicy.forChoice(task, runOptions), onlyWriting);
      if (!reviewed) {
        for (String warning : engines.review(onlyWriting)) {
          notes.warn(warning);
        }
        reviewed = !onlyWriting;
      }
      return choice;
    } finally {
      loadingSeconds += secondsSince(start);
    }
  }

  public void write(
      Engine engine,
      Task task,
      Exactness exactness,
      List<Path> files,
      Options options,
      WarmStart start) {
    Units units = units(engine, task, exactness, options);
    UnitPolicy.inUnits(engine, units, options)
        .write(task, files, request(options, start, false, true));
    if (!units.isNone()) {
      notes.add("The exported model is rescaled; cvt:units=0 keeps the model's own units.");
    }
  }

  /** A solve that the user asked for, with its log and its warnings. */
  public Result solve(
      Engine engine,
      Task task,
      Exactness exactness,
      Options options,
      WarmStart start,
      boolean wantRanges) {
    Units units = units(engine, task, exactness, options);
    objectiveUnit = units.objective();
    if (!units.isNone() && options.get(SolveOptions.REPORT_CONVERSION)) {
      observer.print("Units: " + units.summary());
    }
    return run(
        UnitPolicy.inUnits(engine, units, options),
        task,
        request(options, start, wantRanges, true));
  }

  /** The same for a chain's own task. The observer follows its value and bound, if they apply. */
  public Result solve(
      Engine engine, Task task, Problem problem, Chain chain, WarmStart start, boolean wantRanges) {
    followed = hasUsersObjective(problem) ? chain : null;
    try {
      return solve(engine, task, chain.exactness(), problem.options(), start, wantRanges);
    } finally {
      followed = null;
    }
  }

  /** A strategy's own models, such as those for a ratio, have other objectives. */
  @SuppressWarnings("ReferenceEquality")
  private boolean hasUsersObjective(Problem problem) {
    return asked != null
        && problem.hasObjective()
        && problem.model() == asked.model()
        && problem.objective() == asked.objective();
  }

  private static Units units(Engine engine, Task task, Exactness exactness, Options options) {
    return exactness == Exactness.APPROXIMATION
        ? UnitPolicy.chooseForApproximation(engine, task, options)
        : UnitPolicy.choose(engine, task, options);
  }

  /**
   * A silent solve that settles a question of ours, on whichever engine suits it, and without the
   * user's cuts.
   */
  public Result solveAside(Task task, Options options) {
    Engine engine = choose(task, false).engine();
    return solveAside(task, options, UnitPolicy.choose(engine, task, options));
  }

  /** The same in the given units, whatever cvt:units says. The result is in the task's own. */
  public Result solveAside(Task task, Options options, Units units) {
    return solveAside(task, options, units, WarmStart.NONE);
  }

  /** The same from a start. */
  public Result solveAside(Task task, Options options, Units units, WarmStart start) {
    Engine engine = UnitPolicy.inUnits(choose(task, false).engine(), units, options);
    return run(engine, task, request(SafeSettings.forOwnTask(options, task), start, false, false));
  }

  /** A further try at what the user asked for, with its log, in the given units. */
  public Result solveAgain(Task task, Options options, Units units, boolean wantRanges) {
    objectiveUnit = units.objective();
    Engine engine = UnitPolicy.inUnits(choose(task, false).engine(), units, options);
    return run(engine, task, request(options, WarmStart.NONE, wantRanges, true));
  }

  /** The same for a diagnosis, whose iterations are not part of the effort of solving. */
  public Result solveToDiagnose(Task task, Options options) {
    Effort before = effort;
    Result result = solveAside(task, options);
    effort = before;
    return result;
  }

  /** Why no further solve may begin, or null if one may. */
  public @Nullable Stop halt() {
    if (observer.interrupted()) {
      return Stop.INTERRUPT;
    }
    return secondsLeft() > 0 ? Watchdog.current().gaveUpFor() : Stop.TIME;
  }

  /** Infinite if there is no limit. */
  public double secondsLeft() {
    double ofRun = solves == 0 ? budget : budget - secondsSince(firstSolve);
    return Math.max(0, Math.min(ofRun, deadline - now()));
  }

  /** Does a part of the run, whose solves share these seconds as they share lim:time. */
  public <T> T within(double seconds, Supplier<T> part) {
    double outer = deadline;
    deadline = Math.min(outer, now() + seconds);
    try {
      return part.get();
    } finally {
      deadline = outer;
    }
  }

  private static double now() {
    return System.nanoTime() / 1e9;
  }

  /** The options of a single solve can shorten its share of the budget, but not lengthen it. */
  private Request request(Options options, WarmStart start, boolean wantRanges, boolean heard) {
    double seconds = Math.min(secondsLeft(), timeLimit(options));
    Relay relay = new Relay(observer, notes, heard, followed);
    return new Request(options, start, seconds, wantRanges, relay);
  }

  private Result run(Engine engine, Task task, Request request) {
    long start = System.nanoTime();
    if (solves++ == 0) {
      firstSolve = start;
    }
    try {
      Result result = engine.solve(task, request);
      answered = true;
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

  /** Whether some solve has ended without a failure, so that licence and server are in order. */
  public boolean hasAnswer() {
    return answered;
  }

  /** What 1 in the engine's objective was worth, in the last solve that the user asked for. */
  public double objectiveUnit() {
    return objectiveUnit;
  }

  public Observer observer() {
    return observer;
  }

  public Notes notes() {
    return notes;
  }

  public Tally tally() {
    return new Tally(solves, effort, notes.lines());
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
