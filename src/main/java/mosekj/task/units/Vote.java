package mosekj.task.units;

/**
 * The ways in which a number of a task says that two sizes are equal: that of a term, and that of
 * the row or variable to which it belongs. They differ in how far they are believed when the other
 * numbers disagree.
 */
enum Vote {
  /** A coefficient of a continuous variable. A small term is natural; a large one is not. */
  TERM(1, 1, 8, 3),
  /** A term of the objective, where penalties and tie-breakers are common. */
  COST(0.25, 0.25, 4, 4),
  /** A constant that terms of one sign add up to. */
  TOTAL(1, 1, Double.POSITIVE_INFINITY, 8),
  /** A constant that its terms must reach, and may far exceed. */
  DEMAND(0.5, 1, Double.POSITIVE_INFINITY, 3),
  /** A constant that terms of one sign cannot exceed, and may stay far below. */
  CAPACITY(0.5, 1, 3, 8),
  /** A constant that its terms may stay far below, or far exceed and cancel. */
  ALLOWANCE(0.25, 0.5, 3, 3),
  /** An outer bound of a variable, which may only stand for infinity. */
  CEILING(0, 0.5, 2, Double.POSITIVE_INFINITY),
  /** A bound that keeps a variable from 0, perhaps by a hair. */
  FLOOR(0, 0.5, Double.POSITIVE_INFINITY, 2),
  /** What may be a big-M, or is only a guess. */
  HINT(0, 0.5, 2, 3),
  /** A value that is known. */
  FACT(32, 32, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final double firstWeight;
  private final double weight;

  /** By how many powers of two the term may be too large, or too small, for half the weight. */
  private final double above;

  private final double below;

  Vote(double firstWeight, double weight, double above, double below) {
    this.firstWeight = firstWeight;
    this.weight = weight;
    this.above = above;
    this.below = below;
  }

  /** The weight before any size is known; 0 for a vote that then only breaks ties. */
  double firstWeight() {
    return firstWeight;
  }

  /** The weight when the term is larger than the present sizes allow by this excess. */
  double weight(double excess) {
    double ratio = excess / (excess > 0 ? above : below);
    double fading = 1 / (1 + ratio * ratio);
    // Loose bounds and big-Ms come by the thousand, so they must fade faster.
    return weight * (firstWeight == 0 ? fading * fading * fading : fading);
  }
}
