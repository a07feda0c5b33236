package mosekj.cli;

import java.util.List;
import java.util.concurrent.ExecutionException;
import mosekj.ampl.NlFile;
import mosekj.ampl.ResultCode;
import mosekj.cli.answer.Answer;
import mosekj.cli.answer.ModelStats;
import mosekj.cli.answer.Overview;
import mosekj.cli.console.Failures;
import mosekj.cli.console.MemoryLimits;
import mosekj.cli.console.Progress;
import mosekj.cli.console.RunException;
import mosekj.cli.console.Screen;
import mosekj.cli.console.Stopwatch;
import mosekj.cli.console.Version;
import mosekj.cli.files.Delivery;
import mosekj.cli.files.Naming;
import mosekj.cli.files.Outputs;
import mosekj.cli.files.SolutionFiles;
import mosekj.cli.files.Stub;
import mosekj.cli.options.CliOptions;
import mosekj.cli.process.ProcessContext;
import mosekj.cli.process.Supervisor;
import mosekj.engine.Engines;
import mosekj.engine.guard.CrashTrap;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Solution;
import mosekj.model.Suffix;
import mosekj.option.Options;
import mosekj.solve.Caller;
import mosekj.solve.Outcome;
import mosekj.solve.SolveOptions;
import mosekj.solve.Solver;
import mosekj.solve.Timings;
import org.jspecify.annotations.Nullable;

/**
 * One run, from .nl to .sol.
 *
 * <pre>
 * .nl ─ read ─▶ Model ─ convert ─▶ Task ─ engine ─▶ Result ─ undo ─▶ Solution ─ check ─▶ .sol
 *       NlFile          └──────────────────────── Solver ───────────────────────────┘    Delivery
 * </pre>
 */
final class Driver {
  /**
   * Set by the Windows launchers when they start a second JVM to answer for one that has crashed.
   */
  static final String AFTER_CRASH = "mosekj.crashed";

  private final Stopwatch stopwatch = new Stopwatch();
  private final Invocation invocation;
  private final ProcessContext surroundings;
  private final Stub stub;
  private final Settings settings;
  private final Options options;
  private final Reporter reporter;
  private final Delivery delivery;
  private final SolutionFiles files;
  private volatile Names names = Names.NONE;
  private volatile @Nullable ModelStats stats;

  /** Kept beyond the solve only if the answer is to be set beside it. */
  private volatile @Nullable Model kept;

  private volatile @Nullable Solver solver;

  Driver(Invocation invocation, ProcessContext surroundings) {
    this.invocation = invocation;
    this.surroundings = surroundings;
    stub = Stub.of(invocation.stub());
    if (invocation.underAmpl()) {
      // Already here, since an option file may be a pipe that keeps the run waiting.
      stub.removeAnswer();
    }
    settings =
        new Settings(invocation.assignments(), invocation.writeSol(), surroundings.environment());
    options = settings.options();
    reporter = new Reporter(surroundings, settings.secrets());
    delivery = new Delivery(stub, invocation.underAmpl(), options, surroundings.screen());
    files = SolutionFiles.prepare(stub, options);
  }

  /** Returns the exit status. It throws only when there is no header or no place for a .sol. */
  int run() {
    if (delivery.writesFile()) {
      stub.removeAnswer();
    }
    try (NlFile file = NlFile.open(stub.nl())) {
      if (options.get(SolveOptions.WRITE_MODEL_ONLY).isEmpty()) {
        delivery.requireWritable();
      }
      greet();
      Outcome outcome = attempt(file);
      Solution solution = finish(outcome);
      if (!outcome.solutionDue()) {
        return delivery.tell(solution);
      }
      Answer answer =
          new Answer(
              solution,
              options,
              kept,
              reporter.findings(),
              stopwatch.stages(outcome.timings()),
              stats);
      return delivery.deliver(file.header(), names, answer, files);
    }
  }

  private Outcome readAndSolve(NlFile file) {
    Engines engines = new Engines(options, surroundings.environment());
    new Preloading(engines, !options.get(SolveOptions.WRITE_MODEL_ONLY).isEmpty()).start();
    Model model = Naming.apply(file.readModel(), stub, options, reporter);
    names = model.names();
    if (!files.isEmpty() || (delivery.showsOverview() && Overview.suits(model))) {
      kept = model;
      reporter.keepFindings();
    }
    for (String caution : file.cautions()) {
      surroundings.screen().error("Warning: " + caution);
    }
    stopwatch.modelRead();
    if (options.get(CliOptions.STATS) != 0) {
      ModelStats counted = new ModelStats(model);
      counted.lines().forEach(reporter::print);
      stats = counted;
    }
    CrashTrap.set();
    Options noted =
        invocation.underAmpl() ? Caller.of(stub.nl(), file.header()).notedIn(options) : options;
    Solver started =
        new Solver(noted, settings.registry(), engines, reporter, surroundings.environment());
    solver = started;
    return started.solve(model);
  }

  /** Whatever goes wrong from here on becomes an answer with a code. */
  private Outcome attempt(NlFile file) {
    try {
      if (Boolean.getBoolean(AFTER_CRASH)) {
        throw Failures.crash();
      }
      settings.requireNoMistake();
      settings.warnings().forEach(reporter::warn);
      Outputs.requireApartFrom(stub, options);
      reviewSolutionFiles();
      reporter.openLog(options);
      Progress progress = reporter.progress();
      double limit = options.get(SolveOptions.TIME_LIMIT);
      Outcome outcome =
          new Supervisor(surroundings, progress, stopwatch, invocation.underAmpl())
              .run(() -> readAndSolve(file), limit < 0 ? Double.POSITIVE_INFINITY : limit);
      return outcome != null ? outcome : leftBehind(file, progress);
    } catch (ExecutionException | InterruptedException | RuntimeException | Error e) {
      return withoutValues(file, ResultCode.FAILURE, Failures.describe(e));
    }
  }

  /** A program gets its answer in STUB.sol all the same; a person would wait for nothing. */
  private void reviewSolutionFiles() {
    for (String warning : files.warnings()) {
      reporter.warn(warning);
    }
    if (!options.get(SolveOptions.WRITE_MODEL_ONLY).isEmpty()) {
      if (!options.get(CliOptions.WRITE_SOLUTION).isEmpty()) {
        reporter.warn("tech:writesolution has nothing to write under tech:writemodelonly");
      }
      return;
    }
    for (String obstacle : files.obstacles()) {
      if (!invocation.underAmpl()) {
        throw new RunException(obstacle);
      }
      reporter.warn(obstacle);
    }
  }

  private Outcome leftBehind(NlFile file, Progress progress) {
    return surroundings.interrupts().requested()
        ? withoutValues(
            file,
            ResultCode.INTERRUPTED_NO_POINT,
            "interrupted while " + progress.activity() + ", no solution")
        : withoutValues(
            file,
            ResultCode.TIME_LIMIT_NO_POINT,
            "time limit while waiting for the engine's licence, no solution");
  }

  private void greet() {
    Screen screen = surroundings.screen();
    if (invocation.underAmpl()) {
      screen.banner(Version.TITLE + ":");
    }
    if (invocation.echo()) {
      screen.print(settings.echo());
    }
    if (options.get(CliOptions.VERSION)) {
      screen.print(Version.line());
    }
  }

  private Outcome withoutValues(NlFile file, int code, String reason) {
    Solver started = solver;
    Timings timings = started == null ? new Timings(0, 0, 0) : started.timings();
    return new Outcome(Failures.solution(file.header(), code, reason), timings, true);
  }

  /** Adds the driver's own warnings and the times. */
  private Solution finish(Outcome outcome) {
    Solution solution = outcome.solution();
    if (solution.code() == ResultCode.MEMORY_LIMIT
        || solution.code() == ResultCode.MEMORY_LIMIT_NO_POINT) {
      adviseOnMemory();
    }
    List<Suffix> suffixes = stopwatch.suffixes(options.get(CliOptions.TIMING), outcome.timings());
    for (Suffix time : suffixes) {
      reporter.print(Stopwatch.line(time));
    }
    suffixes.addAll(solution.suffixes());
    return new Solution(
        solution.code(),
        reporter.conclude(solution.message()),
        solution.objective(),
        solution.primal(),
        solution.dual(),
        suffixes);
  }

  /** Without a cap, the limit that an engine met may be one that the user gave it. */
  private void adviseOnMemory() {
    MemoryLimits limits = MemoryLimits.ofThisProcess();
    if (limits.isCapped()) {
      reporter.warn("the engine ran out of memory. " + limits.adviceOnEngine());
    }
  }

  /** Sets the trap before a library is loaded, and both while the model is read. */
  private static final class Preloading extends Thread {
    private final Engines engines;
    private final boolean onlyWriting;

    Preloading(Engines engines, boolean onlyWriting) {
      super("crash-trap");
      this.engines = engines;
      this.onlyWriting = onlyWriting;
      setDaemon(true);
    }

    @Override
    public void run() {
      CrashTrap.set();
      engines.preload(onlyWriting);
    }
  }
}
