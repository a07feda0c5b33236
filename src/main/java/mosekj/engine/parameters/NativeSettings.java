package mosekj.engine.parameters;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mosekj.engine.EngineException;
import mosekj.engine.Setting;
import mosekj.text.Encodings;
import mosekj.text.FileFaults;

/**
 * Parameters that the user names as the engine does. MOSEK's parameter files are read here and not
 * by MOSEK: the server that one names decides the engine, and its token must stay off the task.
 */
public final class NativeSettings {
  private static final int MOST_BYTES = 1 << 20;

  private NativeSettings() {}

  public static boolean isForMosek(String name) {
    return name.regionMatches(true, 0, "MSK_", 0, 4);
  }

  /** A parameter given as an option, whose words are read as those of other options are. */
  public static Setting ofOption(String name, String value) {
    String word = name.startsWith("MSK_IPAR_") ? value.strip().toUpperCase(Locale.ROOT) : value;
    String spelt =
        switch (name.startsWith("MSK_IPAR_") ? word : "") {
          case "TRUE", "YES", "ON" -> "MSK_ON";
          case "FALSE", "NO", "OFF" -> "MSK_OFF";
          default -> word;
        };
    return new Setting(name, spelt, "option " + name);
  }

  /** Splits "NAME VALUE" or "NAME=VALUE". */
  public static Setting parse(String assignment, String source) {
    String text = assignment.strip();
    int end = 0;
    while (end < text.length() && " \t=".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    String value = text.substring(end).strip();
    value = value.startsWith("=") ? value.substring(1).strip() : value;
    return new Setting(text.substring(0, end), unquoted(value), source);
  }

  public static List<Setting> read(String file) {
    List<Setting> settings = new ArrayList<>();
    int number = 0;
    for (String raw : file.isEmpty() ? List.<String>of() : lines(file)) {
      number++;
      Setting setting = parse(withoutComment(raw), file + ", line " + number);
      if (setting.name().equalsIgnoreCase("END")) {
        break;
      }
      if (!setting.name().isEmpty() && !setting.name().equalsIgnoreCase("BEGIN")) {
        settings.add(setting);
      }
    }
    return settings;
  }

  private static List<String> lines(String file) {
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new IOException("it is larger than 1 MB");
      }
      return Encodings.decode(bytes).replace("\uFEFF", "").lines().toList();
    } catch (IOException e) {
      throw new EngineException(
          "cannot read the parameter file " + file + ": " + FileFaults.reason(e));
    } catch (InvalidPathException e) {
      throw new EngineException("cannot read the parameter file " + file + ": " + e.getReason());
    }
  }

  private static String withoutComment(String line) {
    String text = line.strip().replace('\t', ' ');
    if (text.isEmpty() || "%#*".indexOf(text.charAt(0)) >= 0) {
      return "";
    }
    int comment = text.indexOf(" %");
    return comment < 0 || text.startsWith("MSK_SPAR_PARAM_COMMENT_SIGN")
        ? text
        : text.substring(0, comment);
  }

  private static String unquoted(String value) {
    int last = value.length() - 1;
    boolean quoted =
        last > 0 && "\"'".indexOf(value.charAt(0)) >= 0 && value.charAt(last) == value.charAt(0);
    return quoted ? value.substring(1, last) : value;
  }
}
