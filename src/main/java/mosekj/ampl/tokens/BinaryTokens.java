package mosekj.ampl.tokens;

import mosekj.ampl.NlHeader;

/** The body of a binary .nl file, in either byte order. */
public final class BinaryTokens extends Tokens {
  private static final int TERM_SIZE = 12;

  /** The exponent of an infinity or NaN, in the upper half of a double. */
  private static final int NOT_FINITE = 0x7ff00000;

  private final int integerSize;
  private final int opcodeSize;
  private final boolean bigEndian;

  public BinaryTokens(Source source, long position, NlHeader.Format format) {
    super(source, position);
    integerSize = format.integerSize();
    opcodeSize = format.opcodeSize();
    bigEndian = format.bigEndian();
  }

  @Override
  public int letter() {
    return at < filled || slide() ? buffer[at++] & 0xff : END;
  }

  @Override
  public long integer() {
    return constant(integerSize);
  }

  @Override
  public long opcode() {
    return constant(opcodeSize);
  }

  @Override
  public long constant(int size) {
    if (at + size > filled) {
      refill(size);
    }
    int from = at;
    at += size;
    return size == 4 ? int32(from) : size == 8 ? int64(from) : int16(from);
  }

  @Override
  public double real() {
    double value = Double.longBitsToDouble(constant(8));
    if (Double.isNaN(value)) {
      at -= 8;
      throw notANumber();
    }
    return value;
  }

  @Override
  public String name() {
    return text(constant(4));
  }

  @Override
  public String string() {
    return name();
  }

  @Override
  public void endWord() {}

  @Override
  public void endLine() {}

  @Override
  public void terms(int limit, int[] index, double[] value, int from, int to) {
    int k = usualTerms(limit, index, value, from, to);
    while (k < to) {
      index[k] = index(limit, "variable");
      value[k] = finiteReal();
      k = usualTerms(limit, index, value, k + 1, to);
    }
  }

  /** Takes terms of the usual format without a call, while they are in the buffer and valid. */
  private int usualTerms(int limit, int[] index, double[] value, int from, int to) {
    if (integerSize != 4 || bigEndian) {
      return from;
    }
    byte[] b = buffer;
    int end = from + Math.min(to - from, (filled - at) / TERM_SIZE);
    int k = from;
    for (int p = at; k < end; p += TERM_SIZE, k++) {
      int column = (b[p] & 255) | (b[p + 1] & 255) << 8 | (b[p + 2] & 255) << 16 | b[p + 3] << 24;
      int low = (b[p + 4] & 255) | (b[p + 5] & 255) << 8 | (b[p + 6] & 255) << 16 | b[p + 7] << 24;
      int high =
          (b[p + 8] & 255) | (b[p + 9] & 255) << 8 | (b[p + 10] & 255) << 16 | b[p + 11] << 24;
      if (column < 0 || column >= limit || (high & NOT_FINITE) == NOT_FINITE) {
        break;
      }
      index[k] = column;
      value[k] = Double.longBitsToDouble((long) high << 32 | (low & 0xffffffffL));
    }
    at += (k - from) * TERM_SIZE;
    return k;
  }

  @Override
  String place(long position) {
    return "byte offset " + position;
  }

  @Override
  void skip(int count) {
    if (count <= filled - at) {
      at += count;
    } else {
      seek(position() + count);
    }
  }

  private void refill(int size) {
    slide();
    if (size > filled) {
      throw cutShort();
    }
  }

  private short int16(int from) {
    short value = (short) ((buffer[from] & 0xff) | buffer[from + 1] << 8);
    return bigEndian ? Short.reverseBytes(value) : value;
  }

  private int int32(int from) {
    byte[] b = buffer;
    int value =
        (b[from] & 0xff)
            | (b[from + 1] & 0xff) << 8
            | (b[from + 2] & 0xff) << 16
            | b[from + 3] << 24;
    return bigEndian ? Integer.reverseBytes(value) : value;
  }

  private long int64(int from) {
    long first = int32(from);
    long second = int32(from + 4);
    return bigEndian ? first << 32 | (second & 0xffffffffL) : second << 32 | (first & 0xffffffffL);
  }
}
