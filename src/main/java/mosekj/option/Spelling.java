package mosekj.option;

import java.util.Locale;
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
    double cost = edits(wanted, name);
    cost = Math.min(cost, edits(wanted, name.substring(name.lastIndexOf(':') + 1)) + 0.5);
    if (wanted.length() >= SHORTEST_FRAGMENT && name.contains(wanted)) {
      cost = Math.min(cost, 2 + 0.01 * name.length());
    }
    return cost;
  }

  /** The fewest insertions, deletions, replacements and swaps of neighbours from a to b. */
  private static int edits(String a, String b) {
    int[][] table = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        table[i][j] = i == 0 || j == 0 ? i + j : lastEdit(table, a, i, b, j);
      }
    }
    return table[a.length()][b.length()];
  }

  private static int lastEdit(int[][] table, String a, int i, String b, int j) {
    int replace = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    int least = Math.min(replace, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
    boolean swapped =
        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
    return swapped ? Math.min(least, table[i - 2][j - 2] + 1) : least;
  }
}
