package mosekj.solve.strategy;

import java.util.Optional;
import mosekj.convert.transform.Problem;
import mosekj.option.OptionRegistry;
import mosekj.option.Options;
import mosekj.solve.context.RunContext;
import mosekj.solve.export.ExportRequest;
import mosekj.solve.verdict.JudgedResult;

/** Every strategy. Each hands its problems, or one that it has no use for, to the one before. */
public final class Strategies {
  private Strategies() {}

  /** The strategy of a whole run. Its result has been through the steps after the last solve. */
  public static Strategy of(RunContext context, ExportRequest export, OptionRegistry registry) {
    return new FeasibilityRelaxation(context, export, registry);
  }

  /** For a problem as it stands. */
  static Strategy plain(RunContext context, ExportRequest export, OptionRegistry registry) {
    Strategy strategy = new RelaxAndRefine(context);
    strategy = new SingleSolve(context, export, strategy);
    strategy = new UntilConfirmed(context, strategy);
    strategy = new FinerUnits(context, strategy);
    strategy = new ZeroObjective(context, strategy);
    strategy = new RatioObjectives(context, export, exactOnly(context), strategy);
    strategy = new WeighMending(context, strategy);
    strategy = new Lexicographic(context, export, registry, strategy);
    return strategy;
  }

  /** For the subproblems of another strategy. It exports nothing, and approximates nothing. */
  private static Strategy exactOnly(RunContext context) {
    Strategy single =
        new SingleSolve(context, new ExportRequest(Options.DEFAULTS), new Declining());
    return new FinerUnits(context, new UntilConfirmed(context, single));
  }

  private static final class Declining implements Strategy {
    @Override
    public Optional<JudgedResult> solve(Problem problem) {
      return Optional.empty();
    }

    @Override
    public boolean declines() {
      return true;
    }
  }
}
