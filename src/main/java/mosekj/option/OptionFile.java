package mosekj.option;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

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
      String text = decode(bytes(path, name)).replace(DOS_END_OF_FILE, ' ');
      if (text.indexOf('\0') >= 0) {
        throw unreadable(name, "it is not a text file");
      }
      Path identity = Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath();
      return new OptionFile(identity, text.lines().toList());
    } catch (NoSuchFileException e) {
      throw unreadable(name, "there is no such file");
    } catch (AccessDeniedException e) {
      throw unreadable(name, "permission is denied");
    } catch (InvalidPathException e) {
      throw unreadable(name, "this system or locale allows no such file name");
    } catch (IOException e) {
      throw unreadable(name, String.valueOf(e.getMessage()));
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

  /** Options begin with an ASCII letter, so zero bytes give away a wide encoding with no mark. */
  private static String decode(byte[] bytes) {
    int first = bytes.length < 2 ? -1 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    int second = bytes.length < 4 ? -1 : (bytes[2] & 0xff) << 8 | (bytes[3] & 0xff);
    Charset charset = UTF_8;
    if (first == 0) {
      charset = Charset.forName("UTF-32BE");
    } else if (first == 0xfffe || (first & 0xff) == 0) {
      charset = second == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    } else if (first == 0xfeff || first >> 8 == 0) {
      charset = UTF_16BE;
    }
    return new String(bytes, charset);
  }

  private static OptionException unreadable(String name, String cause) {
    return new OptionException("Cannot read the option file \"" + name + "\": " + cause + ".");
  }
}
