package mosekj.cli.corpus;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import mosekj.cli.console.RunException;
import mosekj.text.AtomicFile;
import mosekj.text.FileFaults;
import org.jspecify.annotations.Nullable;

/** The files of the flags with these names; null where a flag is not given. */
public record CorpusFiles(
    @Nullable Path compare, @Nullable Path save, @Nullable Path junit, @Nullable Path html) {

  /** Spares the user a long run whose results could not be kept. Makes missing folders. */
  void requireWritable() {
    List<Path> taken = new ArrayList<>(Stream.of(compare, save).filter(Objects::nonNull).toList());
    for (Path report : Stream.of(junit, html).filter(Objects::nonNull).toList()) {
      if (taken.stream().anyMatch(other -> isSame(other, report))) {
        throw cannotWrite(report, "another flag names the same file");
      }
      taken.add(report);
    }
    Stream.of(save, junit, html).filter(Objects::nonNull).forEach(CorpusFiles::probe);
  }

  boolean savesOverCompared() {
    return save != null && compare != null && isSame(save, compare);
  }

  /** The file appears whole or not at all. A link stays a link, and a device a device. */
  static void write(Path file, byte[] content) {
    try {
      if (isDevice(file)) {
        Files.write(file, content);
        return;
      }
      try (AtomicFile draft = AtomicFile.of(resolved(file))) {
        draft.stream.write(content);
        draft.publish();
      }
    } catch (IOException e) {
      throw cannotWrite(file, FileFaults.reason(e));
    }
  }

  private static void probe(Path file) {
    if (Files.isDirectory(file)) {
      throw cannotWrite(file, "a folder has that name");
    }
    if (ModelSearch.isModel(file)) {
      throw cannotWrite(file, "that is the name of a model");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw cannotWrite(file, "it is read-only");
    }
    try {
      if (!isDevice(file)) {
        Path target = resolved(file);
        Files.createDirectories(target.resolveSibling(""));
        AtomicFile.of(target).close();
      }
    } catch (FileAlreadyExistsException e) {
      throw cannotWrite(file, e.getFile() + " is not a folder");
    } catch (IOException e) {
      throw cannotWrite(file, FileFaults.reason(e));
    }
  }

  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  private static boolean isSame(Path one, Path other) {
    return !isDevice(one) && resolved(one).equals(resolved(other));
  }

  /** Absolute and without links, as far as it exists. */
  private static Path resolved(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException absent) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : resolved(parent).resolve(absolute.getFileName());
    }
  }

  private static RunException cannotWrite(Path file, String reason) {
    return new RunException("cannot write " + file + ": " + reason + ".");
  }
}
