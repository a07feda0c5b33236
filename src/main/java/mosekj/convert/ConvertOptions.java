package mosekj.convert;

import java.util.ArrayList;
import java.util.List;
import mosekj.option.Option;

/** The cvt: options, which steer how a model becomes a task. */
public final class ConvertOptions {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  public static final Option<Double> BIG_M =
      Option.real("cvt:bigM", -1, -1, INFINITY)
          .alsoNamed("cvt:mip:bigM")
          .defaultShownAs("none")
          .describedAs(
              "Stands in for a missing bound when a condition becomes a big-M row; 0 or less means"
                  + " refuse instead. Too small a value cuts off solutions, and one near"
                  + " 1/mip:inttol lets conditions leak.");
  public static final Option<Integer> DEFINED_VARIABLES =
      Option.integer("cvt:dvelim", 2, 0, 2)
          .alsoNamed("dvelim")
          .describedAs(
              """
              Which defined variables are replaced by their bodies. One is replaced anyway if \
              keeping it would hide an exact form.
              0 - none; each gets a column
              1 - those with a single use
              2 - all, except long bodies with several uses""");
  public static final Option<Boolean> EXPONENTIAL_CONES =
      Option.flag("cvt:expcones", true)
          .alsoNamed("expcones")
          .describedAs("Look for exponential cones. If off, exp and log become piecewise-linear.");
  public static final Option<Boolean> POWER_CONES =
      Option.flag("cvt:powcones", true)
          .alsoNamed("powcones")
          .describedAs(
              "Look for power and geometric-mean cones. If off, such powers become"
                  + " piecewise-linear.");
  public static final Option<Double> STRICTNESS =
      Option.real("cvt:mip:eps", 1e-4, 0, INFINITY)
          .alsoNamed("cvt:cmp:eps", "cmp:eps")
          .describedAs(
              "The margin that makes a comparison of continuous values strict: x < 5, and the"
                  + " negation of x >= 5, both become x <= 5 - eps. Integer values need none.");
  public static final Option<Double> EXPANSION_LIMIT =
      Option.real("cvt:multoutcard", 1e9, 0, INFINITY)
          .alsoNamed("multoutcard")
          .describedAs(
              "The most terms into which a square of a linear expression is multiplied out; past"
                  + " that, the expression gets a column of its own. When unset, it gets one"
                  + " wherever multiplying out would lose digits or fill the matrix.");
  public static final Option<Double> CONVEXITY_TOLERANCE =
      Option.real("cvt:psdtol", 1e-4, 0, 1)
          .describedAs(
              "A quadratic that becomes convex when its squares grow by at most this share, as a"
                  + " rounded covariance matrix does, is solved as that convex one. The message"
                  + " says what this can change. 0 takes every quadratic as it is written.");
  public static final Option<Double> APPROXIMATION_DOMAIN =
      Option.real("cvt:plapprox:domain", 1e6, 0, INFINITY)
          .alsoNamed("plapprox:domain", "plapproxdomain")
          .describedAs(
              "Stands in for each bound that a nonconvex term lacks; it never replaces one that the"
                  + " model has. An answer that rests on it is not called optimal. A file with linear"
                  + " pieces uses it for the factors of a product only if you set it.");
  public static final Option<Double> APPROXIMATION_TOLERANCE =
      Option.real("cvt:plapprox:reltol", 0.01, 0, INFINITY)
          .alsoNamed("plapprox:reltol", "plapproxreltol")
          .describedAs(
              "The relative gap within which the optimum of a nonconvex model is proved, unless you"
                  + " set mip:gap. In a file, how far linear pieces may be from their function:"
                  + " relative to its value, or absolute where that is below 1.");
  public static final Option<Boolean> SIMPLIFY =
      Option.flag("cvt:pre:all", true)
          .describedAs(
              "If off, so are cvt:pre:eqbinary, eqresult, ineqresult, ineqrhs and unnest, and big-M rows stay as they are.");
  public static final Option<Integer> COUNT_DIRECTION =
      Option.integer("cvt:pre:ctx2count", 7, 0, 7)
          .alsoNamed("ctx2count")
          .describedAs(
              """
              Where counted conditions are enforced only in the direction that the model needs, \
              rather than both ways. Add up:
              1 - count, atleast, atmost, exactly
              2 - numberof a constant
              4 - numberof a variable""");
  public static final Option<Boolean> INEQUALITY_DIRECTION =
      Option.flag("cvt:pre:ctx2ineq", true)
          .alsoNamed("ctx2ineq")
          .describedAs(
              "Tie an inequality to its truth value only in the direction that the model needs. If"
                  + " off, each one inside a logical expression gets a binary, tied both ways.");
  public static final Option<Boolean> BINARY_EQUALITIES =
      Option.flag("cvt:pre:eqbinary", true)
          .describedAs("Use a binary variable b itself as the truth value of b == 1 or b == 0.");
  public static final Option<Boolean> DECIDE_EQUALITIES =
      Option.flag("cvt:pre:eqresult", true)
          .describedAs("Replace an == condition by true or false where bounds settle it.");
  public static final Option<Boolean> DECIDE_INEQUALITIES =
      Option.flag("cvt:pre:ineqresult", true)
          .describedAs("Replace an inequality condition by true or false where bounds settle it.");
  public static final Option<Boolean> ROUND_INEQUALITIES =
      Option.flag("cvt:pre:ineqrhs", true)
          .describedAs("Round the constant of an inequality condition over integer values.");
  public static final Option<Integer> UNNEST =
      Option.integer("cvt:pre:unnest", 7, 0, 31)
          .alsoNamed("cvt:unnest", "cvt:pre:inline", "cvt:inline")
          .describedAs(
              """
              What is written in place, rather than through a helper column. Add up:
              1 - an and within an and, an or within an or
              2 - linear expressions in cones and conditions
              4 - the quadratic part of a row
              8, 16 - accepted, without effect""");
  public static final Option<Integer> PRODUCTS =
      Option.integer("cvt:prod", 7, 0, 7)
          .alsoNamed("cvt:pre:prod")
          .describedAs(
              """
              How nonconvex products of integer values are taken apart. Add up:
              1 - expand the factor of smallest range first (2 and 4 imply this)
              2 - treat two binaries as a conjunction
              4 - treat three or more binaries as a conjunction""");
  public static final Option<Boolean> TWO_PASSES =
      Option.flag("cvt:qp2passes", true)
          .alsoNamed("cvt:qp2pass", "qp2passes", "qp2pass")
          .describedAs("Has no effect: both values read quadratic sums the same way.");
  public static final Option<Boolean> QUADRATIC_ROWS =
      Option.flag("cvt:quadcon", true)
          .alsoNamed("passquadcon")
          .describedAs(
              "Let rows keep quadratic terms. Off is short for 0 in acc:quadeq, quadge, quadle and"
                  + " quadrange: convex terms become cones, and others are linearized.");
  public static final Option<Boolean> QUADRATIC_OBJECTIVE =
      Option.flag("cvt:quadobj", true)
          .alsoNamed("passquadobj")
          .describedAs(
              "Let the objective keep quadratic terms. If off, they move to a row or a cone.");
  public static final Option<Integer> SECOND_ORDER_CONES =
      Option.integer("cvt:socp", 2, 0, 2)
          .alsoNamed("socpmode", "socp")
          .describedAs(
              """
              Where to look for second-order cones.
              0 - nowhere
              1 - in roots, quotients and the like, but not in quadratic rows
              2 - also in quadratic rows, such as x^2 + y^2 <= t^2""");
  public static final Option<Integer> CONES_AS_QUADRATICS =
      Option.integer("cvt:socp2qc", 1, 0, 2)
          .alsoNamed("socp2qcmode", "socp2qc")
          .describedAs(
              """
              When second-order cones are written as quadratic rows. Most such rows are \
              nonconvex as functions, and MOSEK refuses those.
              0 - never
              1 - if there is no other cone, and some quadratic cannot become a cone
              2 - always""");
  public static final Option<Boolean> SOS =
      Option.flag("cvt:sos", true)
          .alsoNamed("sos")
          .describedAs(
              "Enforce special ordered sets. Variables with the same .sosno form one, of type 1 if"
                  + " it is positive and type 2 if negative, in the order of .ref.");
  public static final Option<Boolean> PIECEWISE_SOS =
      Option.flag("cvt:sos2", false)
          .alsoNamed("sos2")
          .describedAs(
              "Also enforce the type 2 sets in .sos and .sosref, which AMPL adds when it linearizes"
                  + " a piecewise-linear term. The model is complete without them.");
  public static final Option<Integer> UNARY_NEGATIONS =
      Option.integer("cvt:uenc:negctx:max", 1, 0, Integer.MAX_VALUE)
          .alsoNamed("uenc:negctx:max", "uenc:negctx")
          .describedAs(
              "An integer variable gets one binary per value if the model may need it to differ"
                  + " from more than this many constants.");
  public static final Option<Double> UNARY_RATIO =
      Option.real("cvt:uenc:ratio", 0, 0, INFINITY)
          .alsoNamed("uenc:ratio")
          .describedAs(
              "An integer variable gets one binary per value if it has fewer values than this ratio"
                  + " times the number of constants that it is compared with by ==.");

  public static final List<Option<?>> ALL = all();

  private ConvertOptions() {}

  private static List<Option<?>> all() {
    List<Option<?>> all = new ArrayList<>(AcceptanceOptions.ALL);
    all.addAll(
        List.of(
            BIG_M,
            DEFINED_VARIABLES,
            EXPONENTIAL_CONES,
            POWER_CONES,
            STRICTNESS,
            EXPANSION_LIMIT,
            CONVEXITY_TOLERANCE,
            APPROXIMATION_DOMAIN,
            APPROXIMATION_TOLERANCE,
            SIMPLIFY,
            COUNT_DIRECTION,
            INEQUALITY_DIRECTION,
            BINARY_EQUALITIES,
            DECIDE_EQUALITIES,
            DECIDE_INEQUALITIES,
            ROUND_INEQUALITIES,
            UNNEST,
            PRODUCTS,
            TWO_PASSES,
            QUADRATIC_ROWS,
            QUADRATIC_OBJECTIVE,
            SECOND_ORDER_CONES,
            CONES_AS_QUADRATICS,
            SOS,
            PIECEWISE_SOS,
            UNARY_NEGATIONS,
            UNARY_RATIO));
    return List.copyOf(all);
  }
}
