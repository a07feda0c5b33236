package mosekj.ampl.segments;

import mosekj.ampl.NlHeader;
import mosekj.ampl.tokens.Tokens;

/** The segments that hold only numbers: r, b, k, J and G. Two threads may read them at once. */
final class LinearSegments {
  static final String LETTERS = "rbkKJG";

  final BoundSegments rowBounds;
  final BoundSegments variableBounds;
  final JacobianSegments rows;
  final GradientSegments costs;

  private final int variables;
  private boolean sawColumnCounts;

  LinearSegments(NlHeader header) {
    rowBounds = new BoundSegments('r', header);
    variableBounds = new BoundSegments('b', header);
    rows = new JacobianSegments(header);
    costs = new GradientSegments(header);
    variables = header.variables();
  }

  /** Reads the rest of a segment. The terms of a row go to the reading thread's cursor. */
  void read(int letter, Tokens tokens, JacobianSegments.Cursor cursor) {
    switch (letter) {
      case 'J' -> cursor.read(tokens);
      case 'G' -> costs.read(tokens);
      case 'r' -> rowBounds.read(tokens);
      case 'b' -> variableBounds.read(tokens);
      case 'k', 'K' -> skipColumnCounts(tokens);
      default -> throw tokens.unexpected(letter, "the letter of a segment");
    }
  }

  /** The model is kept by rows, which have no use for these. */
  private synchronized void skipColumnCounts(Tokens tokens) {
    if (sawColumnCounts) {
      throw tokens.error("segment k is repeated");
    }
    sawColumnCounts = true;
    int count = tokens.count();
    if (count != Math.max(variables - 1, 0)) {
      throw tokens.error("segment k has " + count + " entries for " + variables + " variables");
    }
    tokens.endLine();
    for (int k = 0; k < count; k++) {
      tokens.integer();
      tokens.endLine();
    }
  }
}
