package mosekj.convert.transform.posynomial;

import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.logic.OrderedSets;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.convert.transform.Transform;
import mosekj.convert.transform.geometric.LogVariables;
import mosekj.model.Model;
import mosekj.model.Rows;

/**
 * Puts x = exp y for the positive variables of a model's posynomials, without a normal form. That
 * is exact for any model. If what has no standard form is not convex afterwards, the chain is
 * dropped, and {@link LogVariables} chooses its variables term by term.
 */
public final class LogPosynomials implements Transform {
  /** Fewer terms make no family, and so are lowered one by one in any case. */
  private static final int LEAST_TERMS = 16;

  @Override
  public Use use() {
    return Use.FIRST;
  }

  @Override
  public Exactness exactness() {
    return Exactness.EXACT;
  }

  @Override
  public boolean keepsVariables() {
    return false;
  }

  @Override
  public Optional<Step> apply(Stage stage) {
    Problem problem = stage.problem();
    if (problem.model().graph().size() < LEAST_TERMS
        || !problem.options().get(LogVariables.OPTION)
        || !NonconvexSample.isIn(stage)
        || hasConditions(problem)) {
      return Optional.empty();
    }
    StandardForm form = new StandardForm(problem);
    return exponentials(form) < LEAST_TERMS || spoilsLinearRow(problem.model(), form)
        ? Optional.empty()
        : Optional.of(new PosynomialStep(stage, form));
  }

  /** These speak of a variable's bounds and its 0, and are best left linear in it. */
  private static boolean hasConditions(Problem problem) {
    Model model = problem.model();
    for (int partner : model.rows().complement()) {
      if (partner >= 0) {
        return true;
      }
    }
    return model.logicals().length > 0 || !OrderedSets.of(model, problem.options()).isEmpty();
  }

  /** How many terms the posynomials have, not counting the monomials that bound them. */
  private static int exponentials(StandardForm form) {
    StandardObjective goal = form.objective;
    int count = goal == null ? 0 : goal.terms().count();
    for (StandardRow row : form.rows) {
      count += row == null ? 0 : row.end() - row.first() - 1;
    }
    return count;
  }

  /** Whether a linear row would need some exp y to be large, which is not convex. */
  private static boolean spoilsLinearRow(Model model, StandardForm form) {
    Rows rows = model.rows();
    for (int i = 0; i < rows.count(); i++) {
      if (form.rows[i] == null && LinearRows.isLinear(model, i)) {
        for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
          double a = rows.value()[k];
          double opposing = a > 0 ? rows.lower()[i] : rows.upper()[i];
          if (a != 0 && form.chosen.get(rows.column()[k]) && Double.isFinite(opposing)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
