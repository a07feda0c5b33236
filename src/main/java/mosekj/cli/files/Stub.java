package mosekj.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import mosekj.ampl.SolWriter;
import mosekj.cli.console.Failures;
import mosekj.cli.console.RunException;

/**
 * The files of one model.
 *
 * @param base the name to which .sol, .col and .row are appended
 */
public record Stub(String base, Path nl) {
  private static final String EXTENSION = ".nl";

  public static Stub of(String word) {
    try {
      if (word.endsWith(EXTENSION)) {
        return new Stub(withoutExtension(word), Path.of(word));
      }
      Path appended = Path.of(word + EXTENSION);
      if (Files.exists(appended)
          || !Files.exists(Path.of(word))
          || Files.isDirectory(Path.of(word))) {
        return new Stub(word, appended);
      }
      // The reader says what kind of file this is, if it is not a .nl.
      int dot = word.length() - EXTENSION.length();
      boolean capitals = word.regionMatches(true, dot, EXTENSION, 0, EXTENSION.length());
      return new Stub(capitals ? withoutExtension(word) : word, Path.of(word));
    } catch (InvalidPathException e) {
      throw new RunException(Failures.badFileName(word));
    }
  }

  private static String withoutExtension(String word) {
    return word.substring(0, word.length() - EXTENSION.length());
  }

  /** So that not even a killed run leaves an old answer to be taken for its own. */
  public void removeAnswer() {
    try {
      SolWriter.removeStale(file(".sol"));
    } catch (IOException e) {
      throw new RunException(String.valueOf(e.getMessage()));
    }
  }

  Path file(String extension) {
    return Path.of(base + extension);
  }
}
