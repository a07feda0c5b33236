package mosekj.convert.transform.geometric;

import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.convert.transform.Transform;
import mosekj.option.Option;

/**
 * Puts x = exp y for the variables that need it. A monomial c·Π x^a is then exp(log c + Σ a·y), and
 * posynomial ≤ monomial is a convex row. Other variables, and the rows among them, stay as they
 * are.
 *
 * <p>No logarithm stands for x = 0. So each chosen variable is either proved positive by the rows,
 * or fixed at 0. The latter loses nothing: a term that must outweigh a positive one is itself
 * positive, so in every row the larger side vanishes only if the smaller does. One kind of point is
 * left out unproved: where a maximized monomial is 0, which is worse than any other.
 */
public enum LogVariables implements Transform {
  EXACT,
  /**
   * Also makes posynomial ≤ monomial of an equality, and takes integers with no upper bound. The
   * answer counts only if the row is tight and the integers are whole.
   */
  RELAXED;

  public static final Option<Boolean> OPTION =
      Option.flag("cvt:logvars", true)
          .describedAs(
              "Solve a geometric program in the logarithms of its variables, where it is convex.");

  @Override
  public Use use() {
    return Use.IF_INEXACT;
  }

  @Override
  public Exactness exactness() {
    return this == EXACT ? Exactness.EXACT : Exactness.RELAXATION;
  }

  @Override
  public boolean keepsVariables() {
    return false;
  }

  @Override
  public Optional<Step> apply(Stage stage) {
    LogPlan plan =
        stage.problem().options().get(OPTION) ? LogPlan.find(stage, this == RELAXED) : null;
    return plan == null || plan.isRelaxation() != (this == RELAXED)
        ? Optional.empty()
        : Optional.of(new LogStep(stage, plan));
  }
}
