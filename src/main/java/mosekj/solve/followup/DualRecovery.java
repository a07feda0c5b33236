package mosekj.solve.followup;

import java.util.Optional;
import mosekj.engine.EngineException;
import mosekj.engine.parameters.SafeSettings;
import mosekj.option.Options;
import mosekj.solve.context.RunContext;
import mosekj.solve.proof.LinearizedModel;
import mosekj.solve.proof.Multipliers;
import mosekj.solve.proof.OptimalityConditions;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.units.Units;
import org.jspecify.annotations.Nullable;

/** Finds multipliers that pass on the user's model: the engine's, or the linearized model's. */
final class DualRecovery {
  private final RunContext context;
  private final JudgedResult judged;
  private @Nullable LinearizedModel linearized;
  private @Nullable Result optimum;

  DualRecovery(RunContext context, JudgedResult judged) {
    this.context = context;
    this.judged = judged;
  }

  /** Tests those that came back through the chain. It costs no solve. */
  Multipliers ofEngine(double looseness) {
    Result values = judged.values();
    return values.dual().length == judged.problem().model().rows().count()
        ? conditions(looseness).test(values.dual(), values.reducedCost())
        : new Multipliers.Missing();
  }

  /** The engine's if they pass, and otherwise those of one linear program. */
  Multipliers best(double looseness) {
    Multipliers own = ofEngine(looseness);
    if (own instanceof Multipliers.Valid) {
      return own;
    }
    if (linearized == null) {
      linearized = new LinearizedModel(judged.problem(), judged.checked().yardstick());
      optimum = solve(linearized.task());
    }
    return optimum == null ? own : linearized.multipliers(optimum, conditions(looseness));
  }

  private @Nullable Result solve(Optional<Task> task) {
    if (task.isEmpty() || context.halt() != null) {
      return null;
    }
    try {
      Options options = SafeSettings.withoutObjectiveCuts(judged.options());
      Result result = context.solveAside(task.get(), options, Units.none());
      return result.status() == Status.OPTIMAL && result.dual().length > 0 ? result : null;
    } catch (EngineException e) {
      context.notes().add("A solve to recover the duals failed: " + e.getMessage());
      return null;
    }
  }

  private OptimalityConditions conditions(double looseness) {
    return new OptimalityConditions(judged.problem(), judged.checked().yardstick(), looseness);
  }
}
