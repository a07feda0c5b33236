package mosekj.ampl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes a tidy text .nl file again in one of the binary formats. */
final class BinaryForm {
  private final char format;
  private final ByteBuffer out;

  /** The last segment letter, with "s" for an integer suffix. It tells what a bare line holds. */
  private char segment;

  private BinaryForm(char format, ByteBuffer out) {
    this.format = format;
    this.out = out;
  }

  static byte[] of(String text, char format, boolean bigEndian) {
    String[] lines = text.split("\n", -1);
    lines[0] = format + lines[0].substring(1);
    lines[5] = lines[5].replaceFirst("\\d+ 1$", (bigEndian ? 2 : 1) + " 1");
    ByteBuffer out = ByteBuffer.allocate(8 * text.length());
    out.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    out.put((String.join("\n", Arrays.copyOf(lines, 10)) + "\n").getBytes(UTF_8));
    var form = new BinaryForm(format, out);
    Arrays.stream(lines, 10, lines.length - 1).forEach(form::line);
    return Arrays.copyOf(out.array(), out.position());
  }

  private void line(String line) {
    char first = line.charAt(0);
    if (Character.isLetter(first)) {
      out.put((byte) first);
      segment = first == 'S' && line.charAt(1) < '4' ? 's' : first;
      words(
          layout(first), first == 'h' ? line.substring(line.indexOf(':') + 1) : line.substring(1));
    } else if (segment == 'r' || segment == 'b') {
      out.put((byte) first);
      words(first == '5' ? "ii" : "dd", line.substring(1));
    } else {
      words(segment == 's' ? "ii" : "id", line);
    }
  }

  private String layout(char letter) {
    return switch (letter) {
      case 'n' -> "d";
      case 's' -> "2";
      case 'l' -> "4";
      case 'o' -> format == 'b' ? "4" : "2";
      case 'h' -> "t";
      case 'F' -> "iiit";
      case 'S' -> "iit";
      default -> "iii";
    };
  }

  private void words(String layout, String line) {
    String[] words = line.isBlank() ? new String[0] : line.strip().split(" ", -1);
    for (int k = 0; k < words.length; k++) {
      char type = layout.charAt(k) != 'i' ? layout.charAt(k) : format == 'h' ? '8' : '4';
      switch (type) {
        case 'd' -> out.putDouble(Double.parseDouble(words[k]));
        case '2' -> out.putShort(Short.parseShort(words[k]));
        case '4' -> out.putInt(Integer.parseInt(words[k]));
        case '8' -> out.putLong(Long.parseLong(words[k]));
        default -> out.putInt(words[k].length()).put(words[k].getBytes(UTF_8));
      }
    }
  }
}
