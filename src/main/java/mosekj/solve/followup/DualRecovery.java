package mosekj.solve.followup;

import java.util.List;
import java.util.Optional;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Step;
import mosekj.convert.transform.indefinite.Mended;
import mosekj.engine.EngineException;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.Yardstick;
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
  private final Problem problem;
  private final Yardstick yardstick;
  private @Nullable LinearizedModel linearized;
  private @Nullable Result optimum;

  DualRecovery(RunContext context, JudgedResult judged) {
    this.context = context;
    this.judged = judged;
    List<Step> steps = judged.chain().steps();
    // A mended quadratic is the one that the user meant, so it has to meet the conditions.
    if (!steps.isEmpty() && steps.get(0) instanceof Mended mended) {
      problem = judged.problem().withModel(mended.stage().model());
      yardstick = CheckedResult.of(problem, judged.chain(), judged.result()).yardstick();
    } else {
      problem = judged.problem();
      yardstick = judged.checked().yardstick();
    }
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
      linearized = new LinearizedModel(problem, yardstick);
      optimum = solve(linearized.task());
    }
    return optimum == null ? own : linearized.multipliers(optimum, conditions(looseness));
  }

  private @Nullable Result solve(Optional<Task> task) {
    if (task.isEmpty() || context.halt() != null) {
      return null;
    }
    try {
      Result result = context.solveAside(task.get(), judged.options(), Units.none());
      return result.status() == Status.OPTIMAL && result.dual().length > 0 ? result : null;
    } catch (EngineException e) {
      context.notes().add("A solve to recover the duals failed: " + e.getMessage());
      return null;
    }
  }

  private OptimalityConditions conditions(double looseness) {
    return new OptimalityConditions(problem, yardstick, looseness);
  }
}
