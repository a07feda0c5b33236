package mosekj.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A file to export a task to, as its name describes it.
 *
 * @param format the extension that names the format, in lower case with its dot
 * @param compression ".gz", ".zst" or empty
 */
public record ModelFile(Path path, String format, String compression) {
  public static final List<String> MOSEK_FORMATS =
      List.of(".lp", ".mps", ".ptf", ".opf", ".cbf", ".task", ".jtask");

  public static ModelFile of(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    String compression = name.endsWith(".gz") ? ".gz" : name.endsWith(".zst") ? ".zst" : "";
    String plain = name.substring(0, name.length() - compression.length());
    int dot = plain.lastIndexOf('.');
    return new ModelFile(path, dot < 0 ? "" : plain.substring(dot), compression);
  }

  /** This file if its format is known; otherwise, with a warning, the same file as MPS. */
  public ModelFile orMps(String engine, List<String> known, Monitor monitor) {
    if (known.contains(format)) {
      return this;
    }
    monitor.warn(
        path
            + " has an extension that "
            + engine
            + " does not know, so it is written in MPS format. Known extensions: "
            + String.join(" ", known)
            + ", each also followed by .gz.");
    return new ModelFile(path, ".mps", compression);
  }

  public boolean isGzip() {
    return compression.equals(".gz");
  }
}
