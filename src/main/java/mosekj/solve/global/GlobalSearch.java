package mosekj.solve.global;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mosekj.convert.ConvertOptions;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.option.Options;
import mosekj.solve.context.RunContext;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;
import mosekj.task.WarmStart;
import org.jspecify.annotations.Nullable;

/** Finds a point of a nonconvex model, and proves how far it can be from the best. */
public final class GlobalSearch {
  /** Without lim:time, later rounds get these seconds and so many times those of the first. */
  private static final double PATIENCE = 30;

  private static final double PATIENCE_PER_SECOND = 20;

  private final RunContext context;
  private final Options options;
  private final JudgedResult blank;
  private final Search search;
  private final Rounds whole;
  private @Nullable Race race;

  private GlobalSearch(RunContext context, Problem problem, Chain chain, SearchLog log) {
    this.context = context;
    options = problem.options();
    blank =
        JudgedResult.of(
            problem,
            chain,
            context.choose(chain.task(), false),
            new ResultBuilder(Status.UNKNOWN, Stop.FINISHED).build());
    search = new Search(context, blank, log);
    whole = Rounds.whole(search);
  }

  /** Searches a problem whose chain is an approximation. The answer has no duals. */
  public static JudgedResult solve(
      RunContext context, Problem problem, Chain chain, WarmStart start) {
    GlobalSearch global =
        new GlobalSearch(context, problem, chain, new SearchLog(context.observer()));
    return context.within(RunContext.timeLimit(problem.options()), () -> global.solve(start));
  }

  /** Silently asks whether such a problem has a point: FEASIBLE, INFEASIBLE or UNKNOWN. */
  public static Status feasibility(RunContext context, Problem problem, Chain chain) {
    GlobalSearch global = new GlobalSearch(context, problem, chain, SearchLog.SILENT);
    Ending ending =
        context.within(
            RunContext.timeLimit(problem.options()),
            () -> global.close(GapTarget.ANY, WarmStart.NONE));
    if (global.search.incumbent.exists()) {
      return Status.FEASIBLE;
    }
    return ending.equals(Ending.EMPTY) ? Status.INFEASIBLE : Status.UNKNOWN;
  }

  private JudgedResult solve(WarmStart given) {
    GapTarget required = GapTarget.required(options, blank.accuracy());
    Ending ending = close(required, given);
    boolean chosen =
        options.isSet(AccuracyOptions.RELATIVE_GAP) || options.isSet(AccuracyOptions.ABSOLUTE_GAP);
    if (ending.equals(Ending.CLOSED) && !chosen) {
      raceBriefly(GapTarget.EXACT);
    }
    return new Conclusion(search, blank, whole).of(ending, required);
  }

  private Ending close(GapTarget target, WarmStart given) {
    if (given.primal().length > 0 || whole.lacksBounds()) {
      search.improveFromStart(given);
    }
    // The first round of a discrete model may rightly take long, so it sets the scale for the rest.
    Optional<Ending> first =
        whole.lacksBounds()
            ? search.allowance.spend(Allowance.Part.FIRST_TRY, () -> whole.step(target))
            : whole.step(target);
    search.allowance.endFirstRound();
    if (first.isPresent() && first.get().stop() != Stop.TIME) {
      return first.get();
    }
    if (Double.isFinite(context.secondsLeft())) {
      return laterSteps(target);
    }
    double patience = PATIENCE + PATIENCE_PER_SECOND * search.allowance.firstRound();
    Ending ending = context.within(patience, () -> laterSteps(target));
    return ending.stop() == Stop.TIME ? Ending.GAVE_UP : ending;
  }

  private Ending laterSteps(GapTarget target) {
    double domain = options.get(ConvertOptions.APPROXIMATION_DOMAIN);
    Ending ending = new StandIns(search, whole).close(target, domain);
    if (!ending.isOpen()) {
      return ending;
    }
    if (!ending.equals(Ending.NO_BOUND) && !whole.lacksBounds()) {
      return race().close(target);
    }
    // Cutting an endless box may never end. Yet its far parts are often soon ruled out.
    Ending last = raceBriefly(target);
    return last.isOpen() ? ending : last;
  }

  private Race race() {
    if (race == null) {
      List<GapCloser> closers = new ArrayList<>(List.of(whole, new Multistart(search, whole)));
      if (blank.task().disjunctions().count() == 0) {
        closers.add(new BoxTree(search, whole));
      }
      race = new Race(context, search.allowance.firstRound(), closers);
    }
    return race;
  }

  private Ending raceBriefly(GapTarget target) {
    return search.allowance.steps(Allowance.Part.OPTIONAL, () -> race().close(target));
  }
}
