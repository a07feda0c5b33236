package mosekj.solve.global;

import mosekj.convert.ConvertOptions;
import mosekj.engine.parameters.AccuracyOptions;
import mosekj.engine.parameters.RequestedAccuracy;
import mosekj.option.Options;
import mosekj.solve.check.Tolerance;

/**
 * How near a bound must come to the value of a point.
 *
 * @param relative a share of the smaller of the two
 * @param absolute an amount that is enough whatever their size
 */
record GapTarget(double relative, double absolute) {
  /** The gap at which an exact discrete solve stops by default. */
  static final GapTarget EXACT = new GapTarget(Tolerance.OPTIMALITY, 0);

  /** Met by any point, with or without a bound. */
  static final GapTarget ANY = new GapTarget(1, Double.POSITIVE_INFINITY);

  /** Engines' tolerances hide a smaller gap. */
  private static final double FINEST = 1e-6;

  /** What result code 0 promises. An engine's own name for mip:gap counts too. */
  static GapTarget required(Options options, RequestedAccuracy ofEngine) {
    double relative =
        options.isSet(AccuracyOptions.RELATIVE_GAP)
            ? options.get(AccuracyOptions.RELATIVE_GAP)
            : Math.max(
                options.get(ConvertOptions.APPROXIMATION_TOLERANCE),
                ofEngine.relativeGap() > EXACT.relative ? ofEngine.relativeGap() : 0);
    double absolute = Math.max(options.get(AccuracyOptions.ABSOLUTE_GAP), ofEngine.absoluteGap());
    return new GapTarget(Math.max(relative, FINEST), absolute);
  }

  /**
   * Whether the two are near enough. No bound is within a share of an optimum of 0, so it is also
   * enough that both pass for 0.
   *
   * @param noise the size of an objective that engines cannot tell from 0
   */
  boolean admits(double value, double bound, double noise) {
    double gap = Math.abs(value - bound);
    double size = value * bound > 0 ? Math.min(Math.abs(value), Math.abs(bound)) : 0;
    return gap <= absolute
        || gap <= relative * size
        || Math.max(Math.abs(value), Math.abs(bound)) <= noise;
  }
}
