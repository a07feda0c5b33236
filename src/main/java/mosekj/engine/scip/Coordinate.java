package mosekj.engine.scip;

/**
 * The value scale * x + offset of one variable of a {@link ScipProblem}; constant if scale is 0.
 */
record Coordinate(int variable, double scale, double offset) {
  static Coordinate of(int variable) {
    return new Coordinate(variable, 1, 0);
  }

  static Coordinate constant(double value) {
    return new Coordinate(-1, 0, value);
  }

  boolean isConstant() {
    return scale == 0;
  }

  Coordinate times(double factor) {
    return new Coordinate(variable, scale * factor, offset * factor);
  }
}
