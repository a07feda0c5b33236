package mosekj.option;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import mosekj.text.Encodings;
import mosekj.text.FileFaults;

/**
 * The lines of an option file, in whichever Unicode encoding and line ends it was saved.
 *
 * @param identity the same for every name of one file
 */
record OptionFile(Path identity, List<String> lines) {
  private static final int MOST_BYTES = 1 << 20;
  private static final char DOS_END_OF_FILE = 0x1a;

  static OptionFile read(String name) {
    try {
      Path path = Path.of(name);
      String text = Encodings.decode(bytes(path, name)).replace(DOS_END_OF_FILE, ' ');
      if (text.indexOf('\0') >= 0) {
        throw unreadable(name, "it is not a text file");
      }
      Path identity = Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath();
      return new OptionFile(identity, text.lines().toList());
    } catch (InvalidPathException e) {
      throw unreadable(name, "this system or locale allows no such file name");
    } catch (IOException e) {
      throw unreadable(name, FileFaults.reason(e));
    }
  }

  private static byte[] bytes(Path path, String name) throws IOException {
    if (Files.isDirectory(path)) {
      throw unreadable(name, "it is a folder");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw unreadable(name, "it is larger than 1 MB");
      }
      return bytes;
    }
  }

  private static OptionException unreadable(String name, String cause) {
    return new OptionException("Cannot read the option file \"" + name + "\": " + cause + ".");
  }
}
