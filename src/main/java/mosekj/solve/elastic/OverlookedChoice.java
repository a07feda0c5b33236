package mosekj.solve.elastic;

import java.util.Arrays;
import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.transform.ModelRows;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.elastic.ElasticWriter;
import mosekj.convert.transform.elastic.Penalty;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Rows;
import mosekj.model.Start;
import mosekj.solve.check.CheckedResult;
import mosekj.solve.verdict.JudgedResult;
import mosekj.solve.verdict.Verdict;
import mosekj.task.derive.RowsBuilder;
import mosekj.task.derive.Tasks;

/**
 * Tests the optimum under a limit on the count. A row that is counted may move without end, so some
 * choices are often unbounded, and a search over cones can drop such a branch unseen. A search for
 * any point with a far better objective has no unbounded branch.
 */
final class OverlookedChoice {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private OverlookedChoice() {}

  static Pass checked(Passes passes, Pass best) {
    JudgedResult judged = best.judged();
    if (passes.penalty() != Penalty.COUNT
        || !judged.verdict().isSolved()
        || !judged.needsProof()
        || Tasks.isLinear(judged.task())) {
      return best;
    }
    Problem far = farBetter(judged);
    if (!passes.context().convert(far).reaches(Exactness.RESTRICTION)) {
      return best;
    }
    Optional<Pass> found =
        passes.context().halt() != null
            ? Optional.empty()
            : passes.solver().apply(far).map(other -> passes.measure(best.elastic(), other));
    if (found.isPresent() && found.get().verdict().isInfeasible()) {
      return best;
    }
    if (found.isEmpty() || !found.get().verdict().feasible() || passes.context().halt() != null) {
      return best.with(Endings.unfinished(passes.context(), found, "the best objective"));
    }
    return withChoiceOf(passes, found.get())
        .filter(other -> other.verdict().isUnbounded())
        .orElse(
            best.with(Verdict.doubtful("feasible solution, but the objective may be unbounded")));
  }

  /** The problem without an objective, but with a row that asks for a far better one. */
  private static Problem farBetter(JudgedResult judged) {
    Problem problem = judged.problem();
    Model model = problem.model();
    Objective objective = model.objective(problem.objective());
    CheckedResult checked = judged.checked();
    double value = checked.objective();
    double step = Math.max(Math.abs(value), checked.yardstick().objectiveFloor());
    Rows own = model.rows();
    RowsBuilder rows = ModelRows.after(own);
    for (int k = 0; k < objective.column().length; k++) {
      rows.term(objective.column()[k], objective.value()[k]);
    }
    rows.close(
        objective.maximize() ? value + step : -INFINITY,
        objective.maximize() ? INFINITY : value - step);
    int[] expression = Arrays.copyOf(own.expression(), own.count() + 1);
    expression[own.count()] = objective.expression();
    Model asked =
        model
            .withRows(ModelRows.of(rows, expression, own.complement()))
            .withSuffixes(model.variableSuffixes())
            .withStart(Start.NONE);
    return new Problem(asked, -1, problem.options());
  }

  /** Optimizes the objective with what moved in a pass set free. */
  private static Optional<Pass> withChoiceOf(Passes passes, Pass pass) {
    Problem problem = passes.problem();
    return passes.solve(
        ElasticWriter.withinTotal(problem, pass.chosen(), Penalty.SUM, INFINITY, pass.point()),
        problem.options());
  }
}
