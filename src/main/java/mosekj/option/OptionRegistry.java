package mosekj.option;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All options of the driver, found by any of their names in any letter case. */
public final class OptionRegistry {
  private final List<Option<?>> options;
  private final Map<String, Option<?>> byName = new HashMap<>(1024);
  private final List<Option<?>> families = new ArrayList<>();

  /** Throws {@link IllegalArgumentException} if two options share a name. */
  public OptionRegistry(List<Option<?>> options) {
    this.options = List.copyOf(options);
    for (Option<?> option : options) {
      register(option.name(), option);
      for (String synonym : option.synonyms()) {
        register(synonym, option);
      }
      if (option.name().endsWith("*")) {
        families.add(option);
      }
    }
  }

  private void register(String name, Option<?> option) {
    Option<?> earlier = byName.put(name.toLowerCase(Locale.ROOT), option);
    if (earlier != null && !earlier.equals(option)) {
      throw new IllegalArgumentException(
          name + " names both " + earlier.name() + " and " + option.name());
    }
  }

  public List<Option<?>> all() {
    return options;
  }

  public @Nullable Option<?> find(String name) {
    Option<?> option = byName.get(name.toLowerCase(Locale.ROOT));
    if (option != null) {
      return option;
    }
    for (Option<?> family : families) {
      if (name.regionMatches(true, 0, family.name(), 0, family.name().length() - 1)) {
        return family;
      }
    }
    return null;
  }

  /** Like {@link #find}, but an unknown name is a mistake that suggests the nearest one. */
  public Option<?> require(String name) {
    Option<?> option = find(name);
    if (option != null) {
      return option;
    }
    String nearest = Spelling.nearest(name, options);
    throw new OptionException(
        "Unknown option "
            + Values.quoted(name)
            + (nearest == null
                ? "; \"mosekj -=\" lists the options."
                : "; did you mean \"" + nearest + "\"?"));
  }

  /** Returns the options with one more assignment, or throws {@link OptionException}. */
  public Options assign(Options current, String name, String value) {
    return Values.assign(current, require(name), name, value);
  }
}
