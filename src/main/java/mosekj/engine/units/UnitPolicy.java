package mosekj.engine.units;

import java.util.List;
import java.util.Locale;
import mosekj.engine.Engine;
import mosekj.engine.EngineOptions;
import mosekj.engine.Setting;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.task.Task;
import mosekj.task.derive.Tasks;
import mosekj.task.units.Units;
import org.jspecify.annotations.Nullable;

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

  /** What a setting measures. */
  private enum Measure {
    VIOLATION,
    REDUCED_COST,
    OBJECTIVE
  }

  private static final int SCALING_FORBIDDEN = 1;
  private static final double HUGE = 1e15;

  private UnitPolicy() {}

  /** The units for a first solve of the task. */
  public static Units choose(Engine engine, Task task, Options options) {
    boolean forced = options.get(UNITS) == ALWAYS;
    if (!isOn(options) || fixesDuals(engine, options)) {
      return Units.none();
    }
    if (fixesRows(engine, options)) {
      return admitted(Units.ofObjective(task, forced), engine, options);
    }
    return admitted(forced ? Units.forced(task) : Units.automatic(task), engine, options);
  }

  /**
   * The task by which to choose an engine. A nonlinear one is rescaled if it holds a coefficient so
   * large that an engine would decline it, though that engine would never get to see it.
   */
  public static Task forChoice(Task task, Options options) {
    boolean free =
        isOn(options)
            && !options.isSet(AccuracyOptions.FEASIBILITY)
            && !options.isSet(AccuracyOptions.MIP_FEASIBILITY)
            && !options.isSet(AccuracyOptions.DUAL_FEASIBILITY)
            && !options.isSet(EngineOptions.NATIVE);
    boolean huge =
        free
            && !Tasks.isLinear(task)
            && (anyHuge(task.goal().cost())
                || anyHuge(task.goal().quadratic().value())
                || anyHuge(task.constraints().linear().value())
                || anyHuge(task.constraints().quadratic().value())
                || anyHuge(task.cones().linear().value())
                || anyHuge(task.cones().offset()));
    return huge ? Units.automatic(task).apply(task).task() : task;
  }

  private static boolean anyHuge(double[] values) {
    for (double value : values) {
      if (Math.abs(value) > HUGE) {
        return true;
      }
    }
    return false;
  }

  /**
   * The same for a task with linear pieces in place of curves. Their ends span many magnitudes in
   * any units, so by default only the objective is looked at.
   */
  public static Units chooseForApproximation(Engine engine, Task task, Options options) {
    return options.get(UNITS) == ALWAYS || !isOn(options) || fixesDuals(engine, options)
        ? choose(engine, task, options)
        : admitted(Units.ofObjective(task, false), engine, options);
  }

  /** Whether the user's options let a further solve give variables and rows other units. */
  public static boolean allowsChange(Engine engine, Options options) {
    return isOn(options) && !fixesDuals(engine, options) && !fixesRows(engine, options);
  }

  /** The engine itself if the units change nothing. */
  public static Engine inUnits(Engine engine, Units units, Options options) {
    return units.isNone() ? engine : new RescalingEngine(engine, admitted(units, engine, options));
  }

  /** The options with each gap and cut that was given divided by the objective's unit. */
  static Options converted(Options options, Units units) {
    Options converted = options;
    for (Option<Double> option :
        List.of(
            AccuracyOptions.ABSOLUTE_GAP,
            AccuracyOptions.GAP_DIVISOR,
            AccuracyOptions.LOWER_CUT,
            AccuracyOptions.UPPER_CUT)) {
      if (options.isSet(option) && units.objective() != 1) {
        double value = options.get(option) / units.objective();
        converted = converted.with(option, Math.max(option.least(), value));
      }
    }
    return converted;
  }

  /** Native settings reach the engine as they were written, so the objective must too. */
  private static Units admitted(Units units, Engine engine, Options options) {
    return units.objective() != 1 && setsNatively(engine, options, Measure.OBJECTIVE)
        ? units.keepingObjective()
        : units;
  }

  private static boolean isOn(Options options) {
    return options.get(UNITS) == ALWAYS
        || (options.get(UNITS) != NEVER
            && options.get(AccuracyOptions.SCALING) != SCALING_FORBIDDEN);
  }

  /** One tolerance serves all rows and variables, so it cannot follow a unit for each. */
  private static boolean fixesRows(Engine engine, Options options) {
    return options.isSet(AccuracyOptions.FEASIBILITY)
        || options.isSet(AccuracyOptions.MIP_FEASIBILITY)
        || setsNatively(engine, options, Measure.VIOLATION);
  }

  private static boolean fixesDuals(Engine engine, Options options) {
    return options.isSet(AccuracyOptions.DUAL_FEASIBILITY)
        || setsNatively(engine, options, Measure.REDUCED_COST);
  }

  private static boolean setsNatively(Engine engine, Options options, Measure measure) {
    for (Setting setting : EngineOptions.nativeSettings(options, engine.id())) {
      if (measureOf(setting) == measure) {
        return true;
      }
    }
    return false;
  }

  /** By the names of MOSEK, HiGHS and SCIP; null for a setting that has no unit. */
  private static @Nullable Measure measureOf(Setting setting) {
    return switch (setting.name().toLowerCase(Locale.ROOT)) {
      case "msk_dpar_basis_tol_x",
          "msk_dpar_mio_tol_feas",
          "primal_feasibility_tolerance",
          "mip_feasibility_tolerance",
          "numerics/feastol" ->
          Measure.VIOLATION;
      case "msk_dpar_basis_tol_s", "dual_feasibility_tolerance", "numerics/dualfeastol" ->
          Measure.REDUCED_COST;
      case "msk_dpar_mio_tol_abs_gap",
          "msk_dpar_mio_rel_gap_const",
          "msk_dpar_lower_obj_cut",
          "msk_dpar_upper_obj_cut",
          "mip_abs_gap",
          "objective_bound",
          "objective_target",
          "limits/absgap",
          "limits/primal",
          "limits/dual" ->
          Measure.OBJECTIVE;
      default -> null;
    };
  }
}
