package mosekj.convert.piecewise;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import mosekj.convert.ConvertOptions;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Curve;
import mosekj.convert.emit.Emitter;
import mosekj.convert.scalar.Interval;

/**
 * Replaces a whole formula in one bounded variable, such as x·sin x, by chords. That takes fewer
 * binaries than approximating its parts, and the tolerance then holds for the formula itself.
 */
public final class CurveApproximation {
  private static final int PROBES = 64;

  /** How far inside an end the function is read, if it has only a limit there. */
  private static final double INSET = 1e-12;

  private CurveApproximation() {}

  /** Succeeds if the curve is defined and within cvt:plapprox:domain between its bounds. */
  public static boolean tie(Emitter emitter, int node, Curve curve, Side side) {
    Interval range = emitter.algebra().dag().range(curve.column());
    double limit = emitter.policy().get(ConvertOptions.APPROXIMATION_DOMAIN);
    if (range.magnitude() > limit || !range.isBounded() || range.width() == 0) {
      return false;
    }
    DoubleUnaryOperator function = x -> valueOrLimit(curve, x, range);
    double size = 0;
    for (int k = 0; k <= PROBES; k++) {
      size =
          Math.max(
              size,
              Math.abs(
                  function.applyAsDouble(
                      k == PROBES ? range.upper() : range.lower() + range.width() * k / PROBES)));
    }
    double tolerance = emitter.policy().get(ConvertOptions.APPROXIMATION_TOLERANCE);
    Segments segments =
        size <= limit
            ? new Breakpoints(function, tolerance, size, range.width() / PROBES)
                .place(List.of(range))
            : null;
    if (segments == null || !Arrays.stream(segments.y()).allMatch(y -> Math.abs(y) <= limit)) {
      return false;
    }
    segments.tie(
        emitter,
        emitter.auxiliaries().column(node),
        emitter.affine(curve.column(), Side.BOTH),
        side);
    emitter.journal().approximated(node, segments.description());
    return true;
  }

  /** x·log x has a limit at 0; log x has none, which shows as a value that still moves. */
  private static double valueOrLimit(Curve curve, double x, Interval range) {
    double value = curve.applyAsDouble(x);
    if (!Double.isNaN(value) || (x != range.lower() && x != range.upper())) {
      return value;
    }
    double inset = (x == range.lower() ? INSET : -INSET) * Math.max(1, Math.abs(x));
    double near = curve.applyAsDouble(x + inset);
    return Math.abs(near - curve.applyAsDouble(x + 100 * inset)) < 1e-6 ? near : Double.NaN;
  }
}
