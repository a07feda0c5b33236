package mosekj.convert.family;

/** All that the rules are told of a leaf. Members of one family agree in it, leaf by leaf. */
enum LeafKind {
  FREE(-1, 1),
  NONNEGATIVE(0, 1),
  NONPOSITIVE(-1, 0),
  BINARY(0, 1);

  private final int lower;
  private final int upper;

  LeafKind(int lower, int upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** The lower bound of such a leaf that is nowhere farther from 0 than the reach. */
  double lower(double reach) {
    return lower == 0 ? 0 : -reach;
  }

  double upper(double reach) {
    return upper == 0 || this == BINARY ? upper : reach;
  }
}
