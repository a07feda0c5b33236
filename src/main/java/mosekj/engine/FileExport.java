package mosekj.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/**
 * A file that an engine writes under a plain temporary name, and that Java then copies to its
 * place. The libraries neither report a full disk nor agree on the encoding of file names.
 */
public final class FileExport implements AutoCloseable {
  private final Path target;
  private final Path draft;

  /** The extension, with its dot, tells the engine the format. */
  public FileExport(Path target, String extension) {
    this.target = target;
    this.draft = createDraft(target, extension);
  }

  /** The name to give to the engine. */
  public String draft() {
    return draft.toString();
  }

  public void deliver(boolean gzip) {
    try (OutputStream file = Files.newOutputStream(target);
        OutputStream out = gzip ? new GZIPOutputStream(file) : file) {
      Files.copy(draft, out);
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      draft.toFile().deleteOnExit();
    }
  }

  static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        e instanceof FileSystemException named ? named.getReason() : e.getMessage());
  }

  private static Path createDraft(Path target, String extension) {
    try {
      return Files.createTempFile("mosekj", extension);
    } catch (IOException noTemporaryFolder) {
      try {
        return Files.createTempFile(
            target.toAbsolutePath().resolveSibling(""), "mosekj", extension);
      } catch (IOException e) {
        throw failure(target, e);
      }
    }
  }

  private static EngineException failure(Path target, IOException e) {
    return new EngineException("cannot write " + target + ": " + reason(e));
  }
}
