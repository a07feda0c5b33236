package mosekj.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a text file from its first bytes. */
public final class Encodings {
  private Encodings() {}

  /** The text of a file that is in a {@link #wide} encoding, or else in UTF-8. */
  public static String decode(byte[] bytes) {
    Charset wide = wide(bytes, bytes.length);
    return new String(bytes, wide == null ? StandardCharsets.UTF_8 : wide);
  }

  /**
   * UTF-16 or UTF-32, known by a byte-order mark or by the zeros in a first character that is
   * ASCII; otherwise null. Decoding leaves a mark in place as U+FEFF, or drops it.
   */
  public static @Nullable Charset wide(byte[] bytes, int length) {
    if (length < 2) {
      return null;
    }
    int first = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    int second = length < 4 ? -1 : (bytes[2] & 0xff) << 8 | (bytes[3] & 0xff);
    if (first == 0xfffe || (bytes[0] > 0 && bytes[1] == 0)) {
      return second == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    if (first == 0) {
      return second == 0 ? null : Charset.forName("UTF-32BE");
    }
    return first == 0xfeff || bytes[0] == 0 ? StandardCharsets.UTF_16BE : null;
  }

  /** The number of leading bytes that are UTF-8 byte-order marks. */
  public static int markLength(byte[] bytes, int length) {
    int at = 0;
    while (at + 3 <= length
        && bytes[at] == (byte) 0xef
        && bytes[at + 1] == (byte) 0xbb
        && bytes[at + 2] == (byte) 0xbf) {
      at += 3;
    }
    return at;
  }
}
