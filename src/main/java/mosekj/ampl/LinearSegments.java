package mosekj.ampl;

/** The segments that hold only numbers: r, b, k, J and G. Two threads may read them at once. */
final class LinearSegments {
  static final String LETTERS = "rbkKJG";

  final Bounds rowBounds;
  final Bounds variableBounds;
  final LinearParts rows;
  final Costs costs;

  private final int variables;
  private boolean sawColumnCounts;

  LinearSegments(NlHeader header) {
    rowBounds = new Bounds('r', header);
    variableBounds = new Bounds('b', header);
    rows = new LinearParts(header);
    costs = new Costs(header);
    variables = header.variables();
  }

  /** Reads the rest of a segment. The terms of a row go to the reading thread's cursor. */
  void read(int letter, Tokens tokens, LinearParts.Cursor cursor) {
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
