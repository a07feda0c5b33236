package mosekj.solve.elastic;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.elastic.DomainEdges;
import mosekj.convert.transform.elastic.ElasticOptions;
import mosekj.convert.transform.elastic.Latitude;
import mosekj.convert.transform.elastic.Penalty;
import mosekj.solve.Observer;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.RunContext;
import mosekj.solve.export.ExportRequest;
import mosekj.solve.followup.FollowUps;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;

/**
 * Takes a model that has no feasible point through the stages of alg:feasrelax.
 *
 * @param exporting solves a problem, and exports it if that is due
 * @param silent only solves it
 */
public record RelaxedRun(
    RunContext context,
    ExportRequest export,
    Function<Problem, Optional<JudgedResult>> exporting,
    Function<Problem, Optional<JudgedResult>> silent) {

  /** The share of the time left that may go into finding out what can give way. */
  private static final double SEARCH_SHARE = 0.5;

  /** Empty if the run ends with an export. */
  public Optional<JudgedResult> solve(Problem problem, Latitude asked) {
    int mode = problem.options().get(ElasticOptions.MODE);
    Penalty penalty = Penalty.ofMode(mode);
    boolean optimizes = Penalty.isFollowedByObjective(mode) && problem.hasObjective();
    if (!optimizes) {
      export.expect(1);
    }
    Latitude defined = DomainEdges.within(asked, Passes.objectives(problem));
    // A limit on a sum or on squares bounds every move, but one on a count does not.
    List<Latitude> latitudes = latitudes(problem, defined, optimizes && penalty == Penalty.COUNT);
    LeastViolation stage = firstStage(problem, latitudes.get(0), penalty);
    Optional<Pass> least = stage.solve();
    for (Latitude wider : latitudes) {
      LeastViolation next = firstStage(problem, wider, penalty);
      if (least.filter(pass -> pass.verdict().isInfeasible()).isPresent()
          && wider.reachesBeyond(stage.passes().latitude())
          && context.halt() == null
          && next.converts()) {
        stage = next;
        least = stage.solve();
      }
    }
    Passes first = stage.passes();
    KeptItems.note(context.notes(), problem, asked, defined, first.latitude());
    if (least.isEmpty()) {
      return Optional.empty();
    }
    if (least.get().verdict().isInfeasible()) {
      return Optional.of(beyondHelp(first, least.get(), stage.usedDomains()));
    }
    return optimizes && least.get().verdict().feasible()
        ? secondStage(
            new Passes(context, problem, first.latitude(), penalty, exporting), least.get())
        : Optional.of(finish(first, least.get(), false));
  }

  private List<Latitude> latitudes(Problem problem, Latitude wanted, boolean boundsObjective) {
    context.observer().phase(Observer.Phase.CONVERTING);
    return context.within(
        SEARCH_SHARE * context.secondsLeft(),
        () -> LatitudeSearch.run(context, problem, wanted, boundsObjective));
  }

  private LeastViolation firstStage(Problem problem, Latitude latitude, Penalty penalty) {
    return new LeastViolation(
        new Passes(context, problem, latitude, penalty, export.isDue() ? exporting : silent));
  }

  private Optional<JudgedResult> secondStage(Passes passes, Pass least) {
    export.beginSecondStage();
    return new BestAmongLeast(passes, least)
        .solve()
        .map(best -> finish(passes, best, !best.elastic().equals(least.elastic())));
  }

  /** The last steps may change the point, so it is measured once more. */
  private JudgedResult finish(Passes passes, Pass pass, boolean optimized) {
    if (passes.problem().options().get(SolveOptions.SENSITIVITY)) {
      context.notes().add("No sensitivity ranges: the model was relaxed.");
    }
    JudgedResult last = FollowUps.afterLastSolve(context, pass.judged());
    return Endings.of(passes.problem(), passes.measure(pass.elastic(), last), optimized);
  }

  /**
   * What may not give way is infeasible by itself. That part has the user's rows and variables, so
   * its certificate and its conflict need no way back.
   */
  private JudgedResult beyondHelp(Passes passes, Pass pass, boolean withObjective) {
    Problem problem = passes.problem();
    int objective = withObjective ? problem.objective() : -1;
    Problem rest = new Problem(passes.latitude().remainder(), objective, problem.options());
    Optional<JudgedResult> solved = context.halt() == null ? silent.apply(rest) : Optional.empty();
    if (solved.isPresent() && solved.get().verdict().feasible()) {
      return Endings.of(problem, pass.with(Verdict.unconfirmed("infeasible")), false);
    }
    context
        .notes()
        .add("alg:feasrelax cannot help: what may not give way is infeasible by itself.");
    if (solved.isEmpty() || !solved.get().verdict().isInfeasible()) {
      return Endings.of(problem, pass, false);
    }
    JudgedResult judged = FollowUps.afterLastSolve(context, solved.get());
    Verdict verdict = judged.verdict();
    return judged
        .with(new JudgedResult.Scope(problem.objective(), false))
        .with(new Verdict(verdict.code(), "relaxed model, " + verdict.text(), false));
  }
}
