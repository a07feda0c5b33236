package mosekj.solve.iis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BiFunction;
import mosekj.convert.Exactness;
import mosekj.convert.chain.Attempt;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.engine.EngineException;
import mosekj.model.Rows;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.RunContext;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.derive.Results;
import mosekj.task.derive.Tasks;

/**
 * A deletion filter over the user's own items: whatever can be dropped with the rest still
 * infeasible is dropped. The part held is infeasible at every step, so the search can stop at any.
 */
public final class IisSearch {
  /** Dropping bounds can leave an integer model that no engine finishes; such a trial is cut. */
  private static final double LEAST_TRIAL_SECONDS = 5;

  private static final double TRIAL_TO_SOLVE = 10;

  private enum Trial {
    INFEASIBLE,
    FEASIBLE,
    /** Not convertible exactly, or not solved. */
    OPEN
  }

  private final RunContext context;
  private final Problem problem;
  private final Chain chain;
  private final Options options;
  private final BiFunction<Problem, Chain, Status> nonconvex;
  private final BitSet needed = new BitSet();
  private Conflict held;

  private IisSearch(
      RunContext context,
      Problem problem,
      Chain chain,
      BiFunction<Problem, Chain, Status> nonconvex) {
    this.nonconvex = nonconvex;
    this.context = context;
    this.problem = problem;
    this.chain = chain;
    double seconds = Math.max(LEAST_TRIAL_SECONDS, TRIAL_TO_SOLVE * context.solverSeconds());
    options = problem.options().with(SolveOptions.TIME_LIMIT, seconds);
    held = Conflict.whole(problem);
  }

  /**
   * Searches an infeasible problem.
   *
   * @param certificate Farkas multipliers of the model's rows, or none
   * @param nonconvex says whether a part with nonconvex terms is FEASIBLE or INFEASIBLE
   */
  public static InfeasibleSubset run(
      RunContext context,
      Problem problem,
      Chain chain,
      double[] certificate,
      BiFunction<Problem, Chain, Status> nonconvex) {
    IisSearch search = new IisSearch(context, problem, chain, nonconvex);
    Optional<String> failure = Optional.empty();
    try {
      search.reduce(certificate);
      if (context.halt() != null) {
        String cause = context.observer().interrupted() ? "was interrupted" : "ran out of time";
        failure = Optional.of(cause + "; what it had left is returned.");
      }
    } catch (EngineException e) {
      failure = Optional.of("failed: " + e.getMessage());
    }
    return new InfeasibleSubset(search.held, search.needed, failure);
  }

  private void reduce(double[] certificate) {
    boolean guessed = startFromCertificate(certificate);
    int before;
    // Repeat, since a removal can make a trial convertible that was not before.
    do {
      int[] open = Arrays.stream(held.items()).filter(item -> !needed.get(item)).toArray();
      before = held.items().length;
      filter(open, guessed ? 1 : Math.max(1, open.length / 4));
      guessed = true;
    } while (held.items().length < before && context.halt() == null);
    dropIdleSides();
  }

  private boolean startFromCertificate(double[] certificate) {
    double[] multipliers = certificate;
    if (multipliers.length == 0 && chain.task().isDiscrete() && context.halt() == null) {
      Task continuous = Tasks.withoutGoal(Tasks.withoutIntegrality(chain.task()));
      Result result = context.solveToDiagnose(continuous, options);
      if (result.status() == Status.INFEASIBLE) {
        multipliers = chain.postsolve(result).dualRay();
      }
    }
    return multipliers.length > 0
        && tryToHold(ConflictGuess.fromCertificate(problem.model(), held, multipliers))
            == Trial.INFEASIBLE;
  }

  /** Drops blocks that double while that works, and halve when it does not. */
  private void filter(int[] items, int firstBlock) {
    int block = firstBlock;
    int next = 0;
    while (next < items.length && context.halt() == null) {
      int count = Math.min(block, items.length - next);
      BitSet dropped = new BitSet();
      for (int k = next; k < next + count; k++) {
        dropped.set(items[k]);
      }
      Trial trial = tryToHold(held.without(dropped, dropped));
      if (trial == Trial.INFEASIBLE) {
        next += count;
        block = 2 * count;
      } else if (count > 1) {
        block = count / 2;
      } else {
        needed.set(items[next++], trial == Trial.FEASIBLE);
        block = 1;
      }
    }
  }

  /** Of a range or a pair of bounds, usually one side is enough. Equations stay whole. */
  private void dropIdleSides() {
    Rows rows = problem.model().rows();
    for (int item : held.items()) {
      int row = item - held.row(0);
      boolean equation = row >= 0 && row < rows.count() && rows.lower()[row] == rows.upper()[row];
      if (held.hasLower(item) && held.hasUpper(item) && !equation) {
        BitSet side = new BitSet();
        side.set(item);
        Trial first = tryToHold(held.without(side, new BitSet()));
        if (first != Trial.INFEASIBLE) {
          Trial second = tryToHold(held.without(new BitSet(), side));
          if (second != Trial.INFEASIBLE && (first == Trial.OPEN || second == Trial.OPEN)) {
            needed.clear(item);
          }
        }
      }
    }
  }

  private Trial tryToHold(Conflict part) {
    Trial trial = context.halt() == null ? trial(part.asProblem()) : Trial.OPEN;
    if (trial == Trial.INFEASIBLE) {
      held = part;
    }
    return trial;
  }

  private Trial trial(Problem part) {
    Attempt attempt = context.convert(part);
    if (chain.isApproximation()
        && attempt instanceof Attempt.Converted converted
        && converted.chain().isApproximation()) {
      return switch (nonconvex.apply(part.withOptions(options), converted.chain())) {
        case INFEASIBLE -> Trial.INFEASIBLE;
        case FEASIBLE -> Trial.FEASIBLE;
        default -> Trial.OPEN;
      };
    }
    // A trial may assume cvt:bigM only if the model itself had to.
    boolean assumed = chain.exactness() == Exactness.RESTRICTION;
    if (!attempt.reaches(assumed ? Exactness.RESTRICTION : Exactness.EXACT)) {
      return Trial.OPEN;
    }
    Result result =
        context.solveToDiagnose(Tasks.feasibilityOf(attempt.orElseThrow().task()), options);
    if (Results.provesInfeasible(result)) {
      return Trial.INFEASIBLE;
    }
    return Results.isFeasible(result) ? Trial.FEASIBLE : Trial.OPEN;
  }
}
