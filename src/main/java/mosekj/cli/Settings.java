package mosekj.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mosekj.cli.options.CliOptions;
import mosekj.option.Option;
import mosekj.option.OptionParser;
import mosekj.option.OptionRegistry;
import mosekj.option.Options;
import mosekj.option.Secrets;

/** The options of one run, read from the environment and then from the command line. */
final class Settings {
  private final OptionRegistry registry = Catalogue.registry();
  private final Secrets secrets = new Secrets();
  private final OptionParser parser = new OptionParser(registry, CliOptions.OPTION_FILE, secrets);
  private final Options options;

  Settings(List<String> assignments, boolean writeSol, Map<String, String> environment) {
    for (String variable : variables()) {
      parser.readVariable(variable, environment.getOrDefault(variable, ""));
    }
    parser.readWords(assignments);
    Options read = parser.options();
    int wantsol = read.get(CliOptions.WANTSOL) | CliOptions.WRITE_SOL;
    options = writeSol ? read.with(CliOptions.WANTSOL, wantsol) : read;
  }

  /** Callers name the variable after the command, which may be a link under another name. */
  private static Set<String> variables() {
    Set<String> names =
        new LinkedHashSet<>(List.of("mp_options", "mosek_options", "mosekj_options"));
    names.add(System.getProperty("mosekj.name", "mosekj") + "_options");
    return names;
  }

  OptionRegistry registry() {
    return registry;
  }

  Secrets secrets() {
    return secrets;
  }

  /** Everything that could be read, even after a mistake. */
  Options options() {
    return options;
  }

  List<String> echo() {
    return parser.echo();
  }

  void requireNoMistake() {
    parser.requireNoMistake();
  }

  /** One warning for all the options given that have no effect, or none. */
  List<String> warnings() {
    List<String> idle = new ArrayList<>();
    for (Option<?> option : options.given()) {
      if (!option.hasEffect()) {
        idle.add(option.name());
      }
    }
    String subject = idle.size() == 1 ? "this option has" : "these options have";
    return idle.isEmpty()
        ? List.of()
        : List.of(subject + " no effect in mosekj: " + String.join(", ", idle));
  }
}
