package mosekj.solve.elastic;

import java.util.List;
import java.util.Optional;
import mosekj.convert.chain.Attempt;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.elastic.Elastic;
import mosekj.convert.transform.elastic.ElasticWriter;
import mosekj.convert.transform.elastic.Latitude;
import mosekj.convert.transform.elastic.Penalty;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.engine.parameters.SafeSettings;
import mosekj.model.Evaluator;
import mosekj.model.Objective;
import mosekj.option.Options;
import mosekj.solve.SolveException;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.Verdict;
import mosekj.text.Words;

/** The first stage: minimizes the total violation. */
final class LeastViolation {
  /** Engines and proofs measure a smaller objective against 1, and so would pass a poor one. */
  private static final double SMALL = 0.05;

  private static final int MOST_RESCALINGS = 3;

  private final Passes passes;
  private final RunContext context;
  private final Problem problem;
  private final Latitude latitude;
  private List<Objective> defined = List.of();

  LeastViolation(Passes passes) {
    this.passes = passes;
    context = passes.context();
    problem = passes.problem();
    latitude = passes.latitude();
  }

  /** Empty if the run ends with an export. */
  Optional<Pass> solve() {
    if (passes.penalty() == Penalty.COUNT) {
      requireCounting();
    }
    return leastOverAll().map(this::whereDefined).map(this::confirmed);
  }

  /** Whether the domains of the objectives had to be made part of the model. */
  boolean usedDomains() {
    return !defined.isEmpty();
  }

  /** Whether the converter has a task for it, exact or not. */
  boolean converts() {
    return !isRefused(passes.penalty());
  }

  Passes passes() {
    return passes;
  }

  private void requireCounting() {
    String counts = "alg:feasrelax=3 and 6 count violations, which takes ";
    if (!context.enginesBranch()) {
      throw new SolveException(
          counts + "binaries, and this engine has none. Leave tech:engine at auto, or use 1 or 2.");
    }
    if (isRefused(Penalty.COUNT) && !isRefused(Penalty.SUM)) {
      throw new SolveException(
          counts
              + "disjunctions or a bound on every violation. Allow disjunctions (tech:engine=auto,"
              + " mosek or scip, and acc:indle and indeq), or bound the variables and set"
              + " alg:lbpen=-1 and alg:ubpen=-1.");
    }
  }

  private boolean isRefused(Penalty penalty) {
    Elastic elastic =
        ElasticWriter.leastTotal(problem, latitude, penalty, 1, defined, new double[0]);
    return context.convert(elastic.stage().problem()) instanceof Attempt.Refused;
  }

  private Optional<Pass> leastOverAll() {
    return least(latitude, passes.penalty(), problem.model().start().primal());
  }

  /** Solves with the least weight as 1, and again with the total as 1 while that is small. */
  private Optional<Pass> least(Latitude allowed, Penalty penalty, double[] start) {
    double scale = 1 / allowed.leastWeight();
    Optional<Pass> best = solve(allowed, penalty, scale, start);
    for (int k = 0; k < MOST_RESCALINGS && best.isPresent() && context.halt() == null; k++) {
      Pass pass = best.get();
      double total = allowed.total(penalty, pass.concessions().amounts());
      if (!pass.verdict().feasible() || total == 0 || !(total * scale < SMALL)) {
        break;
      }
      scale = 1 / total;
      Optional<Pass> finer = solve(allowed, penalty, scale, pass.point());
      if (finer.isEmpty() || !finer.get().verdict().feasible()) {
        return Optional.of(pass.with(Endings.unfinished(context, finer, "the least violation")));
      }
      best = finer;
    }
    return best;
  }

  private Optional<Pass> solve(Latitude allowed, Penalty penalty, double scale, double[] start) {
    Options options =
        SafeSettings.withoutObjectiveCuts(problem.options()).with(SolveOptions.MULTI, 0);
    if (options.isSet(AccuracyOptions.ABSOLUTE_GAP)) {
      options =
          options.with(
              AccuracyOptions.ABSOLUTE_GAP, scale * options.get(AccuracyOptions.ABSOLUTE_GAP));
    }
    return passes.solve(
        ElasticWriter.leastTotal(problem, allowed, penalty, scale, defined, start), options);
  }

  /** The objective is left out at first, so that a linear model stays one. */
  private Pass whereDefined(Pass pass) {
    if (!pass.verdict().feasible() || hasObjectiveValues(pass) || context.halt() != null) {
      return pass;
    }
    defined = Passes.objectives(problem);
    if (isRefused(passes.penalty())) {
      defined = List.of();
      return pass;
    }
    return leastOverAll()
        .filter(again -> again.verdict().feasible() || again.verdict().isInfeasible())
        .orElse(pass);
  }

  private boolean hasObjectiveValues(Pass pass) {
    Evaluator values = new Evaluator(problem.model(), pass.point());
    return Passes.objectives(problem).stream()
        .allMatch(objective -> Double.isFinite(values.value(objective.expression())));
  }

  /** Holds the engine's total against the one that is measured on the user's model. */
  private Pass confirmed(Pass found) {
    if (!found.verdict().feasible()) {
      return found;
    }
    Pass pass = passes.penalty() == Penalty.COUNT ? shortened(found) : found;
    if (!pass.verdict().isSolved()) {
      return pass;
    }
    if (Passes.exceeds(pass, found.claimed())) {
      return pass.with(
          Verdict.doubtful(
              "feasible solution, but the engine's tolerances hid part of the violation, which it"
                  + " took for "
                  + Words.number(found.claimed(), 6)));
    }
    return hasObjectiveValues(pass)
        ? pass
        : pass.with(Verdict.doubtful("feasible solution, at which the objective has no value"));
  }

  /**
   * A count is the same however far its items move. So they move as little as they can, while the
   * others stay by true rows and bounds. That also tests the count without any indicator.
   */
  private Pass shortened(Pass counted) {
    if (context.halt() != null) {
      return counted;
    }
    Optional<Pass> shorter = least(counted.chosen(), Penalty.SUM, counted.point());
    if (shorter.isPresent() && shorter.get().verdict().feasible()) {
      return Endings.asCounted(shorter.get(), counted);
    }
    return shorter.isPresent() && shorter.get().verdict().isInfeasible()
        ? counted.with(
            Verdict.doubtful("feasible solution, but only within the engine's tolerances"))
        : counted;
  }
}
