package mosekj.task;

/** The dual bound and the gaps of a discrete solve; NaN where unknown. */
public record Gap(double bound, double absolute, double relative) {
  public static final Gap NONE = new Gap(Double.NaN, Double.NaN, Double.NaN);
}
