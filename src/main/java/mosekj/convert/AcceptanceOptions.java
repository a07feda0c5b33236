package mosekj.convert;

import java.util.List;
import mosekj.option.Option;

/** The acc: options, which say what kinds of constraint may reach the engine. */
public final class AcceptanceOptions {
  private static final String LEVELS =
      "\n0 - never; rewrite them\n1 - only where no exact rewrite exists\n2 - yes";
  private static final String AS_WRITTEN =
      " Unless you set 2 yourself, those that MOSEK refuses (nonconvex, or beside a cone) are"
          + " rewritten anyway.";

  public static final Option<Integer> EVERY =
      Option.integer("acc:_all", 2, 0, 2)
          .describedAs(
              "The level for each acc: option that you do not set, linear rows excepted. 0 yields a"
                  + " plain MILP. Setting 2 sends even nonconvex quadratics to the engine.");
  public static final Option<Integer> EXPONENTIAL_CONE = level("expcone", "exponential cones", "");
  public static final Option<Integer> POWER_CONE =
      level("powcone", "power and geometric-mean cones", " Exponential cones can stand in.");
  public static final Option<Integer> QUADRATIC_CONE =
      level("quadcone", "quadratic cones", " Rotated cones can stand in.");
  public static final Option<Integer> ROTATED_CONE =
      level("rotatedquadcone", "rotated quadratic cones", " Quadratic cones can stand in.");
  public static final Option<Integer> CONDITIONAL_EQ = conditional("eq", "==");
  public static final Option<Integer> CONDITIONAL_GE = conditional("ge", ">=");
  public static final Option<Integer> CONDITIONAL_LE = conditional("le", "<=");
  public static final Option<Integer> LINEAR_EQ = level("lineq", "linear == rows", "");
  public static final Option<Integer> LINEAR_GE = level("linge", "linear >= rows", "");
  public static final Option<Integer> LINEAR_LE = level("linle", "linear <= rows", "");
  public static final Option<Integer> LINEAR_RANGE =
      level("linrange", "linear rows with two bounds", "").alsoNamed("acc:linrng");
  public static final Option<Integer> QUADRATIC_EQ =
      level("quadeq", "quadratic == rows", AS_WRITTEN);
  public static final Option<Integer> QUADRATIC_GE =
      level("quadge", "quadratic >= rows", AS_WRITTEN);
  public static final Option<Integer> QUADRATIC_LE =
      level("quadle", "quadratic <= rows", AS_WRITTEN);
  public static final Option<Integer> QUADRATIC_RANGE =
      level("quadrange", "quadratic rows with two bounds", AS_WRITTEN).alsoNamed("acc:quadrng");

  static final List<Option<?>> ALL =
      List.of(
          EVERY,
          EXPONENTIAL_CONE,
          POWER_CONE,
          QUADRATIC_CONE,
          ROTATED_CONE,
          CONDITIONAL_EQ,
          CONDITIONAL_GE,
          CONDITIONAL_LE,
          LINEAR_EQ,
          LINEAR_GE,
          LINEAR_LE,
          LINEAR_RANGE,
          QUADRATIC_EQ,
          QUADRATIC_GE,
          QUADRATIC_LE,
          QUADRATIC_RANGE);

  private AcceptanceOptions() {}

  private static Option<Integer> conditional(String suffix, String relation) {
    return level(
            "ind" + suffix,
            "linear " + relation + " conditions inside disjunctions",
            " The rewrite is a big-M row, which needs bounds or cvt:bigM.")
        .alsoNamed("acc:indlin" + suffix);
  }

  private static Option<Integer> level(String name, String what, String remark) {
    return Option.integer("acc:" + name, 2, 0, 2)
        .describedAs("Whether the engine gets " + what + "." + remark + LEVELS);
  }
}
