package mosekj.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import mosekj.text.FileFaults;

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
    requireWholeDraft();
    try {
      copyTo(Files.newOutputStream(target), gzip);
    } catch (IOException e) {
      throw failure(target, e);
    }
  }

  /** A draft that has no room for one more byte was cut short, whatever the engine said. */
  private void requireWholeDraft() {
    try (RandomAccessFile file = new RandomAccessFile(draft.toFile(), "rw")) {
      long length = file.length();
      file.seek(length);
      file.write(0);
      file.setLength(length);
    } catch (IOException e) {
      throw new EngineException(
          "cannot write "
              + target
              + ", which is prepared in "
              + draft.getParent()
              + ": "
              + FileFaults.reason(e));
    }
  }

  /** Half a model could be read as a whole one, so none stays behind. */
  private void copyTo(OutputStream file, boolean gzip) throws IOException {
    try (file;
        OutputStream out = gzip ? new GZIPOutputStream(file) : file) {
      Files.copy(draft, out);
    } catch (IOException e) {
      if (Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
        Files.deleteIfExists(target);
      }
      throw e;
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
    return new EngineException("cannot write " + target + ": " + FileFaults.reason(e));
  }
}
