package mosekj.ampl.tokens;

import static java.nio.charset.StandardCharsets.UTF_8;

import mosekj.ampl.NlException;

/** The letters, numbers and names of a .nl file, read through a window of its bytes. */
public abstract class Tokens {
  /** Stands for the letter after the last one. */
  public static final int END = -1;

  public static final int WINDOW = 1 << 16;

  public final Source source;
  byte[] buffer;

  /** The next byte in the buffer. */
  int at;

  /** The number of bytes in the buffer. */
  int filled;

  /** The position in the file of the buffer's first byte. */
  private long base;

  Tokens(Source source, long position) {
    this.source = source;
    this.base = position;
    this.buffer = new byte[(int) Math.min(WINDOW, source.length() + 16)];
  }

  /** The letter that starts a segment or node, the digit that starts a bound, or {@link #END}. */
  public abstract int letter();

  public abstract long integer();

  public abstract long opcode();

  /** An integer constant that takes two or four bytes in a binary file. */
  public abstract long constant(int size);

  /** A number that may be infinite, but not NaN. */
  public abstract double real();

  public abstract String name();

  public abstract String string();

  /** Insists that the letter just read stands alone. */
  public abstract void endWord();

  public abstract void endLine();

  /** Reads lines of an index below {@code limit} and a finite number into places from..to. */
  public abstract void terms(int limit, int[] index, double[] value, int from, int to);

  /** How a message names a position in the file. */
  abstract String place(long position);

  public final long position() {
    return base + at;
  }

  /** Goes on at a position where a line or token starts. */
  public void seek(long position) {
    base = position;
    at = 0;
    filled = 0;
  }

  /** An integer in 0..limit-1 that numbers an item of the given kind. */
  public final int index(int limit, String kind) {
    long index = integer();
    if (index < 0 || index >= limit) {
      throw outOfRange(index, limit, kind);
    }
    return (int) index;
  }

  /** The length of a list, which the rest of the file must be able to hold. */
  public final int count() {
    long count = integer();
    if (count < 0) {
      throw error("the count " + count + " is negative");
    }
    if (count > Math.min(source.length() - position(), HeaderReader.MAX_COUNT)) {
      throw error("a list of " + count + " items does not fit in the file; was it cut short?");
    }
    return (int) count;
  }

  public final double finiteReal() {
    double value = real();
    if (Double.isInfinite(value)) {
      throw infiniteCoefficient();
    }
    return value;
  }

  public final NlException error(String problem) {
    return errorAt(position(), problem);
  }

  public final NlException errorAt(long position, String problem) {
    return new NlException(source.name() + ", " + place(position) + ": " + problem);
  }

  final NlException cutShort() {
    return errorAt(source.length(), "the file ends too early; was it cut short?");
  }

  public final NlException missing(String what) {
    return errorAt(source.length(), "the file ends without " + what + "; was it cut short?");
  }

  final NlException notANumber() {
    return error("NaN stands where a number is needed; look for 0/0 or missing data in the model");
  }

  final NlException infiniteCoefficient() {
    return error("a linear coefficient is infinite");
  }

  final NlException outOfRange(long index, int limit, String kind) {
    String range = limit == 0 ? "the header declares none" : "they run from 0 to " + (limit - 1);
    return error(kind + " index " + index + " is out of range: " + range);
  }

  /** The error for a letter that was just read and does not belong there. */
  public final NlException unexpected(int letter, String wanted) {
    if (letter == END) {
      return cutShort();
    }
    boolean printable = letter > ' ' && letter < 127;
    String found = printable ? "'" + (char) letter + "'" : "byte 0x" + Integer.toHexString(letter);
    return errorAt(position() - 1, "expected " + wanted + ", found " + found);
  }

  /** Drops what has been read and reads on, leaving one byte spare. False at the file's end. */
  final boolean slide() {
    System.arraycopy(buffer, at, buffer, 0, filled - at);
    base += at;
    filled -= at;
    at = 0;
    int count = source.read(base + filled, buffer, filled, buffer.length - 1 - filled);
    filled += count;
    return count > 0;
  }

  /** The next bytes as text, whatever they are. */
  final String text(long length) {
    long from = position();
    if (length < 0 || length > Math.min(source.length() - from, HeaderReader.MAX_COUNT)) {
      throw error("a text of " + length + " bytes does not fit in the file; was it cut short?");
    }
    byte[] bytes = new byte[(int) length];
    source.read(from, bytes, 0, bytes.length);
    skip(bytes.length);
    return new String(bytes, UTF_8);
  }

  abstract void skip(int count);
}
