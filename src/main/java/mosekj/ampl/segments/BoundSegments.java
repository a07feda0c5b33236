package mosekj.ampl.segments;

import java.util.Arrays;
import mosekj.ampl.NlHeader;
import mosekj.ampl.tokens.Tokens;

/** The r or the b segment: the bounds of all rows, or of all variables. */
final class BoundSegments {
  final double[] lower;
  final double[] upper;

  /** For each row, the variable that it complements, or -1; empty for variables. */
  final int[] complement;

  private final char letter;
  private final int variables;
  private boolean read;

  BoundSegments(char letter, NlHeader header) {
    this.letter = letter;
    variables = header.variables();
    lower = new double[letter == 'r' ? header.rows() : variables];
    upper = new double[lower.length];
    complement = new int[letter == 'r' ? lower.length : 0];
    Arrays.fill(complement, -1);
  }

  synchronized void read(Tokens tokens) {
    if (read) {
      throw tokens.error("segment " + letter + " is repeated");
    }
    read = true;
    tokens.endLine();
    for (int index = 0; index < lower.length; index++) {
      readEntry(tokens, index);
    }
  }

  void checkComplete(Tokens tokens) {
    if (!read && lower.length > 0) {
      throw tokens.missing("segment " + letter + ", which holds bounds");
    }
  }

  private void readEntry(Tokens tokens, int index) {
    int kind = tokens.letter();
    if (kind < '0' || kind > (letter == 'r' ? '5' : '4')) {
      throw tokens.unexpected(kind, "the kind of bound " + index + " in segment " + letter);
    }
    tokens.endWord();
    boolean hasLower = kind == '0' || kind == '2' || kind == '4';
    lower[index] = hasLower ? tokens.real() : Double.NEGATIVE_INFINITY;
    upper[index] =
        kind <= '1' ? tokens.real() : kind == '4' ? lower[index] : Double.POSITIVE_INFINITY;
    if (kind == '5') {
      complement[index] = complemented(tokens);
    }
    tokens.endLine();
  }

  private int complemented(Tokens tokens) {
    tokens.integer(); // Which bounds of the variable are finite; the b segment says so too.
    long number = tokens.integer();
    if (number < 1 || number > variables) {
      throw tokens.error(
          "complementary variable " + number + " is out of range: they run from 1 to " + variables);
    }
    return (int) number - 1;
  }
}
