package mosekj.engine.parameters;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static mosekj.option.Option.integer;
import static mosekj.option.Option.real;

import mosekj.option.Option;

/**
 * The engines' tolerances, gaps and cuts that the driver reads or sets too. The tables of this
 * package add their help and their counterparts.
 */
public final class AccuracyOptions {
  public static final Option<Double> FEASIBILITY =
      real("alg:feastol", 1e-6, 1e-9, POSITIVE_INFINITY);
  public static final Option<Double> DUAL_FEASIBILITY =
      real("alg:dualfeastol", 1e-6, 1e-9, POSITIVE_INFINITY);
  public static final Option<Double> BARRIER_FEASIBILITY = real("bar:pfeastol", 1e-8, 0, 1);
  public static final Option<Double> MIP_FEASIBILITY = real("mip:feastol", 1e-6, 1e-9, 1e-3);
  public static final Option<Double> INTEGRALITY =
      real("mip:inttol", 1e-5, 1e-9, POSITIVE_INFINITY);
  public static final Option<Double> RELATIVE_GAP = real("mip:gap", 1e-4, 0, POSITIVE_INFINITY);
  public static final Option<Double> ABSOLUTE_GAP = real("mip:gapabs", 0, 0, POSITIVE_INFINITY);
  public static final Option<Double> GAP_DIVISOR =
      real("mip:relgapconst", 1e-10, 1e-15, POSITIVE_INFINITY);
  public static final Option<Double> LOWER_CUT =
      real("lim:lowerobjcut", NEGATIVE_INFINITY, NEGATIVE_INFINITY, POSITIVE_INFINITY);
  public static final Option<Double> UPPER_CUT =
      real("lim:upperobjcut", POSITIVE_INFINITY, NEGATIVE_INFINITY, POSITIVE_INFINITY);
  public static final Option<Integer> SCALING = integer("pre:scale", 0, 0, 1);

  private AccuracyOptions() {}
}
