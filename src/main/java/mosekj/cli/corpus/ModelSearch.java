package mosekj.cli.corpus;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import mosekj.cli.console.RunException;
import mosekj.text.FileFaults;
import mosekj.text.Words;

/**
 * The .nl files under the user's paths. All paths here are absolute, and the same however the user
 * spelt them.
 *
 * @param folders those that were searched
 * @param files those that were named one by one
 */
record ModelSearch(List<Path> folders, List<Path> files, Set<Path> models) {
  static ModelSearch under(List<Path> paths) {
    ModelSearch search = new ModelSearch(new ArrayList<>(), new ArrayList<>(), new TreeSet<>());
    for (Path path : paths) {
      try {
        search.add(path);
      } catch (IOException e) {
        throw unreadable(path, e);
      }
    }
    if (search.models.isEmpty()) {
      List<String> names = paths.stream().map(Path::toString).toList();
      throw new RunException("there is no .nl file under " + Words.some(names, 3, ", ") + ".");
    }
    return search;
  }

  static boolean isModel(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".nl");
  }

  private void add(Path path) throws IOException {
    Path real = path.toRealPath();
    if (Files.isDirectory(real)) {
      folders.add(real);
      Files.walkFileTree(
          real, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Walk(models));
    } else if (isModel(path)) {
      // A link keeps its own name, as it does when it is found in a folder.
      Path file =
          path.toAbsolutePath().resolveSibling(".").toRealPath().resolve(path.getFileName());
      files.add(file);
      models.add(file);
    } else {
      throw new RunException(path + " is neither a folder nor a .nl file.");
    }
  }

  private static RunException unreadable(Path path, IOException fault) {
    return new RunException("cannot read " + path + ": " + FileFaults.reason(fault) + ".");
  }

  private static final class Walk extends SimpleFileVisitor<Path> {
    private final Set<Path> models;

    Walk(Set<Path> models) {
      this.models = models;
    }

    /** A broken link counts too, so that it fails and is not passed over. */
    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (isModel(file)) {
        models.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException fault) {
      if (fault instanceof FileSystemLoopException) {
        return FileVisitResult.CONTINUE;
      }
      throw unreadable(file, fault);
    }
  }
}
