package mosekj.engine.parameters;

import java.util.List;
import mosekj.option.Option;
import mosekj.option.Options;

/** Options that make a further solve slower and more careful. What the user set stays. */
public final class SafeSettings {
  static final Option<Integer> PRESOLVE = Option.integer("pre:solve", 2, 0, 2);

  private static final double TIGHT = 1e-9;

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

  /** For a task with an objective of the driver's own, to which the user's cuts do not apply. */
  public static Options withoutObjectiveCuts(Options options) {
    Options uncut = options;
    for (Option<Double> cut : List.of(AccuracyOptions.LOWER_CUT, AccuracyOptions.UPPER_CUT)) {
      uncut = options.isSet(cut) ? uncut.with(cut, cut.defaultValue()) : uncut;
    }
    return uncut;
  }
}
