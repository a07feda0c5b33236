package mosekj.engine.clarabel;

/**
 * A cone near a smooth part of its boundary, where it is the inequality g(s) ≥ 0 for a concave g.
 * The cone's multipliers are then λ times the gradient of g. Each g is linear in one coordinate,
 * the pivot:
 *
 * <pre>
 * quadratic    a - ‖z‖               pivot a
 * rotated      a - ‖z‖²/2b           pivot a; or the same with a and b exchanged
 * exponential  b log(a/b) - c        pivot c
 * power        a^α b^(1-α) - |c|     pivot c
 * </pre>
 *
 * @param pivot a row of the form, as are from and to
 */
record ConeBoundary(FormCone cone, int from, int to, double alpha, int pivot) {
  /** How small s'z must be, relative to its terms, for the two to count as facing each other. */
  private static final double FACING = 1e-3;

  static ConeBoundary of(ConicForm form, int k, Iterate at) {
    int from = form.start()[k];
    double[] s = at.s();
    double[] z = at.z();
    int pivot =
        switch (form.cone()[k]) {
          case ZERO, NONNEGATIVE, QUADRATIC -> from;
          case ROTATED -> s[from + 1] * z[from] >= s[from] * z[from + 1] ? from : from + 1;
          case EXPONENTIAL, POWER -> from + 2;
        };
    return new ConeBoundary(form.cone()[k], from, form.start()[k + 1], form.alpha()[k], pivot);
  }

  /** False for a cone that is slack, or whose s or z is at the apex or on a flat face. */
  boolean isTouched(Iterate at) {
    double[] s = at.s();
    double product = 0;
    for (int i = from; i < to; i++) {
      product += s[i] * at.z()[i];
    }
    double size =
        switch (cone) {
          case ZERO, NONNEGATIVE -> 0;
          case QUADRATIC, POWER -> Math.abs(s[pivot]);
          case ROTATED -> s[denominator()];
          case EXPONENTIAL -> s[from + 1];
        };
    return Math.abs(product) < FACING * multiplier(at) * size;
  }

  /** λ. */
  double multiplier(Iterate at) {
    return Math.abs(at.z()[pivot]);
  }

  /** The side of a rotated cone that is not the pivot. */
  int denominator() {
    return 2 * from + 1 - pivot;
  }

  /** Writes the gradient of g at s, times the factor, into the cone's rows of the target. */
  void gradient(double[] s, double factor, double[] target) {
    double a = s[from];
    double b = s[from + 1];
    switch (cone) {
      case ZERO, NONNEGATIVE -> throw new IllegalStateException("a linear cone is not curved");
      case QUADRATIC -> {
        target[from] = factor;
        scaleRest(s, from + 1, -factor / FormCone.norm(s, from + 1, to), target);
      }
      case ROTATED -> {
        double ratio = FormCone.norm(s, from + 2, to) / s[denominator()];
        target[pivot] = factor;
        target[denominator()] = s[denominator()] > 0 ? factor * ratio * ratio / 2 : Double.NaN;
        scaleRest(s, from + 2, -factor / s[denominator()], target);
      }
      case EXPONENTIAL -> {
        target[from] = b > 0 ? factor * b / a : Double.NaN;
        target[from + 1] = factor * (Math.log(a / b) - 1);
        target[pivot] = -factor;
      }
      case POWER -> {
        target[from] = factor * alpha * mean(s) / a;
        target[from + 1] = factor * (1 - alpha) * mean(s) / b;
        target[pivot] = -Math.copySign(factor, s[pivot]);
      }
    }
  }

  /** Moves the pivot of s as far as it takes to be in the cone. */
  void enter(double[] s) {
    switch (cone) {
      case ZERO, NONNEGATIVE -> throw new IllegalStateException("a linear cone is not curved");
      case QUADRATIC -> s[pivot] = Math.max(s[pivot], FormCone.norm(s, from + 1, to));
      case ROTATED -> {
        double norm = FormCone.norm(s, from + 2, to);
        s[pivot] = Math.max(s[pivot], norm * norm / (2 * s[denominator()]));
      }
      case EXPONENTIAL ->
          s[pivot] = Math.min(s[pivot], s[from + 1] * Math.log(s[from] / s[from + 1]));
      case POWER -> s[pivot] = Math.copySign(Math.min(Math.abs(s[pivot]), mean(s)), s[pivot]);
    }
  }

  /** Copies the cone's rows. */
  void copy(double[] source, double[] target) {
    System.arraycopy(source, from, target, from, to - from);
  }

  double mean(double[] s) {
    return Math.pow(s[from], alpha) * Math.pow(s[from + 1], 1 - alpha);
  }

  private void scaleRest(double[] s, int first, double factor, double[] target) {
    for (int i = first; i < to; i++) {
      target[i] = factor * s[i];
    }
  }
}
