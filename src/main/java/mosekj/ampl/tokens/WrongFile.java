package mosekj.ampl.tokens;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** Explains a file that is not a .nl file, and how to get one. */
final class WrongFile {
  private static final String FROM_AMPL =
      "in AMPL, load the model and its data, then either run \"option solver mosekj; solve;\" or"
          + " make model.nl with \"write gmodel;\"";
  private static final String FROM_SOLVER_FORMAT =
      "write one from the program that made the model (AMPL: write gmodel; Pyomo:"
          + " model.write(\"model.nl\"); JuMP: write_to_file(model, \"model.nl\"))";

  /** Each kind with the endings of its names, and a pattern found near the start of its files. */
  private enum Kind {
    ARCHIVE(
        "a compressed file",
        "gz|bz2|xz|zip|zst|7z",
        "\\A(\\x1f\\x8b|BZh|\\xfd7zXZ|PK\\x03\\x04|\\x28\\xb5\\x2f\\xfd)",
        "unpack it first"),
    SOLUTION("a solution file", "sol", "(?m)^Options\\r?$", "give the .nl file that it answers"),
    MPS("an MPS file", "mps|qps", "(?m)^(NAME|ROWS)\\b", FROM_SOLVER_FORMAT),
    LP(
        "an LP file",
        "lp",
        "(?im)\\A\\\\|^ *(min|max)(imi[sz]e)? *$|^ *subject to *$",
        FROM_SOLVER_FORMAT),
    AMPL("AMPL source", "mod|dat|run|ampl", "(?m)^ *(var|param|set|model) ", FROM_AMPL);

    final String description;
    final String endings;
    final String content;
    final String remedy;

    Kind(String description, String endings, String content, String remedy) {
      this.description = description;
      this.endings = endings;
      this.content = content;
      this.remedy = remedy;
    }

    String explain(String name) {
      return name + " looks like " + description + ", but a .nl file is needed: " + remedy;
    }
  }

  private WrongFile() {}

  /** For a path that does not exist. Callers append .nl to a stub, also to "diet.mod". */
  static String explainMissing(Path path) {
    String name = path.toString();
    String stub = name.endsWith(".nl") ? name.substring(0, name.length() - 3) : name;
    for (Kind kind : Kind.values()) {
      if (hasEnding(stub, kind)) {
        return kind.explain(stub);
      }
    }
    String missing = "cannot read " + name + ": No such file or directory";
    for (String ending : new String[] {".mod", ".mps", ".lp", ".nl.gz"}) {
      if (Files.isRegularFile(Path.of(stub + ending))) {
        return missing + ". " + explainMissing(Path.of(stub + ending));
      }
    }
    return Files.isRegularFile(Path.of(stub))
        ? missing + ". If " + stub + " is a .nl file, add .nl to its name"
        : missing;
  }

  /** For a file whose first line is not that of a .nl file. */
  static String explain(Source source) {
    byte[] first = new byte[4096];
    String start = new String(first, 0, source.read(0, first, 0, first.length), ISO_8859_1);
    if (start.isBlank()) {
      return source.name() + ", line 1: the file is empty";
    }
    for (Kind kind : Kind.values()) {
      if (hasEnding(source.name(), kind) || Pattern.compile(kind.content).matcher(start).find()) {
        return kind.explain(source.name());
      }
    }
    return source.name()
        + ", line 1: a .nl file is needed, which starts with a line such as \"g3 1 1 0\": "
        + FROM_SOLVER_FORMAT;
  }

  private static boolean hasEnding(String name, Kind kind) {
    int dot = name.lastIndexOf('.');
    return dot >= 0 && name.substring(dot + 1).toLowerCase(Locale.ROOT).matches(kind.endings);
  }
}
