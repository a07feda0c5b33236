package mosekj.engine.clarabel;

/** The cones of a {@link ConicForm}, with coordinates in the order that tasks use. */
enum FormCone {
  /** (a): a = 0. */
  ZERO,
  /** (a): a ≥ 0. */
  NONNEGATIVE,
  /** (a, z): a ≥ ‖z‖. */
  QUADRATIC,
  /** (a, b, z): 2ab ≥ ‖z‖², a, b ≥ 0. */
  ROTATED,
  /** (a, b, c): a ≥ b exp(c/b), a, b ≥ 0. */
  EXPONENTIAL,
  /** (a, b, c): a^α b^(1-α) ≥ |c|, a, b ≥ 0. */
  POWER;

  boolean isLinear() {
    return this == ZERO || this == NONNEGATIVE;
  }

  /** Whether v[from .. to] is in the cone, once each entry may change by that relative slack. */
  boolean contains(double[] v, int from, int to, double alpha, double slack) {
    double a = v[from];
    double room = 1 + slack;
    return switch (this) {
      case ZERO -> a == 0;
      case NONNEGATIVE -> a >= 0;
      case QUADRATIC -> room * a >= norm(v, from + 1, to);
      case ROTATED ->
          a >= 0
              && v[from + 1] >= 0
              && room * Math.sqrt(2 * a * v[from + 1]) >= norm(v, from + 2, to);
      case EXPONENTIAL -> inExponential(a, v[from + 1], v[from + 2], slack);
      case POWER -> inPower(room * a, room * v[from + 1], v[from + 2], alpha);
    };
  }

  /** The same for the dual cone. */
  boolean dualContains(double[] v, int from, int to, double alpha, double slack) {
    double room = 1 + slack;
    return switch (this) {
      case ZERO -> true;
      case NONNEGATIVE, QUADRATIC, ROTATED -> contains(v, from, to, alpha, slack);
      case EXPONENTIAL -> inExponential(Math.E * v[from], -v[from + 2], -v[from + 1], slack);
      case POWER ->
          inPower(room * v[from] / alpha, room * v[from + 1] / (1 - alpha), v[from + 2], alpha);
    };
  }

  private static boolean inExponential(double a, double b, double c, double slack) {
    return a >= 0 && b >= 0 && c - slack * (Math.abs(c) + b) <= (b == 0 ? 0 : b * Math.log(a / b));
  }

  private static boolean inPower(double a, double b, double c, double alpha) {
    return a >= 0 && b >= 0 && Math.pow(a, alpha) * Math.pow(b, 1 - alpha) >= Math.abs(c);
  }

  static double norm(double[] v, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += v[i] * v[i];
    }
    return Math.sqrt(sum);
  }
}
