package mosekj.ampl;

import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mosekj.ampl.sol.SolMessage;
import mosekj.ampl.sol.SolText;
import mosekj.model.Solution;
import mosekj.model.Suffix;
import mosekj.text.AtomicFile;
import mosekj.text.FileFaults;

/** Writes a .sol file as text, in the form that AMPL, Pyomo and JuMP all read. */
public final class SolWriter {
  /** Readers need at least three options. */
  private static final int[] USUAL_OPTIONS = {1, 1, 0};

  private static final int REAL_SUFFIX = 4;

  private final SolText out;
  private final NlHeader header;
  private final Solution solution;

  private SolWriter(OutputStream stream, NlHeader header, Solution solution) {
    this.out = new SolText(stream);
    this.header = header;
    this.solution = solution;
  }

  /**
   * Writes the whole file under another name and then renames it. After a failure there is neither
   * a part of it nor an older answer at the path.
   *
   * @throws IOException with a message for the user
   */
  public static void write(Path path, NlHeader header, Solution solution) throws IOException {
    try (var draft = AtomicFile.of(path)) {
      new SolWriter(draft.stream, header, solution).writeAll();
      draft.publish();
    } catch (IOException e) {
      var failure = new IOException("cannot write " + path + ": " + FileFaults.reason(e), e);
      try {
        removeStale(path);
      } catch (IOException stale) {
        throw new IOException(failure.getMessage() + "; " + stale.getMessage(), failure);
      }
      throw failure;
    }
  }

  /**
   * Removes the answer of an earlier run, so that it cannot be taken for this run's, however this
   * run ends. In a read-only folder the file is emptied.
   *
   * @throws IOException with a message for the user, if the old answer is still there
   */
  public static void removeStale(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return;
    }
    try {
      Files.deleteIfExists(path);
    } catch (IOException undeletable) {
      try {
        Files.newOutputStream(path, WRITE, TRUNCATE_EXISTING).close();
      } catch (IOException e) {
        throw new IOException(
            path + " is from an earlier run and cannot be removed: " + FileFaults.reason(e), e);
      }
    }
  }

  private void writeAll() throws IOException {
    for (String line : SolMessage.lines(solution.message())) {
      out.text(line).endLine();
    }
    out.endLine();
    writeOptionsAndSizes();
    out.lines(solution.dual());
    out.lines(solution.primal());
    out.text("objno ").integer(objectiveIndex()).blank().integer(solution.code()).endLine();
    // Pyomo loses every suffix after a table that it was not asked for.
    writeSuffixes(false);
    writeSuffixes(true);
    out.flush();
  }

  private void writeOptionsAndSizes() throws IOException {
    boolean echo = header.options().length >= USUAL_OPTIONS.length;
    int[] options = echo ? header.options() : USUAL_OPTIONS;
    boolean hasTolerance = options[1] == 3;
    out.text("Options").endLine();
    out.integer(options.length + (hasTolerance ? 2L : 0L)).endLine();
    for (int option : options) {
      out.integer(option).endLine();
    }
    out.integer(header.rows()).endLine();
    out.integer(solution.dual().length).endLine();
    out.integer(header.variables()).endLine();
    out.integer(solution.primal().length).endLine();
    if (hasTolerance) {
      out.real(Double.isNaN(header.boundTolerance()) ? 0 : header.boundTolerance()).endLine();
    }
  }

  /** JuMP insists on index 0, and would hide the message of a failure behind an assertion. */
  private int objectiveIndex() {
    boolean failed = solution.code() >= ResultCode.FAILURE && header.objectives() > 0;
    return failed ? Math.max(solution.objective(), 0) : solution.objective();
  }

  private void writeSuffixes(boolean withTable) throws IOException {
    for (Suffix.Kind kind : Suffix.Kind.values()) {
      for (Suffix suffix : solution.suffixes()) {
        if (suffix.kind() == kind && suffix.table().isBlank() != withTable) {
          writeSuffix(suffix);
        }
      }
    }
  }

  private void writeSuffix(Suffix suffix) throws IOException {
    double[] values = suffix.values();
    int count = 0;
    for (double value : values) {
      count += value != 0 ? 1 : 0;
    }
    List<String> table = tableLines(suffix.table());
    String tableText = String.join("\n", table);
    out.text("suffix ").integer(suffix.kind().ordinal() + (suffix.real() ? REAL_SUFFIX : 0L));
    out.blank().integer(count).blank().integer(SolText.length(suffix.name()) + 1L);
    out.blank().integer(table.isEmpty() ? 0 : SolText.length(tableText) + 1L);
    out.blank().integer(table.size()).endLine();
    out.text(suffix.name()).endLine();
    if (!table.isEmpty()) {
      out.text(tableText).endLine();
    }
    for (int index = 0; index < values.length; index++) {
      if (values[index] != 0) {
        out.integer(index).blank();
        out.real(suffix.real() ? values[index] : (double) Math.round(values[index])).endLine();
      }
    }
  }

  /** A blank line in a table stops Pyomo. */
  private static List<String> tableLines(String table) {
    List<String> lines = new ArrayList<>();
    for (String line : table.split("\n", -1)) {
      if (!line.isBlank()) {
        lines.add(line.strip());
      }
    }
    return lines;
  }
}
