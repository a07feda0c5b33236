package mosekj.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** A file that is written beside its target, and either takes the target's place or vanishes. */
public final class AtomicFile implements AutoCloseable {
  public final OutputStream stream;
  private final Path target;
  private final Path path;

  private AtomicFile(Path target, Path path) throws IOException {
    this.target = target;
    this.path = path;
    stream = Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
  }

  /** Files.createTempFile would start a secure random generator, and hide the file from others. */
  public static AtomicFile of(Path target) throws IOException {
    for (long number = System.nanoTime(); ; number++) {
      try {
        return new AtomicFile(target, target.resolveSibling(".mosekj-" + number + ".tmp"));
      } catch (FileAlreadyExistsException e) {
        // Another run has this name; try the next.
      }
    }
  }

  public void publish() throws IOException {
    stream.close();
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try {
      stream.close();
    } finally {
      Files.deleteIfExists(path);
    }
  }
}
