package mosekj.engine.parameters;

import java.util.Locale;
import java.util.Set;
import mosekj.engine.Engine;
import mosekj.engine.EngineOptions;
import mosekj.engine.Setting;
import mosekj.option.Options;

/**
 * How early the user lets an engine stop, by any option or native parameter.
 *
 * @param relativeGap the share of the objective by which a discrete optimum may miss its bound
 * @param absoluteGap the same as an amount
 * @param looseness how many times wider than usual the tolerances of a continuous solve are
 */
public record RequestedAccuracy(double relativeGap, double absoluteGap, double looseness) {
  private static final double USUAL_GAP = 1e-4;

  /** The checks leave this much room to an interior-point method, whose default is 1e-8. */
  private static final double USUAL_TOLERANCE = 1e-6;

  // Engines' own names, in lower case: every option and parameter file ends as one of them.
  private static final Set<String> RELATIVE_GAPS =
      Set.of("msk_dpar_mio_tol_rel_gap", "mip_rel_gap", "limits/gap");
  private static final Set<String> ABSOLUTE_GAPS =
      Set.of("msk_dpar_mio_tol_abs_gap", "mip_abs_gap", "limits/absgap");
  private static final Set<String> TOLERANCES =
      Set.of(
          "msk_dpar_intpnt_tol_rel_gap",
          "msk_dpar_intpnt_tol_dfeas",
          "msk_dpar_intpnt_qo_tol_rel_gap",
          "msk_dpar_intpnt_qo_tol_dfeas",
          "msk_dpar_intpnt_co_tol_rel_gap",
          "msk_dpar_intpnt_co_tol_dfeas",
          "msk_dpar_basis_tol_s",
          "ipm_optimality_tolerance",
          "dual_feasibility_tolerance",
          "numerics/dualfeastol",
          "tol_gap_abs",
          "tol_gap_rel",
          "tol_feas");

  public static RequestedAccuracy of(Options options, Engine engine) {
    double relativeGap = USUAL_GAP;
    double absoluteGap = 0;
    double tolerance = USUAL_TOLERANCE;
    for (Setting setting : EngineOptions.settings(options, engine.id())) {
      String name = setting.name().toLowerCase(Locale.ROOT);
      if (RELATIVE_GAPS.contains(name)) {
        relativeGap = Math.max(relativeGap, number(setting));
      } else if (ABSOLUTE_GAPS.contains(name)) {
        absoluteGap = Math.max(absoluteGap, number(setting));
      } else if (TOLERANCES.contains(name)) {
        tolerance = Math.max(tolerance, number(setting));
      }
    }
    return new RequestedAccuracy(relativeGap, absoluteGap, tolerance / USUAL_TOLERANCE);
  }

  private static double number(Setting setting) {
    try {
      return Double.parseDouble(setting.value());
    } catch (NumberFormatException e) {
      return 0; // a spelling that only the engine reads, such as inf
    }
  }
}
