package mosekj.ampl.tokens;

import mosekj.text.Encodings;

/** The bytes of a .nl file, which can be read from any position, by several threads at once. */
public interface Source extends AutoCloseable {
  /** What messages call the file. */
  String name();

  long length();

  /** Reads as many of the wanted bytes as there are, and returns their number. */
  int read(long position, byte[] into, int offset, int wanted);

  @Override
  void close();

  /** The same file, with UTF-16 or UTF-32 text seen as UTF-8. */
  static Source decoded(Source file) {
    byte[] first = new byte[4];
    var encoding = Encodings.wide(first, file.read(0, first, 0, first.length));
    if (encoding == null) {
      return file;
    }
    try (file) {
      return MemorySource.recode(file, encoding);
    }
  }
}
