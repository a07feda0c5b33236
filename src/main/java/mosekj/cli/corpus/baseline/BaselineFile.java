package mosekj.cli.corpus.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import mosekj.cli.console.RunException;
import mosekj.cli.console.Version;
import mosekj.text.FileFaults;

/**
 * A baseline as JSON; docs/corpus.md has the format. Readers pass over members that they do not
 * know, so a new member needs no new version.
 */
public final class BaselineFile {
  private static final int FORMAT = 1;

  private BaselineFile() {}

  public static Baseline read(Path file) {
    try {
      return from(JsonMembers.read(file, Set.of()), file);
    } catch (JsonMembers.Damage e) {
      throw unusable(file, e.getMessage() + ". Restore it, or make a new one with --save");
    } catch (IOException e) {
      throw unusable(file, FileFaults.reason(e) + (Files.exists(file) ? "" : ". --save makes one"));
    }
  }

  private static Baseline from(JsonMembers top, Path file) {
    int format =
        top.has("format_version") ? top.integer("format_version", 1, Integer.MAX_VALUE) : 0;
    if (format > FORMAT) {
      throw unusable(
          file,
          "it has format version %s, and %s reads up to %s. Install a later mosekj"
              .formatted(format, Version.TITLE, FORMAT));
    }
    if (format == 0 || !top.has("models")) {
      throw unusable(file, "it lacks \"format_version\" or \"models\", so --save did not write it");
    }
    JsonMembers entries = top.object("models");
    SortedMap<String, ModelAnswer> models = new TreeMap<>();
    for (String key : entries.names()) {
      JsonMembers entry = entries.object(key);
      models.put(key, ModelAnswer.from(entry, fateOf(entry), entry.number("bound"), ""));
    }
    return new Baseline(top.texts("options"), models);
  }

  /** The status says more than the code only where there was no answer. */
  private static Fate fateOf(JsonMembers entry) {
    Fate fate = Fate.of(ModelAnswer.codeIn(entry));
    for (Fate silent : Set.of(Fate.CRASH, Fate.TIMEOUT)) {
      if (fate == Fate.FAILURE && entry.text("status").equals(silent.word())) {
        return silent;
      }
    }
    return fate;
  }

  private static RunException unusable(Path file, String reason) {
    return new RunException("cannot read the baseline " + file + ": " + reason + ".");
  }

  /** The same bytes on every system. */
  public static byte[] bytes(Baseline baseline) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JsonMembers.JSON.createGenerator(text)) {
      json.setPrettyPrinter(layout());
      json.writeStartObject();
      json.writeNumberField("format_version", FORMAT);
      json.writeStringField("mosekj", Version.NUMBER);
      json.writeFieldName("options");
      json.writeArray(baseline.options().toArray(String[]::new), 0, baseline.options().size());
      json.writeObjectFieldStart("models");
      for (Map.Entry<String, ModelAnswer> model : baseline.models().entrySet()) {
        json.writeFieldName(model.getKey());
        write(json, model.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (text + "\n").getBytes(UTF_8);
  }

  private static DefaultPrettyPrinter layout() {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    return new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n"));
  }

  private static void write(JsonGenerator json, ModelAnswer answer) throws IOException {
    json.writeStartObject();
    json.writeNumberField("code", answer.code());
    json.writeStringField("status", answer.fate().word());
    number(json, "objective", answer.objective());
    number(json, "bound", answer.bound());
    number(json, "violation", answer.violation());
    text(json, "exactness", answer.exactness());
    text(json, "engine", answer.engine());
    // Times differ in every run. On one line, they leave the rest of a diff readable.
    ModelAnswer.Seconds times = answer.times();
    json.writeFieldName("times");
    json.writeRawValue(
        "{\"read\": %s, \"convert\": %s, \"solve\": %s, \"total\": %s}"
            .formatted(
                rounded(times.read()),
                rounded(times.convert()),
                rounded(times.solve()),
                rounded(times.total())));
    json.writeEndObject();
  }

  private static void number(JsonGenerator json, String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(name, value);
    } else {
      json.writeNullField(name);
    }
  }

  private static void text(JsonGenerator json, String name, String value) throws IOException {
    json.writeStringField(name, value.isEmpty() ? null : value);
  }

  private static String rounded(double seconds) {
    return Double.isFinite(seconds)
        ? BigDecimal.valueOf(seconds).setScale(3, RoundingMode.HALF_EVEN).toPlainString()
        : "null";
  }
}
