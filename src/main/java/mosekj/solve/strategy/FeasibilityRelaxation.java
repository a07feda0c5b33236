package mosekj.solve.strategy;

import java.util.Optional;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.elastic.ElasticOptions;
import mosekj.convert.transform.elastic.Latitude;
import mosekj.convert.transform.elastic.Penalty;
import mosekj.model.Start;
import mosekj.option.OptionRegistry;
import mosekj.option.Options;
import mosekj.solve.check.Concessions;
import mosekj.solve.context.RunContext;
import mosekj.solve.elastic.Endings;
import mosekj.solve.elastic.RelaxedRun;
import mosekj.solve.export.ExportRequest;
import mosekj.solve.followup.FollowUps;
import mosekj.solve.verdict.JudgedResult;
import mosekj.task.Stop;

/**
 * alg:feasrelax: solves the model as it stands, and relaxes it only if that gives no point. So a
 * feasible model gets its usual answer, and no tolerance has to tell a small violation from none.
 */
record FeasibilityRelaxation(RunContext context, ExportRequest export, OptionRegistry registry)
    implements Strategy {
  /** The share of lim:time after which a model without a point is relaxed. */
  private static final double FIRST_SHARE = 0.5;

  @Override
  public Optional<JudgedResult> solve(Problem problem) {
    Strategy exporting = Strategies.plain(context, export, registry);
    int mode = problem.options().get(ElasticOptions.MODE);
    if (mode == 0) {
      Optional<JudgedResult> solved = exporting.solve(problem);
      return solved.isEmpty() ? solved : Optional.of(finish(solved.get()));
    }
    Latitude asked = Latitude.asked(problem.model(), problem.options());
    Strategy silent = Strategies.plain(context, new ExportRequest(Options.DEFAULTS), registry);
    if (!export.isOnly()) {
      JudgedResult plain =
          context
              .within(FIRST_SHARE * context.secondsLeft(), () -> silent.solve(problem))
              .orElseThrow();
      if (plain.verdict().feasible() || plain.verdict().isUnbounded()) {
        JudgedResult judged = finish(completed(problem, plain, exporting));
        double objective = judged.checked().objective();
        return Optional.of(
            Endings.with(judged, Concessions.none(asked, Penalty.ofMode(mode), objective)));
      }
      if (context.halt() != null) {
        context.notes().add("The run had to stop before alg:feasrelax could relax the model.");
        return Optional.of(finish(plain));
      }
    }
    return new RelaxedRun(context, export, exporting::solve, silent::solve).solve(problem, asked);
  }

  /** A feasible model gets the rest of the time, and is the one to export. */
  private JudgedResult completed(Problem problem, JudgedResult plain, Strategy exporting) {
    boolean cutShort = plain.result().stop() == Stop.TIME;
    if (context.halt() != null || !(cutShort || export.isDue())) {
      return plain;
    }
    Start start = new Start(plain.checked().point(), new double[0]);
    Problem again = cutShort ? problem.withModel(problem.model().withStart(start)) : problem;
    return exporting.solve(again).filter(next -> next.verdict().feasible()).orElse(plain);
  }

  private JudgedResult finish(JudgedResult judged) {
    return FollowUps.afterLastSolve(context, judged);
  }
}
