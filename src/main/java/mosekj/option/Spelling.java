package mosekj.option;

import java.util.Locale;
import mosekj.text.Edits;
import org.jspecify.annotations.Nullable;

/** Finds the option name that a misspelt one most likely meant. */
final class Spelling {
  private static final int LONGEST_NAME = 60;
  private static final int SHORTEST_FRAGMENT = 3;

  private Spelling() {}

  static @Nullable String nearest(String typed, OptionRegistry registry) {
    if (typed.length() > LONGEST_NAME) {
      return null;
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    String best = null;
    double leastCost = Math.max(2, wanted.length() / 3) + 1;
    for (Option<?> option : registry.all()) {
      for (String name : registry.namesOf(option)) {
        double cost = cost(wanted, name.toLowerCase(Locale.ROOT)) + (option.hasEffect() ? 0 : 0.4);
        if (cost < leastCost && cost < wanted.length()) {
          leastCost = cost;
          best = name;
        }
      }
    }
    return best;
  }

  /** People also leave out a name's group, or cut the name short. */
  private static double cost(String wanted, String name) {
    double cost = Edits.between(wanted, name);
    cost = Math.min(cost, Edits.between(wanted, name.substring(name.lastIndexOf(':') + 1)) + 0.5);
    if (wanted.length() >= SHORTEST_FRAGMENT && name.contains(wanted)) {
      cost = Math.min(cost, 2 + 0.01 * name.length());
    }
    return cost;
  }
}
