package mosekj.engine.parameters;

import java.util.ArrayList;
import java.util.List;
import mosekj.engine.EngineOptions;
import mosekj.engine.Setting;
import mosekj.option.Option;

/**
 * An option that only sets engine parameters. An engine with no counterpart ignores it.
 *
 * <p>A counterpart may list one word for each of the option's values, from the least upwards; the
 * last word serves all greater values, and an empty one leaves the engine's default. Without words
 * the number itself is passed on.
 */
public final class Parameter {
  private static final List<String> ALL_ENGINES =
      List.of(EngineOptions.MOSEK, EngineOptions.HIGHS, EngineOptions.CLARABEL, EngineOptions.SCIP);

  private record Counterpart(
      String engine, String name, List<String> words, double least, double greatest) {}

  private final Option<?> option;
  private final List<Counterpart> counterparts = new ArrayList<>();

  private Parameter(Option<?> option) {
    this.option = option;
  }

  static Parameter parameter(Option<?> option, String help, String... synonyms) {
    return new Parameter(option.alsoNamed(synonyms).describedAs(help));
  }

  /** An integer option for which -1 leaves the matter to the engine. */
  public static Option<Integer> count(String name, String meaningOfDefault) {
    return Option.integer(name, -1, -1, Integer.MAX_VALUE).defaultShownAs(meaningOfDefault);
  }

  Parameter mosek(String name, String... words) {
    return add(EngineOptions.MOSEK, name, words);
  }

  Parameter highs(String name, String... words) {
    return add(EngineOptions.HIGHS, name, words);
  }

  Parameter clarabel(String name, String... words) {
    return add(EngineOptions.CLARABEL, name, words);
  }

  Parameter scip(String name, String... words) {
    return add(EngineOptions.SCIP, name, words);
  }

  /**
   * The range of the last counterpart, if narrower than the option's; it gets the nearest value.
   */
  Parameter within(double least, double greatest) {
    Counterpart last = counterparts.remove(counterparts.size() - 1);
    counterparts.add(new Counterpart(last.engine(), last.name(), last.words(), least, greatest));
    return this;
  }

  public Option<?> option() {
    return option;
  }

  public List<String> names(String engine) {
    List<String> names = new ArrayList<>();
    for (Counterpart counterpart : counterparts) {
      if (counterpart.engine().equals(engine)) {
        names.add(counterpart.name());
      }
    }
    return names;
  }

  public List<Setting> settings(String engine, Object value) {
    List<Setting> settings = new ArrayList<>();
    for (Counterpart counterpart : counterparts) {
      String word = counterpart.engine().equals(engine) ? spell(counterpart, value) : "";
      if (!word.isEmpty()) {
        settings.add(new Setting(counterpart.name(), word, "option " + option.name()));
      }
    }
    return settings;
  }

  private String spell(Counterpart counterpart, Object value) {
    if (value instanceof Double real) {
      return Double.toString(Math.max(counterpart.least(), Math.min(real, counterpart.greatest())));
    }
    int number = value instanceof Boolean flag ? (flag ? 1 : 0) : (Integer) value;
    List<String> words = counterpart.words();
    if (!words.isEmpty()) {
      return words.get((int) Math.min(number - option.least(), words.size() - 1));
    }
    // Only MOSEK reads -1 as "automatic" throughout.
    boolean understood = number >= 0 || counterpart.engine().equals(EngineOptions.MOSEK);
    return understood
        ? Integer.toString((int) Math.min(Math.max(number, -1), counterpart.greatest()))
        : "";
  }

  private Parameter add(String engine, String name, String[] words) {
    counterparts.add(
        new Counterpart(engine, name, List.of(words), option.least(), option.greatest()));
    List<String> engines = new ArrayList<>();
    for (Counterpart counterpart : counterparts) {
      if (!engines.contains(counterpart.engine())) {
        engines.add(counterpart.engine());
      }
    }
    option.onlyOn(
        engines.containsAll(ALL_ENGINES) ? new String[0] : engines.toArray(new String[0]));
    return this;
  }
}
