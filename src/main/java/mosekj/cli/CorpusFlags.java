package mosekj.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import mosekj.cli.console.Failures;
import mosekj.cli.console.RunException;
import mosekj.cli.corpus.CorpusFiles;
import mosekj.cli.corpus.CorpusOptions;
import mosekj.cli.corpus.CorpusRequest;
import mosekj.cli.corpus.CorpusRun;
import mosekj.cli.corpus.run.JavaCommand;
import mosekj.cli.corpus.run.ModelProcess;
import mosekj.cli.process.ProcessContext;
import mosekj.option.OptionException;
import mosekj.option.OptionRegistry;
import mosekj.option.Secrets;
import mosekj.text.PlainText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/** The command line of --corpus, whose flags take values. */
final class CorpusFlags {
  static final String CORPUS = "--corpus";
  static final String SYNOPSIS = "mosekj --corpus PATH... [flags] [name=value ...]";

  private static final double USUAL_TOLERANCE = 1e-6;
  private static final String FOOTER =
      """

      The exit status is 0 if nothing got worse, and 1 otherwise. Without a baseline,
      a model fails if it crashes, is killed, or has a code in 150-159 or 500-599.

      Example: mosekj --corpus models --save baseline.json
               mosekj --corpus models --compare baseline.json --html report.html""";

  private final ProcessContext surroundings;
  private final CommandSpec spec = CommandSpec.create().name("mosekj");
  private final OptionSpec save =
      flag("--save", "FILE", "write the answers as a baseline, in JSON");
  private final OptionSpec compare =
      flag("--compare", "FILE", "list what changed since that baseline");
  private final OptionSpec junit =
      flag("--junit", "FILE", "write JUnit's XML, one test case a model");
  private final OptionSpec html =
      flag("--html", "FILE", "write a page with a table and a plot of times");
  private final OptionSpec jobs = flag("--jobs", "N", "solve N models at a time (default 1)");
  private final OptionSpec timeout =
      flag(
          "--timeout",
          "SECONDS",
          "kill a model's process after this time (default 600; with lim:time, twice that plus 60)");
  private final OptionSpec tolerance =
      flag(
          "--tolerance",
          "X",
          "the share of its size by which an objective may change (default 1e-6)");
  private final OptionSpec help =
      OptionSpec.builder("-?", "-h", "--help").description("show this help").build();
  private final PositionalParamSpec words =
      PositionalParamSpec.builder().type(String[].class).arity("0..*").hidden(true).build();

  CorpusFlags(ProcessContext surroundings) {
    this.surroundings = surroundings;
    spec.addOption(OptionSpec.builder(CORPUS).hidden(true).build());
    spec.addOption(help).addPositional(words);
    spec.parser().posixClusteredShortOptionsAllowed(false).expandAtFiles(false);
    spec.usageMessage()
        .customSynopsis(SYNOPSIS)
        .description("Solves every .nl file under the paths, each in a process of its own.", "")
        .sortOptions(false);
  }

  static boolean areMeant(List<String> commandLine) {
    return commandLine.stream().takeWhile(word -> !word.equals("--")).anyMatch(CORPUS::equals);
  }

  boolean declares(String flag) {
    return spec.optionsMap().containsKey(flag.split("=", 2)[0]);
  }

  /** Returns the exit status. */
  int run(List<String> commandLine) {
    try {
      if (Boolean.getBoolean(Driver.AFTER_CRASH)) {
        // Windows' launchers start a JVM again that died. That must not repeat the whole run.
        throw new RunException("the run on the corpus ended before its time.");
      }
      CommandLine parser = new CommandLine(spec);
      if (parser.parseArgs(commandLine.toArray(String[]::new)).hasMatchedOption(help)) {
        surroundings.screen().print((parser.getUsageMessage(Ansi.OFF) + FOOTER).lines().toList());
        return 0;
      }
      return new CorpusRun(request(), surroundings).run();
    } catch (ParameterException e) {
      return refuse(complaint(e) + "; \"mosekj --corpus --help\" lists the flags.");
    } catch (RunException | OptionException | InvalidPathException e) {
      return refuse(Failures.describe(e));
    }
  }

  private int refuse(String reason) {
    surroundings.screen().error("Error: " + PlainText.line(new Secrets().hide(reason)));
    return 1;
  }

  private static String complaint(ParameterException e) {
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
      return "--corpus has no flag " + unmatched.getUnmatched().get(0);
    }
    if (e instanceof CommandLine.MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec flag) {
      return flag.longestName() + " needs a value";
    }
    if (e instanceof CommandLine.OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec flag) {
      return flag.longestName() + " is given twice";
    }
    return String.valueOf(e.getMessage());
  }

  private CorpusRequest request() {
    List<Path> paths = new ArrayList<>();
    List<String> assignments = new ArrayList<>();
    OptionRegistry registry = Catalogue.registry();
    String[] given = words.getValue();
    for (String word : given == null ? new String[0] : given) {
      boolean option = word.contains("=") || registry.find(word) != null || !assignments.isEmpty();
      if (word.isEmpty()) {
        throw new RunException("an argument is empty. Is a variable of the shell not set?");
      } else if (option && !holdsModels(word)) {
        assignments.add(word);
      } else {
        paths.add(Path.of(word));
      }
    }
    Settings settings = new Settings(assignments, false, surroundings.environment());
    settings.requireNoMistake();
    CorpusOptions.requireFit(settings.options());
    if (paths.isEmpty()) {
      throw new RunException("name a folder or a .nl file: " + SYNOPSIS);
    }
    settings.warnings().forEach(warning -> surroundings.screen().error("Warning: " + warning));
    double seconds =
        number(timeout, CorpusOptions.timeout(settings.options()), "a number above 0", x -> x > 0);
    return new CorpusRequest(
        paths,
        new CorpusFiles(file(compare), file(save), file(junit), file(html)),
        new ModelProcess(new JavaCommand(Main.class), assignments, seconds),
        (int) number(jobs, 1, "an integer from 1 up", x -> x >= 1 && x == Math.rint(x)),
        number(tolerance, USUAL_TOLERANCE, "a number from 0 to 1", x -> x >= 0 && x <= 1),
        settings.echo().stream().map(line -> line.strip().replaceFirst(" = ", "=")).toList());
  }

  /** A folder or a model may be called "n=5", or follow the options. */
  private static boolean holdsModels(String word) {
    try {
      Path path = Path.of(word);
      return Files.isDirectory(path) || (word.endsWith(".nl") && Files.exists(path));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static @Nullable Path file(OptionSpec flag) {
    String name = flag.getValue();
    if (name != null && name.isEmpty()) {
      throw new RunException(flag.longestName() + " needs the name of a file.");
    }
    return name == null ? null : Path.of(name);
  }

  private static double number(OptionSpec flag, double usual, String kind, DoublePredicate fits) {
    String text = flag.getValue();
    if (text == null) {
      return usual;
    }
    // Java alone would take "1d" for 1.
    if (text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        && fits.test(Double.parseDouble(text))) {
      return Double.parseDouble(text);
    }
    throw new RunException(
        flag.longestName() + " takes " + kind + "; \"" + text + "\" will not do.");
  }

  private OptionSpec flag(String name, String value, String description) {
    OptionSpec flag =
        OptionSpec.builder(name)
            .type(String.class)
            .paramLabel(value)
            .description(description)
            .build();
    spec.addOption(flag);
    return flag;
  }
}
