package mosekj.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import mosekj.cli.console.Failures;
import mosekj.cli.console.Progress;
import mosekj.cli.console.RunException;
import mosekj.cli.console.Stopwatch;
import mosekj.cli.console.Version;
import mosekj.cli.process.ProcessContext;
import mosekj.cli.process.Supervisor;
import mosekj.engine.Engines;
import mosekj.engine.guard.CrashTrap;
import mosekj.option.OptionException;

/** The report of --doctor: what a run with these variables and options would find. */
final class Doctor {
  private static final long MEGABYTE = 1 << 20;

  private Doctor() {}

  static List<String> report(List<String> words, ProcessContext surroundings) {
    Map<String, String> environment = surroundings.environment();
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
    lines.addAll(diagnose(new Engines(settings.options(), environment), surroundings));
    return lines.stream().map(settings.secrets()::hide).toList();
  }

  /** A damaged library can crash as it is loaded, and a licence server can keep silent. */
  private static List<String> diagnose(Engines engines, ProcessContext surroundings) {
    CrashTrap.set();
    try {
      List<String> lines =
          new Supervisor(surroundings, new Progress(), new Stopwatch(), /* quiet= */ true)
              .run(engines::diagnose, Double.POSITIVE_INFINITY);
      return lines == null ? List.of("Interrupted before the engines were examined.") : lines;
    } catch (RunException crash) {
      throw new RunException(
          "an engine's library crashed while it was examined. Install it again.");
    } catch (ExecutionException | InterruptedException e) {
      throw new RunException(Failures.describe(e));
    }
  }
}
