package mosekj.solve.iis;

import java.util.Arrays;
import java.util.BitSet;
import mosekj.convert.Conversion;
import mosekj.convert.ConversionException;
import mosekj.convert.ConvertOptions;
import mosekj.convert.transform.Problem;
import mosekj.model.Rows;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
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

  private final RunContext session;
  private final JudgedResult answer;
  private final Options options;
  private final BitSet needed = new BitSet();
  private Conflict held;

  public IisSearch(RunContext session, JudgedResult answer) {
    this.session = session;
    this.answer = answer;
    double seconds = Math.max(LEAST_TRIAL_SECONDS, TRIAL_TO_SOLVE * session.solverSeconds());
    options = answer.problem().options().with(SolveOptions.TIME_LIMIT, seconds);
    held = Conflict.whole(answer.problem());
  }

  public Conflict conflict() {
    return held;
  }

  /** Whether the conflict was seen to vanish without this item. */
  public boolean isProved(int item) {
    return needed.get(item);
  }

  /** Returns whether it came to its end. It may also throw an EngineException half way. */
  public boolean run() {
    boolean guessed = startFromCertificate();
    int before;
    // An item that had to stay for the converter's sake may be free to go once others have.
    do {
      int[] open = Arrays.stream(held.items()).filter(item -> !needed.get(item)).toArray();
      before = held.items().length;
      filter(open, guessed ? 1 : Math.max(1, open.length / 4));
      guessed = true;
    } while (held.items().length < before && session.halt() == null);
    dropIdleSides();
    return session.halt() == null;
  }

  private boolean startFromCertificate() {
    double[] multipliers = answer.conversion().dualRay(answer.result());
    if (multipliers.length == 0 && answer.task().isDiscrete() && session.halt() == null) {
      Task relaxed = Tasks.withoutGoal(Tasks.relaxed(answer.task()));
      Result result = session.solveAside(relaxed, options);
      if (result.status() == Status.INFEASIBLE) {
        multipliers = answer.conversion().dualRay(result);
      }
    }
    return multipliers.length > 0
        && tryToHold(ConflictGuess.fromCertificate(answer.problem().model(), held, multipliers))
            == Trial.INFEASIBLE;
  }

  /** Drops blocks that double while that works, and halve when it does not. */
  private void filter(int[] items, int firstBlock) {
    int block = firstBlock;
    int next = 0;
    while (next < items.length && session.halt() == null) {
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
    Rows rows = answer.problem().model().rows();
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
    Trial trial = session.halt() == null ? trial(part.asProblem()) : Trial.OPEN;
    if (trial == Trial.INFEASIBLE) {
      held = part;
    }
    return trial;
  }

  private Trial trial(Problem part) {
    Conversion conversion;
    try {
      conversion = session.convert(part);
    } catch (ConversionException e) {
      return Trial.OPEN;
    }
    boolean newlyAssumed =
        options.isSet(ConvertOptions.BIG_M)
            && conversion.warnings().size() > answer.conversion().warnings().size();
    if (!conversion.approximations().isEmpty() || newlyAssumed) {
      return Trial.OPEN;
    }
    Result result = session.solveAside(Tasks.feasibilityOf(conversion.task()), options);
    if (Results.provesInfeasible(result)) {
      return Trial.INFEASIBLE;
    }
    return Results.isFeasible(result) ? Trial.FEASIBLE : Trial.OPEN;
  }
}
