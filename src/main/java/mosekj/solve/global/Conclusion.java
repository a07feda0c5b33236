package mosekj.solve.global;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.Exactness;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.solve.context.EngineSource;
import mosekj.solve.context.Notes;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.ResultBuilder;
import mosekj.task.Status;
import mosekj.task.Stop;

/** Turns the state in which a search ended into a result, a verdict, and advice. */
record Conclusion(Search search, JudgedResult blank, Rounds whole) {
  private static final List<String> OBEYED =
      List.of(
          AccuracyOptions.RELATIVE_GAP.name(),
          AccuracyOptions.ABSOLUTE_GAP.name(),
          AccuracyOptions.LOWER_CUT.name(),
          AccuracyOptions.UPPER_CUT.name());

  JudgedResult of(Ending ending, GapTarget required) {
    Incumbent incumbent = search.incumbent;
    if (ending.equals(Ending.UNBOUNDED)) {
      return settled(result(Status.UNBOUNDED, Stop.FINISHED));
    }
    if (ending.equals(Ending.EMPTY)) {
      return settled(result(Status.INFEASIBLE, Stop.FINISHED));
    }
    if (incumbent.isWithin(required, search.bound())) {
      JudgedResult optimum = result(Status.OPTIMAL, Stop.FINISHED);
      return incumbent.isWithin(GapTarget.EXACT, search.bound())
          ? settled(optimum)
          : optimum.with(Verdict.APPROXIMATED);
    }
    advise(ending);
    return result(incumbent.exists() ? Status.FEASIBLE : Status.UNKNOWN, ending.stop())
        .with(unproved(ending));
  }

  private static JudgedResult settled(JudgedResult judged) {
    return judged.with(Exactness.EXACT);
  }

  private JudgedResult result(Status status, Stop stop) {
    Incumbent incumbent = search.incumbent;
    ResultBuilder result = new ResultBuilder(status, stop).gap(incumbent.gapAt(search.bound()));
    if (incumbent.exists()) {
      result.primal(incumbent.point());
    }
    return JudgedResult.of(blank.problem(), blank.chain(), choice(), result.build());
  }

  /** The search obeys some options that its engine ignores. */
  private EngineSource.Choice choice() {
    EngineSource.Choice choice = search.solver.choice();
    List<String> ignored = new ArrayList<>(choice.ignored());
    ignored.removeAll(OBEYED);
    return new EngineSource.Choice(choice.engine(), choice.reason(), ignored);
  }

  private Verdict unproved(Ending ending) {
    boolean found = search.incumbent.exists();
    if (ending.isLimit()) {
      return Verdict.ofLimit(ending.stop(), found);
    }
    if (found) {
      return Verdict.doubtful("feasible solution, but not proved optimal");
    }
    if (ending.equals(Ending.NO_BOUND)) {
      return Verdict.RELAXATION_UNBOUNDED;
    }
    return whole.lacksBounds() ? Verdict.NONE_IN_DOMAIN : Verdict.NONE_FOUND;
  }

  private void advise(Ending ending) {
    Notes notes = search.context.notes();
    if (whole.lacksBounds()) {
      notes.add(
          "A proof needs bounds, for which cvt:plapprox:domain only stands in. "
              + blank.chain().adviceOnBounds(whole.box())
              + ".");
    } else if (ending.equals(Ending.GAVE_UP)) {
      notes.add("The gap was closing too slowly. Set lim:time to search for longer.");
    } else if (ending.equals(Ending.NO_BOUND)) {
      notes.add("No bound on the objective was found; the model may be unbounded.");
    } else if (ending.isOpen()) {
      notes.add(
          search
              .solver
              .failure()
              .map(cause -> "A relaxation could not be solved: " + cause)
              .orElse(
                  "The engine's tolerances let the gap close no further. Tighter bounds may help."));
    }
  }
}
