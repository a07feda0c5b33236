package mosekj.text;

/** How far a typed word is from the one that was meant. */
public final class Edits {
  private Edits() {}

  /** The fewest insertions, deletions, replacements and swaps of neighbours from a to b. */
  public static int between(String a, String b) {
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
