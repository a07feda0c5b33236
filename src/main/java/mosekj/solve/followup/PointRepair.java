package mosekj.solve.followup;

import java.util.List;
import mosekj.convert.Conversion;
import mosekj.convert.transform.Problem;
import mosekj.engine.EngineException;
import mosekj.engine.EngineOptions;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.check.SolutionCheck;
import mosekj.solve.check.Tolerance;
import mosekj.solve.check.Violations;
import mosekj.solve.context.RunContext;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;
import mosekj.task.derive.FixedTask;
import mosekj.task.derive.Results;

/**
 * Mends a point that an engine accepted within its tolerances but that the model does not, as when
 * a big-M row leaks through a binary at 0.000001. First the discrete choices are frozen and the
 * rest is solved again; if that is not enough, the whole task is, with tighter tolerances.
 */
public final class PointRepair {
  private static final double TIGHT = 1e-9;
  private static final List<String> TOLERANCES =
      List.of("alg:feastol", "mip:feastol", "mip:inttol", "bar:pfeastol");
  private static final List<String> GAPS = List.of("mip:gap", "mip:gapabs");

  /**
   * The best point to be had.
   *
   * @param loss by how much it falls short of what the engine took for optimal; 0 if negligible
   */
  public record Mended(CheckedResult candidate, double loss) {
    public boolean stands() {
      return loss == 0 && !candidate.findings().isGross();
    }
  }

  private final RunContext session;
  private final Problem problem;
  private final Conversion conversion;
  private final Task task;

  public PointRepair(RunContext session, Problem problem, Conversion conversion) {
    this.session = session;
    this.problem = problem;
    this.conversion = conversion;
    task = conversion.task();
  }

  public static boolean isDue(CheckedResult candidate, Conversion conversion) {
    Violations findings = candidate.findings();
    if (findings.isEmpty()
        || !Results.isFeasible(candidate.result())
        || !conversion.approximations().isEmpty()) {
      return false;
    }
    return findings.isGross()
        || (conversion.task().isDiscrete() && !findings.hasOnly(SolutionCheck.OBJECTIVE_KIND));
  }

  public Mended mend(CheckedResult first) {
    Mended best = new Mended(first, 0);
    try {
      best = polished(first, problem.options());
      if (!best.stands() && first.result().status() == Status.OPTIMAL && session.halt() == null) {
        best = retried(best);
      }
    } catch (EngineException e) {
      session.notes().add("A solve to repair the point failed: " + e.getMessage());
    }
    return best;
  }

  private Mended polished(CheckedResult first, Options options) {
    if (!task.isDiscrete() || first.findings().isEmpty() || session.halt() != null) {
      return new Mended(first, 0);
    }
    Result rest = session.solveAside(FixedTask.at(task, first.result().primal()), options);
    if (!Results.isFeasible(rest)) {
      return new Mended(first, 0);
    }
    Result whole = Results.primalOnly(Results.completed(first.result(), rest));
    CheckedResult second = CheckedResult.of(problem, conversion, whole);
    if (!second.findings().isMilderThan(first.findings())) {
      return new Mended(first, 0);
    }
    double loss = problem.loss(second.objective(), first.engineObjective());
    boolean matters = loss > Tolerance.OPTIMALITY * Math.max(1, Math.abs(second.objective()));
    return new Mended(second, matters ? loss : 0);
  }

  private Mended retried(Mended best) {
    Options tight = tightened(problem.options());
    Result again = session.solveAside(task, tight);
    if (again.status() != Status.OPTIMAL) {
      return best;
    }
    Mended other = polished(CheckedResult.of(problem, conversion, again), tight);
    boolean better =
        other.stands()
            || (best.candidate().findings().isGross()
                && other.candidate().findings().isMilderThan(best.candidate().findings()));
    return better ? withOpenGap(other) : best;
  }

  /** At such tolerances an engine can say "optimal" while its own bound says otherwise. */
  private Mended withOpenGap(Mended mended) {
    CheckedResult candidate = mended.candidate();
    double gap = problem.loss(candidate.objective(), candidate.result().gap().bound());
    boolean chosen =
        problem.options().given().stream().anyMatch(option -> GAPS.contains(option.name()));
    boolean matters = gap > 2 * Tolerance.OPTIMALITY * Math.max(1, Math.abs(candidate.objective()));
    return !chosen && matters && Double.isFinite(gap) && mended.loss() == 0
        ? new Mended(candidate, gap)
        : mended;
  }

  /** A tolerance that the user chose stays. */
  @SuppressWarnings("unchecked") // each of these options is a real number
  private static Options tightened(Options options) {
    Options tight = options;
    for (Option<?> option : EngineOptions.ALL) {
      if (TOLERANCES.contains(option.name()) && !options.isSet(option)) {
        tight = tight.with((Option<Double>) option, TIGHT);
      }
    }
    return tight;
  }
}
