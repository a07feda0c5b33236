package mosekj.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mosekj.ampl.ResultCode;
import mosekj.convert.chain.Steps;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Transform;
import mosekj.convert.transform.Transforms;
import mosekj.engine.Engines;
import mosekj.model.Model;
import mosekj.model.Solution;
import mosekj.option.OptionRegistry;
import mosekj.option.Options;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.context.EngineSource;
import mosekj.solve.context.RunContext;
import mosekj.solve.export.ExportRequest;
import mosekj.solve.report.SolutionAssembler;
import mosekj.solve.strategy.Strategies;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.text.Words;

/** Takes one model to its solution, through as many solves as the options call for. */
public final class Solver {
  private final Options options;
  private final OptionRegistry registry;
  private final Map<String, String> environment;
  private final RunContext context;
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
    this(options, registry, Transforms.ALL, EngineSource.of(engines), observer, environment);
  }

  Solver(
      Options options,
      OptionRegistry registry,
      List<Transform> transforms,
      EngineSource engines,
      Observer observer,
      Map<String, String> environment) {
    this.options = options;
    this.registry = registry;
    this.environment = environment;
    context = new RunContext(options, transforms, engines, observer);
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
      solution = run(model, export);
    } catch (RuntimeException e) {
      context.notes().handTo(context.observer());
      throw e;
    } finally {
      seconds += RunContext.secondsSince(start);
    }
    return new Outcome(solution, timings(), !export.endedRun());
  }

  /** The time spent so far, also after {@link #solve} has failed. */
  public Timings timings() {
    double conversion = context.conversionSeconds();
    double solver = context.solverSeconds();
    double output = seconds - conversion - context.loadingSeconds() - solver;
    return new Timings(conversion, solver, Math.max(0, output));
  }

  private Solution run(Model model, ExportRequest export) {
    int objective = objective(model);
    Steps requested = context.restate(new Problem(model, objective, options));
    Optional<JudgedResult> solved =
        Strategies.of(context, export, registry).solve(requested.problem());
    if (solved.isEmpty()) {
      String message = export.message(context.notes());
      return new Solution(
          ResultCode.SOLVED, message, objective, new double[0], new double[0], List.of());
    }
    export.noteIfMissed(context.notes());
    JudgedResult judged = solved.get();
    CheckedResult checked = judged.checked();
    Result values =
        requested.postsolve(new ResultBuilder(checked.values()).primal(checked.point()).build());
    return new SolutionAssembler(context.tally(), requested.problem().model(), environment)
        .solution(judged.with(checked.withValues(values)), context.observer());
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
}
