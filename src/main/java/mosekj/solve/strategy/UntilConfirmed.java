package mosekj.solve.strategy;

import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.Origin;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.engine.EngineException;
import mosekj.engine.parameters.RequestedAccuracy;
import mosekj.solve.check.Violations;
import mosekj.solve.context.RunContext;
import mosekj.solve.followup.FollowUps;
import mosekj.solve.followup.Remedy;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Result;
import mosekj.task.Stop;
import mosekj.task.units.Outlier;
import mosekj.task.units.Units;
import mosekj.text.Words;

/** Solves again, with each {@link Remedy} in turn, while an answer lacks its evidence. */
record UntilConfirmed(RunContext context, Strategy inner) implements Strategy {
  @Override
  public Optional<JudgedResult> solve(Problem problem) {
    Optional<JudgedResult> first = inner.solve(problem);
    return first.isPresent() && isOpen(first.get()) ? Optional.of(retry(first.get())) : first;
  }

  private static boolean isOpen(JudgedResult judged) {
    return judged.needsProof() && judged.verdict().isUnconfirmed();
  }

  private JudgedResult retry(JudgedResult first) {
    JudgedResult best = first;
    JudgedResult last = first;
    for (Remedy remedy : Remedy.values()) {
      if (context.halt() != null) {
        break;
      }
      try {
        Result result =
            remedy.solve(context, last.checked().hasPoint() ? last : best, first.task());
        if (first.exactness() == Exactness.RELAXATION
            && !Relaxations.holdsForModel(first.chain(), result)) {
          continue;
        }
        last = FollowUps.afterEverySolve(context, first.judge(result));
      } catch (EngineException e) {
        context.notes().add("A further solve failed: " + e.getMessage());
        break;
      }
      if (isClaim(last.verdict()) && !refutes(best, last)) {
        context
            .notes()
            .add(
                "The first solve was not confirmed ("
                    + fault(first)
                    + "), so the model was solved again.");
        return withFirstRounding(last, first);
      }
      best = isBetter(last, best) && last.verdict().isUnconfirmed() ? last : best;
    }
    noteScaling(first);
    return context.observer().interrupted()
        ? best.with(Verdict.ofLimit(Stop.INTERRUPT, best.verdict().feasible()))
        : withFirstRounding(best, first);
  }

  private static boolean isClaim(Verdict verdict) {
    return verdict.isSolved() || verdict.isInfeasible() || verdict.isUnbounded();
  }

  /** A feasible point refutes "infeasible", and a discrete "optimum" that is clearly worse. */
  private static boolean refutes(JudgedResult earlier, JudgedResult claim) {
    if (!earlier.checked().isSound() || claim.verdict().isUnbounded()) {
      return false;
    }
    if (claim.verdict().isInfeasible()) {
      return true;
    }
    double value = claim.checked().objective();
    RequestedAccuracy accuracy = claim.accuracy();
    double size = Math.max(Math.abs(value), claim.checked().yardstick().objectiveFloor());
    return claim.task().isDiscrete()
        && claim.problem().loss(value, earlier.checked().objective())
            > 2 * accuracy.relativeGap() * size + accuracy.absoluteGap();
  }

  private static boolean isBetter(JudgedResult one, JudgedResult other) {
    return one.checked().isSound()
        && (!other.checked().isSound()
            || one.problem().loss(one.checked().objective(), other.checked().objective()) < 0);
  }

  private static String fault(JudgedResult first) {
    Violations.Violation worst = first.checked().violations().worst();
    return worst != null && first.checked().violations().isGross()
        ? "violation: " + worst.text()
        : first.verdict().text();
  }

  /** mip:round reports what the engine first returned. */
  private static JudgedResult withFirstRounding(JudgedResult judged, JudgedResult first) {
    return judged.checked().rounding().count() > 0 || !judged.checked().hasPoint()
        ? judged
        : judged.with(judged.checked().with(first.checked().rounding()));
  }

  private void noteScaling(JudgedResult judged) {
    Optional<Outlier> outlier = Units.worst(judged.task());
    if (outlier.isPresent()) {
      String item = origin(judged, outlier.get()).phrase(judged.problem().model().names());
      String size = Words.number(outlier.get().magnitude(), 1);
      context
          .notes()
          .add(
              "The worst scaled part is "
                  + item
                  + ", with numbers near "
                  + size
                  + ". Other units for it may help.");
    }
  }

  private static Origin origin(JudgedResult judged, Outlier outlier) {
    Chain chain = judged.chain();
    return switch (outlier.part()) {
      case VARIABLE -> chain.originOfVariable(outlier.index());
      case ROW -> chain.originOfRow(outlier.index());
      case CONE -> chain.originOfCone(outlier.index());
      case DISJUNCTION -> chain.originOfDisjunction(outlier.index());
      case OBJECTIVE ->
          new Origin(Origin.Kind.OBJECTIVE, Math.max(0, judged.problem().objective()));
    };
  }
}
