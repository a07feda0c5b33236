package mosekj.solve.verdict;

import java.util.Arrays;
import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.engine.parameters.RequestedAccuracy;
import mosekj.option.Options;
import mosekj.solve.CheckOptions;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.Concessions;
import mosekj.solve.check.Violations;
import mosekj.solve.context.EngineSource;
import mosekj.solve.iis.InfeasibleSubset;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.derive.Results;

/**
 * A checked result with the verdict that it has earned. Follow-up steps and strategies refine it.
 *
 * @param problem what the verdict is about
 * @param exactness how closely the point and the verdict hold for that problem
 */
public record JudgedResult(
    Problem problem,
    Chain chain,
    EngineSource.Choice choice,
    CheckedResult checked,
    Verdict verdict,
    Exactness exactness,
    Scope scope,
    Diagnosis diagnosis) {

  /**
   * Which of the user's objectives the result answers.
   *
   * @param objective the one that was optimized last, or -1
   * @param everyObjective whether the others counted too
   */
  public record Scope(int objective, boolean everyObjective) {}

  /**
   * What the last steps of a run found out, for the message.
   *
   * @param violations those that the user asked to be told of
   * @param concessions what gave way under alg:feasrelax
   */
  public record Diagnosis(
      Violations violations, Optional<InfeasibleSubset> subset, Optional<Concessions> concessions) {
    public Diagnosis(Violations violations, Optional<InfeasibleSubset> subset) {
      this(violations, subset, Optional.empty());
    }
  }

  /** Checks an engine's result for the chain's task, and gives the first verdict. */
  public static JudgedResult of(
      Problem problem, Chain chain, EngineSource.Choice choice, Result result) {
    Result own = chain.task().isDiscrete() ? Results.primalOnly(result) : result;
    CheckedResult checked = CheckedResult.of(problem, chain, own);
    return new JudgedResult(
        problem,
        chain,
        choice,
        checked,
        Verdict.ofExact(checked),
        chain.exactness(),
        new Scope(problem.objective(), false),
        new Diagnosis(new Violations(), Optional.empty()));
  }

  /** Judges another result for the same task. */
  public JudgedResult judge(Result other) {
    return of(problem, chain, choice, other);
  }

  /** Judges a point of the same task, of which nothing is claimed. */
  public JudgedResult judgePoint(double[] point) {
    double[] own =
        Arrays.copyOf(point, Math.min(point.length, chain.lowered().model().columns().count()));
    double[] complete = chain.lowering().completeStart(own);
    for (int j = 0; j < complete.length; j++) {
      complete[j] = Double.isNaN(complete[j]) ? point[j] : complete[j];
    }
    return judge(new ResultBuilder(Status.UNKNOWN, Stop.NUMERICAL).primal(complete).build());
  }

  public Task task() {
    return chain.task();
  }

  public Options options() {
    return problem.options();
  }

  /** The engine's result, in the terms of the task. */
  public Result result() {
    return checked.result();
  }

  /** The same in the terms of the model. */
  public Result values() {
    return checked.values();
  }

  /**
   * Whether its claim needs evidence. The search of a nonconvex model brings its own, and
   * sol:chk:mode=0 takes the engine's word.
   */
  public boolean needsProof() {
    return !isNonconvex() && options().get(CheckOptions.MODE) != 0;
  }

  public RequestedAccuracy accuracy() {
    return RequestedAccuracy.of(options(), choice.engine());
  }

  /** Whether the task is only the exact part of the model, so that solving it proves nothing. */
  public boolean isNonconvex() {
    return chain.isApproximation();
  }

  /** Whether nonconvex terms have left a wider gap than an exact solve would. */
  public boolean isApproximated() {
    return exactness == Exactness.APPROXIMATION;
  }

  public JudgedResult with(CheckedResult other) {
    return new JudgedResult(problem, chain, choice, other, verdict, exactness, scope, diagnosis);
  }

  public JudgedResult with(Verdict other) {
    return new JudgedResult(problem, chain, choice, checked, other, exactness, scope, diagnosis);
  }

  public JudgedResult with(Exactness other) {
    return new JudgedResult(problem, chain, choice, checked, verdict, other, scope, diagnosis);
  }

  public JudgedResult with(Scope other) {
    return new JudgedResult(problem, chain, choice, checked, verdict, exactness, other, diagnosis);
  }

  public JudgedResult with(Diagnosis other) {
    return new JudgedResult(problem, chain, choice, checked, verdict, exactness, scope, other);
  }
}
