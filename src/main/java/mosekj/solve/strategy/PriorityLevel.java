package mosekj.solve.strategy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mosekj.model.Model;
import mosekj.model.Suffix;
import mosekj.option.Option;
import mosekj.option.OptionRegistry;
import mosekj.option.Options;
import mosekj.solve.SolveException;
import mosekj.solve.SolveOptions;
import mosekj.solve.context.Notes;

/**
 * The objectives of one priority, to be added up and solved in one pass.
 *
 * @param factors for each objective, its coefficient in a sum that has the sense given
 * @param absolute how much later passes may give away
 * @param relative the same, as a fraction of the value reached
 */
record PriorityLevel(
    List<Integer> objectives,
    double[] factors,
    boolean maximize,
    double absolute,
    double relative,
    Options options) {

  private static final String OPTION_PREFIX = "option_";

  /** The levels of a model, highest priority first. */
  static List<PriorityLevel> all(
      Model model, Options options, OptionRegistry registry, Notes notes) {
    Map<Double, List<Integer>> groups = new TreeMap<>(Comparator.reverseOrder());
    for (int k = 0; k < model.objectives().size(); k++) {
      groups.computeIfAbsent(value(model, "objpriority", k), key -> new ArrayList<>()).add(k);
    }
    List<PriorityLevel> levels = new ArrayList<>();
    for (List<Integer> group : groups.values()) {
      boolean legacy = options.get(SolveOptions.MULTI_WEIGHT) == 1;
      boolean maximize = model.objectives().get(legacy ? 0 : group.get(0)).maximize();
      double[] factors = weights(model, group, notes);
      for (int k = 0; k < factors.length; k++) {
        if (!legacy && model.objectives().get(group.get(k)).maximize() != maximize) {
          factors[k] = -factors[k];
        }
      }
      levels.add(
          new PriorityLevel(
              group,
              factors,
              maximize,
              largest(model, "objabstol", group),
              largest(model, "objreltol", group),
              optionsOf(model, group, options, registry)));
    }
    return levels;
  }

  /** A .nl file cannot tell a weight of 0 from none, so a level without any counts all alike. */
  private static double[] weights(Model model, List<Integer> group, Notes notes) {
    boolean anyGiven = group.stream().anyMatch(k -> value(model, "objweight", k) != 0);
    double[] weights = new double[group.size()];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = anyGiven ? value(model, "objweight", group.get(k)) : 1;
      if (weights[k] == 0) {
        String name = model.names().objective(group.get(k));
        notes.add("Objective " + name + " does not count: its .objweight is 0 or unset.");
      }
    }
    return weights;
  }

  private static double largest(Model model, String suffix, List<Integer> group) {
    return group.stream().mapToDouble(k -> value(model, suffix, k)).reduce(0, Math::max);
  }

  private static double value(Model model, String name, int objective) {
    Suffix suffix = model.suffix(Suffix.Kind.OBJECTIVE, name);
    double value = suffix == null ? 0 : suffix.values()[objective];
    if (!Double.isFinite(value) && !(name.endsWith("tol") && value > 0)) {
      throw new SolveException(
          "Suffix ." + name + " of " + model.names().objective(objective) + " must be finite.");
    }
    return value + 0.0; // adding 0 turns -0 into 0
  }

  private static Options optionsOf(
      Model model, List<Integer> group, Options global, OptionRegistry registry) {
    Options options = global;
    for (Suffix suffix : model.suffixes()) {
      if (global.get(SolveOptions.MULTI_OPTIONS)
          && suffix.kind() == Suffix.Kind.OBJECTIVE
          && suffix.name().startsWith(OPTION_PREFIX)) {
        String name = optionName(suffix, registry);
        double value = agreed(model, suffix, group);
        if (value != 0) {
          String text =
              Double.isFinite(value)
                  ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                  : Double.toString(value);
          options = registry.assign(options, name, text);
        }
      }
    }
    return options;
  }

  /** AMPL allows no colon in a suffix, so an underscore may stand for one. */
  private static String optionName(Suffix suffix, OptionRegistry registry) {
    String given = suffix.name().substring(OPTION_PREFIX.length());
    for (String name : List.of(given, given.replace('_', ':'), given.replaceFirst("_", ":"))) {
      Option<?> option = registry.find(name);
      if (option != null) {
        return switch (option.type()) {
          case SWITCH, INTEGER, REAL -> name;
          case TEXT, CHOICE, LIST ->
              throw new SolveException(
                  "Suffix ."
                      + suffix.name()
                      + " cannot set "
                      + option.name()
                      + ", which takes text.");
        };
      }
    }
    throw new SolveException(
        "Suffix ."
            + suffix.name()
            + " names no option; obj:multi:options=0 ignores such suffixes.");
  }

  /** The value that the group's members give a suffix, or 0 if none does. */
  private static double agreed(Model model, Suffix suffix, List<Integer> group) {
    int source = group.get(0);
    for (int k : group) {
      double known = suffix.values()[source];
      if (known == 0) {
        source = k;
      } else if (suffix.values()[k] != 0 && suffix.values()[k] != known) {
        throw new SolveException(
            "Objectives "
                + model.names().objective(source)
                + " and "
                + model.names().objective(k)
                + " share a priority but disagree on ."
                + suffix.name()
                + ".");
      }
    }
    return suffix.values()[source];
  }
}
