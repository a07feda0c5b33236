package mosekj.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import mosekj.text.FileFaults;

/** Standard output or error. Unlike {@code System.out}, it remembers why a write failed. */
public final class StandardStream extends OutputStream {
  private final OutputStream target;
  private volatile String fault = "";

  public StandardStream(FileDescriptor descriptor) {
    target = new FileOutputStream(descriptor);
  }

  /** Names come from UTF-8 files whatever the locale says; only Windows' console must differ. */
  public PrintStream printer(PrintStream onWindows) {
    return File.separatorChar == '\\'
        ? onWindows
        : new PrintStream(new BufferedOutputStream(this), false, UTF_8);
  }

  /** Why output was lost; empty if none was, or if the reader had merely seen enough. */
  public String loss() {
    return fault.equals("Broken pipe") ? "" : fault;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      if (fault.isEmpty()) {
        target.write(bytes, offset, length);
      }
    } catch (IOException e) {
      fault = FileFaults.reason(e);
    }
  }
}
