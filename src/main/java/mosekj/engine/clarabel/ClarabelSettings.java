package mosekj.engine.clarabel;

import java.util.ArrayList;
import java.util.List;
import mosekj.engine.EngineOptions;
import mosekj.engine.Request;
import mosekj.engine.Setting;

/** Our settings, followed by the user's. */
final class ClarabelSettings {
  /** Clarabel's default tolerance, by its own measure of the error. */
  static final double ACCEPTABLE = 1e-8;

  /** The same for {@link FormResiduals}, which are a stricter measure. */
  static final double ACCEPTABLE_RESIDUAL = 1e-6;

  /** How far those residuals may exceed a tolerance that the user has loosened. */
  private static final double LEEWAY = 10;

  private static final String AIM = "1e-12";
  private static final String FEASIBILITY = "tol_feas";
  private static final List<String> TOLERANCES = List.of(FEASIBILITY, "tol_gap_abs", "tol_gap_rel");

  private final List<Setting> given = new ArrayList<>();
  private double feasibility = ACCEPTABLE;
  private double loosest = ACCEPTABLE;
  private boolean hasTolerance;
  private boolean hasIterationLimit;

  ClarabelSettings(Request request, boolean skipsUnknown) {
    for (Setting setting : EngineOptions.settings(request.options(), EngineOptions.CLARABEL)) {
      if (skipsUnknown && ClarabelApi.mosekj_clarabel_has_setting(setting.name()) == 0) {
        request.monitor().warn("Clarabel has no setting " + setting.name() + ", and ignored it.");
        continue;
      }
      given.add(setting);
      hasIterationLimit |= setting.name().equals("max_iter");
      if (TOLERANCES.contains(setting.name())) {
        hasTolerance = true;
        loosest = Math.max(loosest, number(setting));
        feasibility = setting.name().equals(FEASIBILITY) ? number(setting) : feasibility;
      }
    }
  }

  /** Whether an iterate may be called optimal, by Clarabel's error and by our residuals. */
  boolean accepts(double error, FormResiduals residuals) {
    return error <= loosest
        && Math.max(residuals.primal(), residuals.dual())
            <= Math.max(ACCEPTABLE_RESIDUAL, LEEWAY * feasibility)
        && residuals.gap() <= Math.max(ACCEPTABLE_RESIDUAL, LEEWAY * loosest);
  }

  /** Whether the user chose the accuracy, so that no more than that should be sought. */
  boolean hasTolerance() {
    return hasTolerance;
  }

  boolean hasIterationLimit() {
    return hasIterationLimit;
  }

  /**
   * @param last whether no run will refine this one's answer, so that it aims far below the
   *     acceptable error
   * @param cautious whether to take shorter steps, which keep exponential and power cones from
   *     stalling
   */
  List<Setting> list(boolean last, boolean cautious) {
    List<Setting> all = new ArrayList<>();
    all.add(ours("max_iter", "400"));
    all.add(ours("tol_infeas_rel", AIM));
    all.add(ours("reduced_tol_infeas_rel", Double.toString(ACCEPTABLE)));
    for (String name : TOLERANCES) {
      all.add(ours(name, last && !hasTolerance ? AIM : Double.toString(ACCEPTABLE)));
      all.add(ours("reduced_" + name, Double.toString(ACCEPTABLE)));
    }
    if (cautious) {
      all.add(ours("max_step_fraction", "0.8"));
    }
    all.addAll(given);
    return all;
  }

  private static Setting ours(String name, String value) {
    return new Setting(name, value, "set by mosekj");
  }

  private static double number(Setting setting) {
    try {
      return Double.parseDouble(setting.value());
    } catch (NumberFormatException e) {
      throw setting.rejectedBy("Clarabel", "the value must be a number, 0 or more");
    }
  }
}
