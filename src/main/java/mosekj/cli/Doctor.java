package mosekj.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mosekj.cli.console.Version;
import mosekj.engine.Engines;
import mosekj.option.OptionException;

/** The report of --doctor: what a run with these variables and options would find. */
final class Doctor {
  private static final long MEGABYTE = 1 << 20;

  private Doctor() {}

  static List<String> report(List<String> words, Map<String, String> environment) {
    List<String> assignments = words.stream().filter(word -> word.contains("=")).toList();
    Settings settings = new Settings(assignments, false, environment);
    List<String> lines = new ArrayList<>();
    lines.add(Version.line());
    lines.add(
        "Java "
            + System.getProperty("java.version")
            + " in "
            + System.getProperty("java.home")
            + ", heap limit "
            + Runtime.getRuntime().maxMemory() / MEGABYTE
            + " MB");
    lines.add(settings.echo().isEmpty() ? "Options: none set" : "Options:");
    lines.addAll(settings.echo());
    try {
      settings.requireNoMistake();
    } catch (OptionException e) {
      lines.add("This mistake would stop every run: " + e.getMessage());
    }
    lines.add("");
    lines.addAll(new Engines(settings.options(), environment).diagnose());
    return lines.stream().map(settings.secrets()::hide).toList();
  }
}
