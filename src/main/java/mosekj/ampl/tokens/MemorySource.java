package mosekj.ampl.tokens;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import mosekj.ampl.NlException;

/** A file that had to be read whole. */
public final class MemorySource implements Source {
  private static final long MAX_RECODED = 1L << 30;

  private final String name;
  private final byte[] bytes;

  public MemorySource(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  static MemorySource recode(Source wide, Charset encoding) {
    if (wide.length() > MAX_RECODED) {
      throw new NlException(
          wide.name() + " is " + encoding + " text of more than 1 GB; save it as ASCII or UTF-8");
    }
    byte[] all = new byte[(int) wide.length()];
    int length = wide.read(0, all, 0, all.length);
    return new MemorySource(wide.name(), new String(all, 0, length, encoding).getBytes(UTF_8));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long length() {
    return bytes.length;
  }

  @Override
  public int read(long position, byte[] into, int offset, int wanted) {
    int from = (int) Math.min(position, bytes.length);
    int count = Math.min(wanted, bytes.length - from);
    System.arraycopy(bytes, from, into, offset, count);
    return count;
  }

  @Override
  public void close() {}
}
