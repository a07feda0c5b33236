package mosekj.engine.parameters;

import java.util.List;
import mosekj.engine.EngineException;
import mosekj.engine.EngineOptions;
import mosekj.engine.Setting;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.task.Task;
import mosekj.task.derive.Tasks;

/** Options for a further solve: slower and more careful, or without what suits only the first. */
public final class SafeSettings {
  static final Option<Integer> PRESOLVE = Option.integer("pre:solve", 2, 0, 2);

  private static final double TIGHT = 1e-9;
  private static final int BRANCH_AND_BOUND = 5;

  /** MOSEK 10 spells "no cut" as 1e30. */
  private static final double NO_CUT = 1e29;

  private SafeSettings() {}

  public static Options withTightTolerances(Options options) {
    Options tight = options;
    for (Option<Double> option :
        List.of(
            AccuracyOptions.FEASIBILITY,
            AccuracyOptions.BARRIER_FEASIBILITY,
            AccuracyOptions.MIP_FEASIBILITY,
            AccuracyOptions.INTEGRALITY)) {
      tight = options.isSet(option) ? tight : tight.with(option, TIGHT);
    }
    return tight;
  }

  public static Options withTightIntegrality(Options options) {
    return options.isSet(AccuracyOptions.INTEGRALITY)
        ? options
        : options.with(AccuracyOptions.INTEGRALITY, TIGHT);
  }

  public static Options withoutPresolve(Options options) {
    return options.isSet(PRESOLVE) ? options : options.with(PRESOLVE, 0);
  }

  /** For a task of the driver's own making. */
  public static Options forOwnTask(Options options, Task task) {
    return withFittingMethod(withoutObjectiveCuts(options), task);
  }

  /** Branch-and-bound gives no duals, and a simplex method takes only linear tasks. */
  public static Options withFittingMethod(Options options, Task task) {
    boolean unfit =
        options.isSet(EngineOptions.METHOD)
            && (options.get(EngineOptions.METHOD) == BRANCH_AND_BOUND || !Tasks.isLinear(task));
    for (Setting setting : nativeSettings(options)) {
      unfit |= setting.name().equalsIgnoreCase("MSK_IPAR_OPTIMIZER");
    }
    return unfit
        ? options.with(EngineOptions.METHOD, EngineOptions.METHOD.defaultValue())
        : options;
  }

  /** Whether the user has cut the objective, by an option or by MOSEK's parameter. */
  public static boolean hasObjectiveCut(Options options) {
    boolean cut =
        options.isSet(AccuracyOptions.LOWER_CUT) || options.isSet(AccuracyOptions.UPPER_CUT);
    for (Setting setting : nativeSettings(options)) {
      cut |= isCut(setting);
    }
    return cut;
  }

  /** For a task with an objective of the driver's own, to which the user's cuts do not apply. */
  public static Options withoutObjectiveCuts(Options options) {
    return hasObjectiveCut(options)
        ? options
            .with(AccuracyOptions.LOWER_CUT, Double.NEGATIVE_INFINITY)
            .with(AccuracyOptions.UPPER_CUT, Double.POSITIVE_INFINITY)
        : options;
  }

  private static boolean isCut(Setting setting) {
    try {
      return (setting.name().equalsIgnoreCase("MSK_DPAR_LOWER_OBJ_CUT")
              || setting.name().equalsIgnoreCase("MSK_DPAR_UPPER_OBJ_CUT"))
          && Math.abs(Double.parseDouble(setting.value())) < NO_CUT;
    } catch (NumberFormatException e) {
      return false; // a spelling that only MOSEK reads, such as inf
    }
  }

  private static List<Setting> nativeSettings(Options options) {
    try {
      return EngineOptions.nativeSettings(options, EngineOptions.MOSEK);
    } catch (EngineException e) {
      return List.of(); // an unreadable parameter file, which MOSEK reports and others ignore
    }
  }
}
