package mosekj.ampl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Op;
import mosekj.text.Encodings;
import mosekj.text.FileFaults;
import org.jspecify.annotations.Nullable;

/** Reads the .col and .row files, which hold one name a line. */
public final class NameFiles {
  private static final long MAX_LENGTH = 1L << 30;

  private final Consumer<String> warnings;

  private NameFiles(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /**
   * The names beside a stub, which is the path of the .nl file without its ending. A missing file
   * gives no names; one that is unreadable or does not fit the model gives none and a warning.
   */
  public static Names read(Path stub, Model model, Consumer<String> warnings) {
    var files = new NameFiles(warnings);
    int rows = model.rows().count();
    int constraints = rows + model.logicals().length;
    int all = constraints + model.objectives().size();
    Path columnFile = find(stub, ".col");
    Path rowFile = find(stub, ".row");
    int columns = model.columns().count();
    List<String> variables =
        columnFile == null
            ? List.of()
            : files.load(columnFile, columns, defined(model), "variables");
    List<String> others =
        rowFile == null ? List.of() : files.load(rowFile, all, 0, "constraints and objectives");
    if (others.isEmpty()) {
      return new Names(variables, others, others, others);
    }
    return new Names(
        variables,
        others.subList(0, rows),
        others.subList(rows, constraints),
        others.subList(constraints, all));
  }

  private static @Nullable Path find(Path stub, String ending) {
    Path usual = Path.of(stub + ending);
    Path capitals = Path.of(stub + ending.toUpperCase(Locale.ROOT));
    return Files.exists(usual) ? usual : Files.exists(capitals) ? capitals : null;
  }

  /** The names of the defined variables may follow those of the others. */
  private static int defined(Model model) {
    int count = 0;
    for (int node = 0; node < model.graph().size(); node++) {
      count += model.graph().op(node) == Op.DEFINED ? 1 : 0;
    }
    return count;
  }

  private List<String> load(Path file, int expected, int optional, String items) {
    try {
      if (Files.size(file) > MAX_LENGTH) {
        return ignore(file, "it is larger than 1 GB");
      }
      var names = new NameList(decode(file, Files.readAllBytes(file)));
      if (names.size() != expected && names.size() != expected + optional) {
        return ignore(
            file, "it has " + names.size() + " names, but the model has " + expected + " " + items);
      }
      return names.subList(0, expected);
    } catch (IOException e) {
      return ignore(file, "it cannot be read: " + FileFaults.reason(e));
    }
  }

  private List<String> ignore(Path file, String reason) {
    warnings.accept(file + " is ignored: " + reason);
    return List.of();
  }

  private String decode(Path file, byte[] bytes) {
    Charset wide = Encodings.wide(bytes, bytes.length);
    String text = new String(bytes, wide == null ? UTF_8 : wide);
    if (wide != null || text.indexOf('\ufffd') < 0 || isUtf8(bytes)) {
      return text;
    }
    warnings.accept(file + " is not UTF-8, and was read as Windows-1252; names may look wrong");
    return new String(bytes, Charset.forName("windows-1252"));
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
