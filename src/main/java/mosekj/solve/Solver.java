package mosekj.solve;

import java.util.List;
import java.util.Map;
import mosekj.ampl.ResultCode;
import mosekj.convert.transform.Problem;
import mosekj.engine.Engines;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.option.OptionRegistry;
import mosekj.option.Options;
import mosekj.solve.context.EngineSource;
import mosekj.solve.context.RunContext;
import mosekj.solve.export.ExportRequest;
import mosekj.solve.report.SolutionAssembler;
import mosekj.solve.strategy.Lexicographic;
import mosekj.solve.strategy.PriorityLevel;
import mosekj.solve.strategy.SingleSolve;
import mosekj.solve.verdict.JudgedResult;
import mosekj.text.Words;

/** Takes one model to its solution, through as many solves as the options call for. */
public final class Solver {
  private final Options options;
  private final OptionRegistry registry;
  private final Map<String, String> environment;
  private final RunContext session;
  private double seconds;

  public Solver(Options options, OptionRegistry registry, Engines engines, Observer observer) {
    this(options, registry, engines, observer, System.getenv());
  }

  /** Of the environment, only AMPL's objective_precision is read. */
  public Solver(
      Options options,
      OptionRegistry registry,
      Engines engines,
      Observer observer,
      Map<String, String> environment) {
    this(options, registry, EngineSource.of(engines), observer, environment);
  }

  Solver(
      Options options,
      OptionRegistry registry,
      EngineSource engines,
      Observer observer,
      Map<String, String> environment) {
    this.options = options;
    this.registry = registry;
    this.environment = environment;
    session = new RunContext(options, engines, observer);
  }

  /**
   * Throws a ConversionException, EngineException, OptionException or {@link SolveException}, each
   * with a message for the user.
   */
  public Outcome solve(Model model) {
    long start = System.nanoTime();
    ExportRequest export = new ExportRequest(options);
    Solution solution;
    try {
      solution = run(options.get(SolveOptions.RELAX) ? relaxed(model) : model, export);
    } catch (RuntimeException e) {
      session.notes().handTo(session.observer());
      throw e;
    } finally {
      seconds += RunContext.secondsSince(start);
    }
    return new Outcome(solution, timings(), !export.endedRun());
  }

  /** The time spent so far, also after {@link #solve} has failed. */
  public Timings timings() {
    double conversion = session.conversionSeconds();
    double solver = session.solverSeconds();
    double output = seconds - conversion - session.loadingSeconds() - solver;
    return new Timings(conversion, solver, Math.max(0, output));
  }

  private Solution run(Model model, ExportRequest export) {
    int objective = objective(model);
    boolean inTurn = options.get(SolveOptions.MULTI) > 0 && objective >= 0;
    List<PriorityLevel> levels =
        inTurn ? PriorityLevel.all(model, options, registry, session.notes()) : List.of();
    JudgedResult answer;
    if (inTurn) {
      export.expect(levels.size());
      answer = new Lexicographic(session, model, levels, export).solve();
    } else {
      export.expect(1);
      answer = SingleSolve.run(session, new Problem(model, objective, options), export, 1);
    }
    if (answer == null) {
      String message = export.message(session.notes());
      return new Solution(
          ResultCode.SOLVED, message, objective, new double[0], new double[0], List.of());
    }
    export.noteIfMissed(session.notes());
    int last = inTurn ? levels.get(answer.problem().objective()).objectives().get(0) : objective;
    return new SolutionAssembler(session, model, environment).solution(answer, last, inTurn);
  }

  /** The index that obj:no selects, or -1. */
  private int objective(Model model) {
    int number = options.get(SolveOptions.OBJECTIVE);
    int count = model.objectives().size();
    if (number > Math.max(1, count)) {
      throw new SolveException(
          "obj:no=" + number + ", but the model has " + Words.count(count, "objective") + ".");
    }
    return Math.min(number, count) - 1;
  }

  private static Model relaxed(Model model) {
    Columns columns = model.columns();
    return model.withColumns(
        new Columns(columns.lower(), columns.upper(), new boolean[columns.count()]));
  }
}
