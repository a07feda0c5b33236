package mosekj.cli.answer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mosekj.cli.answer.Items.Item;
import mosekj.model.Model;
import mosekj.model.Suffix;
import mosekj.solve.report.Findings;
import mosekj.task.Gap;
import org.jspecify.annotations.Nullable;

/** Writes an answer as JSON. The summary comes first, so that a reader may stop there. */
public final class JsonAnswer {
  /** Raised only when a key goes or changes its meaning. */
  private static final int FORMAT_VERSION = 1;

  private final JsonGenerator json;
  private final Answer answer;
  private final @Nullable Items items;

  private JsonAnswer(JsonGenerator json, Answer answer) {
    this.json = json;
    this.answer = answer;
    Model model = answer.model();
    items = model == null ? null : new Items(model, answer);
  }

  public static void write(Answer answer, OutputStream stream) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(stream)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.setPrettyPrinter(new JsonLayout());
      new JsonAnswer(json, answer).writeAll();
      json.writeRaw('\n');
    }
  }

  private void writeAll() throws IOException {
    json.writeStartObject();
    json.writeNumberField("format_version", FORMAT_VERSION);
    json.writeNumberField("code", answer.solution().code());
    json.writeStringField("status", answer.status());
    json.writeStringField("message", answer.solution().message());
    findings(answer.findings());
    json.writeObjectFieldStart("times");
    for (Map.Entry<String, Double> stage : answer.seconds().entrySet()) {
      number(stage.getKey(), Math.rint(stage.getValue() * 1e6) / 1e6);
    }
    json.writeEndObject();
    ModelStats stats = answer.stats();
    if (stats != null) {
      stats(stats);
    }
    suffixes(suffixesOf(Suffix.Kind.PROBLEM), 0);
    items("objectives", Suffix.Kind.OBJECTIVE);
    items("variables", Suffix.Kind.VARIABLE);
    items("constraints", Suffix.Kind.CONSTRAINT);
    json.writeEndObject();
  }

  private void findings(@Nullable Findings findings) throws IOException {
    number("objective", findings == null ? Double.NaN : findings.objective());
    json.writeStringField(
        "engine",
        findings == null ? null : findings.engine().split(" ", 2)[0].toLowerCase(Locale.ROOT));
    json.writeStringField(
        "exactness", findings == null ? null : findings.approximated() ? "approximated" : "exact");
    number("violation", items == null ? Double.NaN : items.violation());
    Gap gap = findings == null ? Gap.NONE : findings.gap();
    if (Double.isNaN(gap.bound())) {
      json.writeNullField("gap");
      return;
    }
    json.writeObjectFieldStart("gap");
    number("absolute", gap.absolute());
    number("relative", gap.relative());
    number("bound", gap.bound());
    json.writeEndObject();
  }

  private void stats(ModelStats stats) throws IOException {
    json.writeObjectFieldStart("stats");
    json.writeObjectFieldStart("sizes");
    for (ModelStats.Size size : ModelStats.Size.values()) {
      json.writeNumberField(size.name().toLowerCase(Locale.ROOT), stats.get(size));
    }
    json.writeEndObject();
    json.writeObjectFieldStart("ranges");
    for (ModelStats.Part part : ModelStats.Part.values()) {
      json.writeFieldName(part.name().toLowerCase(Locale.ROOT));
      ModelStats.Span span = stats.get(part);
      if (span.isEmpty()) {
        json.writeNull();
      } else {
        json.writeStartObject();
        number("min", span.least());
        number("max", span.greatest());
        json.writeEndObject();
      }
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void items(String key, Suffix.Kind kind) throws IOException {
    List<Suffix> suffixes = suffixesOf(kind);
    UniqueKeys keys = new UniqueKeys();
    json.writeObjectFieldStart(key);
    for (int index = 0; items != null && index < items.count(kind); index++) {
      Item item = items.get(kind, index);
      json.writeObjectFieldStart(items.hasOwnNames() ? keys.of(item.name(), index) : item.name());
      json.writeStringField("type", item.type());
      number("value", item.value());
      if (kind != Suffix.Kind.OBJECTIVE) {
        number("lower", item.lower() == Double.NEGATIVE_INFINITY ? Double.NaN : item.lower());
        number("upper", item.upper() == Double.POSITIVE_INFINITY ? Double.NaN : item.upper());
        number("dual", item.dual());
      }
      suffixes(suffixes, index);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private List<Suffix> suffixesOf(Suffix.Kind kind) {
    return answer.solution().suffixes().stream().filter(each -> each.kind() == kind).toList();
  }

  private void suffixes(List<Suffix> suffixes, int index) throws IOException {
    json.writeObjectFieldStart("suffixes");
    for (Suffix suffix : suffixes) {
      if (index < suffix.values().length) {
        number(suffix.name(), suffix.values()[index]);
      }
    }
    json.writeEndObject();
  }

  private void number(String key, double value) throws IOException {
    json.writeFieldName(key);
    if (Double.isNaN(value)) {
      json.writeNull();
    } else {
      json.writeNumber(FileNumbers.exact(value));
    }
  }
}
