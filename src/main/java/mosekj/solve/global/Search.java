package mosekj.solve.global;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import mosekj.convert.Conversion;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.relax.Partition;
import mosekj.convert.transform.Problem;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.option.Options;
import mosekj.solve.bounds.Probing;
import mosekj.solve.context.RunContext;
import mosekj.solve.local.LocalSearch;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Basis;
import mosekj.task.Result;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import org.jspecify.annotations.Nullable;

/** What all parts of one search share: the best point, the proved bound, and the tools. */
final class Search {
  final RunContext context;
  final FactorableTask factorable;
  final Incumbent incumbent;
  final Partition partition;
  final RelaxationSolver solver;
  final SearchLog log;
  final Allowance allowance;

  private final Problem problem;
  private final Options options;
  private final LocalSearch local;
  private final Conversion lowering;
  private final int variables;
  private double bound = Double.NEGATIVE_INFINITY;

  /** Takes a result of the chain's task that has no point. */
  Search(RunContext context, JudgedResult blank, SearchLog log) {
    this.context = context;
    this.log = log;
    allowance = new Allowance(context);
    problem = blank.problem();
    options = blank.options();
    factorable = Objects.requireNonNull(blank.chain().factorable());
    lowering = blank.chain().lowering();
    variables = blank.chain().lowered().model().columns().count();
    incumbent = new Incumbent(blank);
    partition = new Partition(factorable);
    solver = new RelaxationSolver(context, options, blank.choice());
    local = new LocalSearch(context, options);
  }

  /** How many of the task's columns are variables of the model. */
  int variables() {
    return variables;
  }

  Tightening newTightening() {
    return new Tightening(factorable, incumbent, new Probing(context, options, factorable));
  }

  /** The cost that no point of the model can beat. */
  double bound() {
    return incumbent.clearlyBeats(bound)
        ? Double.NEGATIVE_INFINITY
        : Math.min(bound, incumbent.cost());
  }

  void prove(double cost) {
    bound = Math.max(bound(), cost);
  }

  /** Looks for a true point near the user's start, or near one of its own. */
  void improveFromStart(WarmStart start) {
    if (start.primal().length > 0) {
      incumbent.offerUnpolished(start.completedPrimal(factorable.bounds()));
    }
    offer(() -> local.fromStart(factorable, start));
  }

  /** Looks for a true point near that of a relaxation. */
  void improveFrom(double[] relaxed) {
    offer(() -> local.from(factorable, relaxed));
    incumbent.offerUnpolished(relaxed);
  }

  /** The same near values for the model's variables alone. */
  void improveFromVariables(double[] values) {
    WarmStart start = new WarmStart(lowering.completeStart(values), new double[0], Basis.NONE);
    improveFrom(start.completedPrimal(factorable.bounds()));
  }

  private void offer(Supplier<Optional<Result>> localSearch) {
    allowance
        .spend(Allowance.Part.FIRST_TRY, localSearch)
        .ifPresent(result -> incumbent.offer(result.primal()));
  }

  /** Empty if the gap is still too wide, and another step may begin. */
  Optional<Ending> ending(GapTarget target) {
    return incumbent.isWithin(target, bound())
        ? Optional.of(Ending.CLOSED)
        : Optional.ofNullable(halt()).map(Ending::at);
  }

  /** Why no further step may begin, or null if one may. */
  @Nullable Stop halt() {
    double value = incumbent.value();
    double proved = incumbent.objectiveAt(bound());
    log.standing(value, proved);
    double lowerCut = options.get(AccuracyOptions.LOWER_CUT);
    double upperCut = options.get(AccuracyOptions.UPPER_CUT);
    boolean maximizes = problem.maximizes();
    boolean cutOff =
        (maximizes ? proved : value) < lowerCut || (maximizes ? value : proved) > upperCut;
    return cutOff ? Stop.OBJECTIVE_LIMIT : context.halt();
  }

  void logStep(String step, Task relaxation) {
    log.step(step, relaxation, incumbent.value(), incumbent.objectiveAt(bound()));
  }
}
