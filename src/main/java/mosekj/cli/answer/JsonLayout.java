package mosekj.cli.answer;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Gives each key of the two outer levels a line, so that grep and diff see one item a line. */
final class JsonLayout extends MinimalPrettyPrinter {
  private static final String[] BREAKS = {"\n", "\n  ", "\n    "};

  private int depth;

  @Override
  public void writeStartObject(JsonGenerator json) throws IOException {
    json.writeRaw('{');
    depth++;
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    if (depth < BREAKS.length) {
      json.writeRaw(BREAKS[depth]);
    }
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    json.writeRaw(depth < BREAKS.length ? BREAKS[depth] : " ");
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    if (depth < BREAKS.length && entries > 0) {
      json.writeRaw(BREAKS[depth - 1]);
    }
    depth--;
    json.writeRaw('}');
  }
}
