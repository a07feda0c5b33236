package mosekj.cli.corpus;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mosekj.cli.console.RunException;
import mosekj.cli.options.CliOptions;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.solve.SolveOptions;

/** What the solver's options mean for a run of many models. */
public final class CorpusOptions {
  private static final double USUAL_TIMEOUT = 600;

  /** lim:time leaves out reading, converting and checking. */
  private static final double SPARE_SECONDS = 60;

  private static final List<String> WRITERS =
      List.of(
          "tech:logfile",
          "tech:optionnativewrite",
          "tech:writegraph",
          "tech:writemodel",
          "tech:writemodelonly",
          "tech:writesolution");

  private CorpusOptions() {}

  /** The hard limit, unless the user gives one. It lets a model stop by lim:time first. */
  public static double timeout(Options options) {
    double limit = options.get(SolveOptions.TIME_LIMIT);
    return limit >= 0 && Double.isFinite(limit) ? 2 * limit + SPARE_SECONDS : USUAL_TIMEOUT;
  }

  public static void requireFit(Options options) {
    for (Option<?> option : options.given()) {
      if (WRITERS.contains(option.name()) && !options.get(option).equals(option.defaultValue())) {
        throw new RunException(
            "--corpus does not take "
                + option.name()
                + ", since every model would write the same file. Remove it from the command line,"
                + " the option file or the variable, such as mosek_options, that sets it.");
      }
    }
    String file = options.get(CliOptions.OPTION_FILE);
    if (!file.isEmpty() && !Files.isRegularFile(Path.of(file))) {
      throw new RunException(
          "each model's process reads the option file again, so "
              + file
              + " must be a plain file.");
    }
  }
}
