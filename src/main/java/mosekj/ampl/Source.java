package mosekj.ampl;

import java.nio.file.Path;

/** The bytes of a .nl file, which can be read from any position, by several threads at once. */
interface Source extends AutoCloseable {
  /** What messages call the file. */
  String name();

  long length();

  /** Reads as many of the wanted bytes as there are, and returns their number. */
  int read(long position, byte[] into, int offset, int wanted);

  @Override
  void close();

  /** Opens a file. UTF-16 and UTF-32 text is seen as UTF-8. */
  static Source open(Path path) {
    Source file = FileSource.open(path);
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
