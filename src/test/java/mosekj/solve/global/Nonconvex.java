package mosekj.solve.global;

import static mosekj.solve.Sketch.INF;

import mosekj.model.Op;
import mosekj.solve.Sketch;

/** Small nonconvex models whose optima are known. No transform makes any of them exact. */
final class Nonconvex {
  static final double CAMEL = -1.0316284535;

  private Nonconvex() {}

  /** The six-hump camel, with six local minima. */
  static Sketch camel(double reach) {
    Sketch s = new Sketch().real(-reach, reach).real(-reach, reach);
    int sum =
        s.op(
            Op.SUM,
            power(s, 4, 0, 2),
            power(s, -2.1, 0, 4),
            power(s, 1.0 / 3, 0, 6),
            product(s, 0, 1),
            power(s, -4, 1, 2),
            power(s, 4, 1, 4));
    return s.objective(false, sum);
  }

  /** The row sin(x) = level for x in [0, 3], with no objective yet. */
  static Sketch sine(double level) {
    Sketch s = new Sketch().real(0, 3);
    return s.curved(level, level, s.op(Op.SIN, s.x(0)));
  }

  /** min x·y + y·z + z·x on the unit sphere: -0.5 on a whole circle, which is slow to prove. */
  static Sketch circleOfOptima() {
    Sketch s = new Sketch().real(-1, 1).real(-1, 1).real(-1, 1);
    s.curved(1, 1, s.op(Op.SUM, s.square(s.x(0)), s.square(s.x(1)), s.square(s.x(2))));
    return s.objective(false, s.op(Op.SUM, product(s, 0, 1), product(s, 1, 2), product(s, 2, 0)));
  }

  /** min x² + y² + 1.9·x·y·sin(x) - 3x with x ≤ 5 + y: no term's range shows that it is bounded. */
  static Sketch productWithoutBounds() {
    Sketch s = new Sketch().real(-INF, INF).real(-INF, INF).row(-INF, 5, 1, -1);
    int wave = s.op(Op.TIMES, s.op(Op.TIMES, s.n(1.9), s.op(Op.SIN, s.x(0))), product(s, 0, 1));
    return s.objective(false, s.op(Op.SUM, s.square(s.x(0)), s.square(s.x(1)), wave), -3);
  }

  static int product(Sketch s, int left, int right) {
    return s.op(Op.TIMES, s.x(left), s.x(right));
  }

  static int power(Sketch s, double factor, int variable, double exponent) {
    return s.op(Op.TIMES, s.n(factor), s.op(Op.POWER, s.x(variable), s.n(exponent)));
  }
}
