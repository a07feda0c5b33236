package mosekj.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mosekj.ampl.NlHeader;
import mosekj.ampl.SolWriter;
import mosekj.cli.answer.Answer;
import mosekj.cli.answer.CsvAnswer;
import mosekj.cli.answer.JsonAnswer;
import mosekj.cli.console.Failures;
import mosekj.cli.options.CliOptions;
import mosekj.option.Options;
import mosekj.text.AtomicFile;
import mosekj.text.FileFaults;
import mosekj.text.PlainText;
import org.jspecify.annotations.Nullable;

/** The files of tech:writesolution. */
public final class SolutionFiles {
  private enum Format {
    JSON,
    CSV,
    SOL
  }

  private record Target(Path path, Format format) {}

  private final List<Target> targets = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> obstacles = new ArrayList<>();

  private SolutionFiles() {}

  /** Removes the files of an earlier run, and finds out which of this run's can be written. */
  public static SolutionFiles prepare(Stub stub, Options options) {
    SolutionFiles files = new SolutionFiles();
    for (String name : options.get(CliOptions.WRITE_SOLUTION)) {
      Format format = formatOf(name);
      if (format == null) {
        files.warnings.add(
            PlainText.line(name)
                + " is not written: tech:writesolution takes a name that ends in .json, .csv or"
                + " .sol");
        continue;
      }
      try {
        String clash = Outputs.otherUseOf(name, stub, options);
        if (clash != null) {
          throw new IOException(clash);
        }
        files.targets.add(new Target(cleared(Path.of(name)), format));
      } catch (IOException e) {
        files.obstacles.add(cannotWrite(name, FileFaults.reason(e) + "."));
      } catch (InvalidPathException e) {
        files.obstacles.add(Failures.badFileName(PlainText.line(name)));
      }
    }
    return files;
  }

  private static @Nullable Format formatOf(String name) {
    for (Format format : Format.values()) {
      if (name.toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
        return format;
      }
    }
    return null;
  }

  private static Path cleared(Path path) throws IOException {
    try {
      BasicFileAttributes present = Files.readAttributes(path, BasicFileAttributes.class);
      if (!present.isRegularFile()) {
        throw new IOException(
            present.isDirectory() ? "a folder has that name" : "it is not a regular file");
      }
      SolWriter.removeStale(path);
    } catch (NoSuchFileException absent) {
      // The trial below tells a missing folder from a missing file.
    }
    AtomicFile.of(path).close();
    return path;
  }

  public boolean isEmpty() {
    return targets.isEmpty();
  }

  /** One for each name whose format is unknown. */
  public List<String> warnings() {
    return warnings;
  }

  /** A sentence for each file that cannot be written. */
  public List<String> obstacles() {
    return obstacles;
  }

  /** Writes each file whole or not at all, and returns a sentence for each that failed. */
  List<String> write(NlHeader header, Answer answer) {
    List<String> losses = new ArrayList<>();
    for (Target target : targets) {
      try {
        write(target, header, answer);
      } catch (IOException e) {
        losses.add(PlainText.line(e.getMessage() + "."));
      } catch (RuntimeException | Error e) {
        losses.add(cannotWrite(target.path().toString(), Failures.describe(e)));
      }
    }
    return losses;
  }

  private static void write(Target target, NlHeader header, Answer answer) throws IOException {
    if (target.format() == Format.SOL) {
      SolWriter.write(target.path(), header, answer.solution());
      return;
    }
    try (AtomicFile draft = AtomicFile.of(target.path())) {
      if (target.format() == Format.JSON) {
        JsonAnswer.write(answer, draft.stream);
      } else {
        CsvAnswer.write(answer, draft.stream);
      }
      draft.publish();
    } catch (IOException e) {
      throw new IOException(cannotWrite(target.path().toString(), FileFaults.reason(e)), e);
    }
  }

  int count() {
    return targets.size();
  }

  private static String cannotWrite(String name, String reason) {
    return "cannot write " + PlainText.line(name) + ": " + reason;
  }
}
