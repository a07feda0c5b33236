package mosekj.cli.corpus.baseline;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mosekj.text.PlainText;
import org.jspecify.annotations.Nullable;

/** A JSON object, whose members are asked for by type. A null counts as absent. */
final class JsonMembers {
  static final JsonFactory JSON = new JsonFactory();

  private final Map<String, Object> members = new LinkedHashMap<>();
  private final int line;

  /** The content is not what was asked for. The message names the place. */
  static final class Damage extends RuntimeException {
    Damage(String message) {
      super(PlainText.line(message));
    }
  }

  private JsonMembers(int line) {
    this.line = line;
  }

  /** Reads the file's one object, in any Unicode encoding, up to a member named in stops. */
  static JsonMembers read(Path file, Set<String> stops) throws IOException {
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = JSON.createParser(in)) {
      return whole(parser, stops);
    } catch (CharConversionException e) {
      throw new Damage("it is not Unicode text");
    }
  }

  private static JsonMembers whole(JsonParser parser, Set<String> stops) throws IOException {
    try {
      JsonToken first = parser.nextToken();
      if (first != JsonToken.START_OBJECT) {
        throw new Damage(first == null ? "it is empty" : "it does not begin with {");
      }
      JsonMembers object = objectAt(parser, stops);
      if (parser.currentToken() == JsonToken.END_OBJECT && parser.nextToken() != null) {
        throw new Damage("line " + lineOf(parser) + " comes after the closing }");
      }
      return object;
    } catch (JsonEOFException e) {
      throw new Damage("it breaks off in line " + lineOf(parser));
    } catch (JsonProcessingException e) {
      // What follows the first clause is advice for programmers.
      String cause = e.getOriginalMessage().split(": | \\(", 2)[0];
      throw new Damage("line " + lineOf(parser) + " is not JSON (" + cause + ")");
    }
  }

  private static int lineOf(JsonParser parser) {
    return parser.currentLocation().getLineNr();
  }

  private static JsonMembers objectAt(JsonParser parser, Set<String> stops) throws IOException {
    JsonMembers object = new JsonMembers(lineOf(parser));
    String name;
    while ((name = parser.nextFieldName()) != null && !stops.contains(name)) {
      if (object.members.containsKey(name)) {
        throw new Damage("line " + lineOf(parser) + " has \"" + name + "\" a second time");
      }
      parser.nextToken();
      Object value = valueAt(parser);
      if (value != null) {
        object.members.put(name, value);
      }
    }
    return object;
  }

  private static @Nullable Object valueAt(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> objectAt(parser, Set.of());
      case START_ARRAY -> arrayAt(parser);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_STRING -> parser.getText();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> null;
    };
  }

  private static List<String> arrayAt(JsonParser parser) throws IOException {
    List<String> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(parser.getText());
      parser.skipChildren();
    }
    return items;
  }

  Set<String> names() {
    return members.keySet();
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  /** NaN if absent. */
  double number(String name) {
    return get(name, Double.class, "a number", Double.NaN);
  }

  /** The member must be there. */
  int integer(String name, int least, int greatest) {
    double value = number(name);
    if (!(value >= least && value <= greatest && value == Math.rint(value))) {
      String top = greatest == Integer.MAX_VALUE ? " up" : " to " + greatest;
      throw mistake(name, "an integer from " + least + top);
    }
    return (int) value;
  }

  String text(String name) {
    return get(name, String.class, "text", "");
  }

  List<String> texts(String name) {
    List<?> items = get(name, List.class, "a list", List.of());
    return items.stream().map(String::valueOf).toList();
  }

  JsonMembers object(String name) {
    return get(name, JsonMembers.class, "an object", new JsonMembers(line));
  }

  private <T> T get(String name, Class<T> type, String kind, T absent) {
    Object value = members.getOrDefault(name, absent);
    if (!type.isInstance(value)) {
      throw mistake(name, kind);
    }
    return type.cast(value);
  }

  private Damage mistake(String name, String kind) {
    return new Damage("\"" + name + "\" must be " + kind + ", in the object from line " + line);
  }
}
