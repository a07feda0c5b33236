package mosekj.task;

/** The dual bound and the gaps of a discrete solve; NaN where unknown. */
public record Gap(double bound, double absolute, double relative) {
  public static final Gap NONE = new Gap(Double.NaN, Double.NaN, Double.NaN);

  /** The gaps between an incumbent's value, NaN if there is none, and a bound. */
  public static Gap between(double value, double bound) {
    double absolute = Math.abs(value - bound);
    return Double.isFinite(bound)
        ? new Gap(bound, absolute, absolute / Math.max(1e-10, Math.abs(value)))
        : NONE;
  }
}
