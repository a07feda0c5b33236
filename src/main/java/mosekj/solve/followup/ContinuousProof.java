package mosekj.solve.followup;

import java.util.Optional;
import mosekj.convert.Origin;
import mosekj.model.Model;
import mosekj.solve.context.RunContext;
import mosekj.solve.proof.Multipliers;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;

/** A continuous point is optimal if it is feasible, and has multipliers that pass on the model. */
final class ContinuousProof implements FollowUp {
  private static final double[] NONE = {};

  /** Tangent cuts close a gap of 1e-6, and leave the point itself less exact than duals need. */
  private static final double LOOSENESS_OF_CUTS = 20;

  @Override
  public After after() {
    return After.EVERY_SOLVE;
  }

  @Override
  public JudgedResult apply(RunContext context, JudgedResult judged) {
    if (!judged.needsProof()
        || judged.task().isDiscrete()
        || !judged.checked().isSound()
        || !judged.problem().hasObjective()) {
      return judged;
    }
    DualRecovery recovery = new DualRecovery(context, judged);
    double looseness = judged.accuracy().looseness();
    if (!judged.verdict().isSolved()) {
      // An engine may stall at an optimum. The evidence counts, whatever it says.
      return judged.verdict().isUnconfirmed()
              && recovery.ofEngine(1) instanceof Multipliers.Valid valid
          ? with(judged, valid).with(Verdict.OPTIMAL)
          : judged;
    }
    Multipliers found = recovery.best(looseness);
    Optional<String> whyNone = judged.choice().engine().whyNoDuals(judged.task());
    if (found instanceof Multipliers.Valid valid) {
      if (whyNone.isPresent() && valid.duals().length > 0) {
        context
            .notes()
            .add("No dual values came from the engine, so these are estimates: " + whyNone.get());
      }
      return with(judged, valid);
    }
    JudgedResult withoutDuals = judged.with(judged.checked().withDuals(NONE, NONE));
    if (whyNone.isPresent()
        && recovery.best(LOOSENESS_OF_CUTS * looseness) instanceof Multipliers.Valid) {
      return withoutDuals;
    }
    return withoutDuals.with(notProved(judged, found));
  }

  private static JudgedResult with(JudgedResult judged, Multipliers.Valid valid) {
    return judged.with(judged.checked().withDuals(valid.duals(), valid.reducedCosts()));
  }

  static Verdict notProved(JudgedResult judged, Multipliers found) {
    return Verdict.doubtful("feasible solution, but not proved optimal: " + reason(judged, found));
  }

  private static String reason(JudgedResult judged, Multipliers found) {
    if (!(found instanceof Multipliers.Breached breached)) {
      return "no multipliers were found";
    }
    Model model = judged.problem().model();
    Origin item = breached.item();
    if (item.kind() == Origin.Kind.ROW) {
      return item.phrase(model.names()) + " has slack that could be used";
    }
    boolean free =
        Double.isInfinite(
            model.columns().upper()[item.index()] - model.columns().lower()[item.index()]);
    return "the objective still improves with "
        + item.phrase(model.names())
        + (free ? ", which lacks a bound" : "");
  }
}
