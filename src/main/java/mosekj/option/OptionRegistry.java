package mosekj.option;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All options of the driver, found by any of their names in any letter case. */
public final class OptionRegistry {
  private final List<Option<?>> options = new ArrayList<>();
  private final Map<String, Option<?>> byName = new HashMap<>(1024);
  private final Map<Option<?>, List<String>> namesByOption = new HashMap<>(512);
  private final List<String> families = new ArrayList<>();
  private final Map<String, Option<?>> members = new HashMap<>();

  /**
   * An option without effect that shares a name with an earlier one gives way to it, and leaves it
   * its other names. Any other shared name throws {@link IllegalArgumentException}.
   */
  public OptionRegistry(List<Option<?>> declared) {
    for (Option<?> option : declared) {
      List<String> names = new ArrayList<>(option.synonyms());
      names.add(0, option.name());
      Option<?> holder = holderOf(option, names);
      List<String> held = namesByOption.get(holder);
      if (held == null) {
        held = new ArrayList<>();
        namesByOption.put(holder, held);
        options.add(holder);
      }
      for (String name : names) {
        Option<?> earlier = byName.putIfAbsent(name.toLowerCase(Locale.ROOT), holder);
        if (earlier == null || (earlier.equals(holder) && !held.contains(name))) {
          held.add(name);
          if (name.endsWith("*")) {
            families.add(name);
          }
        }
      }
    }
  }

  private Option<?> holderOf(Option<?> option, List<String> names) {
    for (String name : names) {
      Option<?> earlier = byName.get(name.toLowerCase(Locale.ROOT));
      if (earlier != null && option.hasEffect()) {
        throw new IllegalArgumentException(
            name + " names both " + earlier.name() + " and " + option.name());
      }
      if (earlier != null) {
        return earlier;
      }
    }
    return option;
  }

  public List<Option<?>> all() {
    return List.copyOf(options);
  }

  /** The option's main name, then its synonyms. */
  public List<String> namesOf(Option<?> option) {
    return List.copyOf(namesByOption.getOrDefault(option, List.of()));
  }

  public @Nullable Option<?> find(String name) {
    Option<?> option = byName.get(name.toLowerCase(Locale.ROOT));
    if (option != null && !name.endsWith("*")) {
      return option;
    }
    for (String family : families) {
      if (name.regionMatches(true, 0, family, 0, family.length() - 1)) {
        Option<?> whole = byName.get(family.toLowerCase(Locale.ROOT));
        return whole != null && whole.hasEffect() ? member(whole, name) : whole;
      }
    }
    return null;
  }

  private synchronized Option<?> member(Option<?> family, String name) {
    Option<?> fresh = family.member(name);
    Option<?> earlier = members.putIfAbsent(fresh.name(), fresh);
    return earlier == null ? fresh : earlier;
  }

  /** Like {@link #find}, but an unknown name is a mistake that suggests the nearest one. */
  public Option<?> require(String name) {
    Option<?> option = find(name);
    if (option != null) {
      return option;
    }
    if (name.startsWith("-")) {
      throw new OptionException(
          ValueParser.quoted(name)
              + " is not an option: options are written name=value, and \"mosekj --help\" lists the"
              + " flags.");
    }
    String nearest = Spelling.nearest(name, this);
    throw new OptionException(
        "Unknown option "
            + ValueParser.quoted(name)
            + (nearest == null
                ? "; \"mosekj -=\" lists the options."
                : "; did you mean \"" + nearest + "\"?"));
  }

  /** Returns the options with one more assignment, or throws {@link OptionException}. */
  public Options assign(Options current, String name, String value) {
    return ValueParser.assign(current, require(name), name, value);
  }
}
