package mosekj.convert.factorable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import mosekj.convert.analysis.Side;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static Formula power(double exponent) {
    return Formula.of(new Univariate(Op.POWER, exponent));
  }

  @ParameterizedTest
  @CsvSource({
    "EXP, 0, -3, 3",
    "LOG, 0, 0.1, 9",
    "SIN, 0, -7, 7",
    "COS, 0, -7, 7",
    "TAN, 0, -1.3, 1.3",
    "ASIN, 0, -0.9, 0.9",
    "ACOS, 0, -0.9, 0.9",
    "ATAN, 0, -4, 4",
    "SINH, 0, -3, 3",
    "COSH, 0, -3, 3",
    "TANH, 0, -3, 3",
    "ASINH, 0, -4, 4",
    "ACOSH, 0, 1.1, 6",
    "ATANH, 0, -0.9, 0.9",
    "LOGISTIC, 0, -5, 5",
    "SIGNPOW, 2.7, -3, 3",
    "SIGNPOW, 0.4, -3, -0.1",
    "POWER, 3, -2, 2",
    "POWER, -2, -3, -0.2",
    "POWER, 0.37, 0.1, 8"
  })
  void derivativesMatchDifferencesAndLieInTheirRanges(
      Op op, double parameter, double from, double to) {
    Formula f = Formula.of(new Univariate(op, parameter));
    Random random = new Random(op.ordinal());
    double step = 1e-6;
    for (int trial = 0; trial < 50; trial++) {
      Interval part = Interval.between(random.nextDouble(from, to), random.nextDouble(from, to));
      double x = random.nextDouble(part.lower(), part.upper());
      double slope = (f.value(x + step) - f.value(x - step)) / (2 * step);
      double bend = (f.slope(x + step) - f.slope(x - step)) / (2 * step);
      assertThat(f.slope(x)).isCloseTo(slope, within(1e-6 * (1 + Math.abs(slope))));
      double exactBend = f.over(new Interval(x, x)).bend().lower();
      assertThat(exactBend).isCloseTo(bend, within(1e-6 * (1 + Math.abs(bend))));
      Jet jet = f.over(part);
      assertThat(f.value(x)).isBetween(jet.value().lower(), jet.value().upper());
      assertThat(f.slope(x)).isBetween(jet.slope().lower(), jet.slope().upper());
      assertThat(exactBend).isBetween(jet.bend().lower(), jet.bend().upper());
      Interval near = f.preimage(new Interval(from, to), new Interval(f.value(x), f.value(x)));
      assertThat(x).isBetween(near.lower() - 1e-12, near.upper() + 1e-12);
    }
  }

  @Test
  void twoConvexSidesOfAPoleAreNotConvex() {
    assertThat(power(-2).isConvex(new Interval(0, 3), Side.ABOVE)).isTrue();
    assertThat(power(-2).isConvex(new Interval(-1, 3), Side.ABOVE)).isFalse();
  }

  @Test
  void aPolynomialIsConvexOnlyIfItsWholeBendIsPositive() {
    assertThat(quartic(1.6).isConvex(Interval.ALL, Side.ABOVE)).isTrue();
    assertThat(quartic(1.4).isConvex(Interval.ALL, Side.ABOVE)).isFalse();
    assertThat(quartic(1.4).isConvex(new Interval(0.7, 1e9), Side.ABOVE)).isTrue();
  }

  /** x⁴ - 2x³ + c·x², which is convex from c = 1.5. */
  private static Formula quartic(double c) {
    return new Formula(
        List.of(
            new Operation.Call(new Univariate(Op.POWER, 4), 0),
            new Operation.Call(new Univariate(Op.POWER, 3), 0),
            new Operation.Call(new Univariate(Op.POWER, 2), 0),
            new Operation.Sum(0, new int[] {1, 2, 3}, new double[] {1, -2, c})));
  }

  @Test
  void aPreimageBoundsAFreeArgument() {
    Interval roots = power(2).preimage(Interval.ALL, new Interval(-1, 6.25));
    assertThat(roots.lower()).isCloseTo(-2.5, within(1e-6));
    assertThat(roots.upper()).isCloseTo(2.5, within(1e-6));
    assertThat(power(2).preimage(Interval.ALL, new Interval(-3, -1)).isEmpty()).isTrue();
  }
}
