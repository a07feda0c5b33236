package mosekj.ampl.tokens;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import mosekj.ampl.NlException;
import mosekj.text.FileFaults;

/** Reads through small buffers. Mapping the file would count all of it as resident memory. */
public final class FileSource implements Source {
  private final String name;
  private final FileChannel channel;
  private final long length;

  private FileSource(String name, FileChannel channel) throws IOException {
    this.name = name;
    this.channel = channel;
    this.length = channel.size();
  }

  public static Source open(Path path) {
    String name = path.toString();
    try {
      if (Files.isRegularFile(path)) {
        return new FileSource(name, FileChannel.open(path));
      }
      // A pipe has no length and can be read only once.
      return new MemorySource(name, Files.readAllBytes(path));
    } catch (NoSuchFileException e) {
      throw new NlException(WrongFile.explainMissing(path), e);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public int read(long position, byte[] into, int offset, int wanted) {
    ByteBuffer target = ByteBuffer.wrap(into, offset, wanted);
    try {
      int done = 0;
      while (done < wanted && channel.read(target, position + done) > 0) {
        done = target.position() - offset;
      }
      return done;
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static NlException unreadable(String name, IOException cause) {
    return new NlException("cannot read " + name + ": " + FileFaults.reason(cause), cause);
  }
}
