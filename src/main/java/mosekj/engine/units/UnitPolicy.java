package mosekj.engine.units;

import java.util.Locale;
import java.util.Set;
import mosekj.engine.Engine;
import mosekj.engine.EngineOptions;
import mosekj.engine.Setting;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.task.Task;
import mosekj.task.units.Units;

/** Which change of units the options allow. What the user set keeps its meaning. */
public final class UnitPolicy {
  private static final int NEVER = 0;
  private static final int ALWAYS = 2;

  public static final Option<Integer> UNITS =
      Option.integer("cvt:units", 1, NEVER, ALWAYS)
          .describedAs(
              "When to give the engine the model in other units, so that its numbers are near 1."
                  + " Results come back in the model's own units.\n"
                  + "0 - never\n"
                  + "1 - when the model is badly scaled, unless pre:scale=1\n"
                  + "2 - always.");

  // Engines' own names, in lower case: every option and parameter file ends as one of them.
  private static final Set<String> PRIMAL_TOLERANCES =
      Set.of(
          "msk_dpar_basis_tol_x",
          "msk_dpar_mio_tol_feas",
          "primal_feasibility_tolerance");
  private static final Set<String> DUAL_TOLERANCES =
      Set.of("msk_dpar_basis_tol_s", "dual_feasibility_tolerance", "numerics/dualfeastol");
  private static final Set<String> OBJECTIVE_VALUES =
      Set.of(
          "msk_dpar_mio_tol_abs_gap",
          "msk_dpar_mio_rel_gap_const",
          "msk_dpar_lower_obj_cut",
          "msk_dpar_upper_obj_cut",
          "mip_abs_gap",
          "objective_bound",
          "objective_target",
          "limits/absgap",
          "limits/primal",
          "limits/dual");

  private UnitPolicy() {}

  /** Whether the options let variables and rows take other units, as a further solve may ask. */
  public static boolean allowsChange(Engine engine, Options options) {
    return isOn(options) && !sets(engine, options, PRIMAL_TOLERANCES) && !sets(engine, options, DUAL_TOLERANCES);
  }

  /** The engine itself if the units change nothing. */
  public static Engine inUnits(Engine engine, Units units) {
    return units.isNone() ? engine : new RescalingEngine(engine, units);
  }

  /** The units for a first solve of the task. */
  public static Units choose(Engine engine, Task task, Options options) {
    boolean forced = options.get(UNITS) == ALWAYS;
    if (!isOn(options) || sets(engine, options, DUAL_TOLERANCES)) {
      return Units.none();
    }
    if (sets(engine, options, PRIMAL_TOLERANCES)) {
      return Units.ofObjective(task, forced);
    }
    return forced ? Units.forced(task) : Units.automatic(task);
  }

  /** The units, but with the objective's own if a setting in that unit cannot be converted. */
  static Units admitted(Units units, Engine engine, Options options) {
    return units.objective() != 1 && sets(engine, options, OBJECTIVE_VALUES)
        ? units.keepingObjective()
        : units;
  }

  private static boolean isOn(Options options) {
    return options.get(UNITS) != NEVER;
  }

  private static boolean sets(Engine engine, Options options, Set<String> names) {
    for (Setting setting : EngineOptions.settings(options, engine.id())) {
      if (names.contains(setting.name().toLowerCase(Locale.ROOT))) {
        return true;
      }
    }
    return false;
  }
}
