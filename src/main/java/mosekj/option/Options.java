package mosekj.option;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values that the user gave, immutable. */
public final class Options {
  public static final Options DEFAULTS = new Options(Map.of());

  private final Map<Option<?>, Object> values;

  private Options(Map<Option<?>, Object> values) {
    this.values = values;
  }

  @SuppressWarnings("unchecked") // with() stores only a T under an Option<T>.
  public <T> T get(Option<T> option) {
    Object value = values.get(option);
    return value == null ? option.defaultValue() : (T) value;
  }

  public boolean isSet(Option<?> option) {
    return values.containsKey(option);
  }

  /** The options that were given, in the order of their last assignment. */
  public List<Option<?>> given() {
    return List.copyOf(values.keySet());
  }

  public <T> Options with(Option<T> option, T value) {
    Map<Option<?>, Object> copy = new LinkedHashMap<>(values);
    copy.remove(option);
    copy.put(option, value);
    return new Options(copy);
  }
}
