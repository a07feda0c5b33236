package mosekj.cli.corpus.run;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Copes with names whose bytes are not text in the locale's encoding. A URI keeps such bytes. */
public final class FileNames {
  private FileNames() {}

  /** The root and the names of an absolute path. One that is not text is percent-encoded. */
  public static List<String> parts(Path path) {
    List<String> parts = new ArrayList<>();
    Path rest = path;
    for (Path parent; (parent = rest.getParent()) != null; rest = parent) {
      Path name = rest.getFileName();
      parts.add(0, isText(name) ? name.toString() : lastOf(rest.toUri()));
    }
    parts.add(0, rest.toString());
    return parts;
  }

  private static String lastOf(URI uri) {
    return Path.of(uri.getRawPath()).getFileName().toString();
  }

  /** A name for the model that a command line can hold: its own, or a link in the folder. */
  static Path passable(Path model, Path folder) throws IOException {
    if (isText(model)) {
      return model;
    }
    String uri = model.toUri().toString();
    String stub = uri.substring(0, uri.lastIndexOf('.'));
    for (String extension : List.of(".col", ".row")) {
      Path names = Path.of(URI.create(stub + extension));
      if (Files.exists(names)) {
        Files.createSymbolicLink(folder.resolve("model" + extension), names);
      }
    }
    return Files.createSymbolicLink(folder.resolve("model.nl"), model);
  }

  private static boolean isText(Path path) {
    try {
      return Path.of(path.toString()).equals(path);
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
