package mosekj.solve.strategy;

import mosekj.option.OptionRegistry;
import mosekj.option.Options;
import mosekj.solve.context.RunContext;
import mosekj.solve.export.ExportRequest;

/** Every strategy. Each hands its problems, or one that it has no use for, to the one before. */
public final class Strategies {
  private Strategies() {}

  public static Strategy of(RunContext context, ExportRequest export, OptionRegistry registry) {
    Strategy strategy = new SingleSolve(context, export);
    strategy = new UntilConfirmed(context, strategy);
    strategy = new FinerUnits(context, strategy);
    strategy = new BoxRefinement(context, strategy);
    strategy = new ZeroObjective(context, strategy);
    strategy = new RatioObjectives(context, export, exactOnly(context), strategy);
    strategy = new WeighMending(context, strategy);
    strategy = new Lexicographic(context, export, registry, strategy);
    return strategy;
  }

  /** For the subproblems of another strategy. It exports nothing. */
  private static Strategy exactOnly(RunContext context) {
    Strategy single = new SingleSolve(context, new ExportRequest(Options.DEFAULTS));
    return new FinerUnits(context, new UntilConfirmed(context, single));
  }
}
