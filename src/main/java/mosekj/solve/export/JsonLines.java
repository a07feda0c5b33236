package mosekj.solve.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A file with one JSON object a line. */
final class JsonLines implements Closeable {
  private final JsonGenerator json;

  JsonLines(Path file) throws IOException {
    json = new JsonFactory().createGenerator(Files.newOutputStream(file));
    json.setRootValueSeparator(null);
  }

  /** An object whose keys keep their order. */
  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int k = 0; k < keysAndValues.length; k += 2) {
      object.put((String) keysAndValues[k], keysAndValues[k + 1]);
    }
    return object;
  }

  void line(Object... keysAndValues) throws IOException {
    write(object(keysAndValues));
    json.writeRaw('\n');
  }

  private void write(Object value) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item);
      }
      json.writeEndArray();
    } else if (value instanceof Double number) {
      // JSON has no infinity; readers of these files expect the largest double.
      json.writeNumber(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, number)));
    } else if (value instanceof Integer number) {
      json.writeNumber(number.intValue());
    } else {
      json.writeString(value.toString());
    }
  }

  @Override
  public void close() throws IOException {
    json.close();
  }
}
