package mosekj.convert.transform.elastic;

import mosekj.option.Option;

/** The options that ask for a feasibility relaxation, and weigh its violations. */
public final class ElasticOptions {
  public static final Option<Integer> MODE =
      Option.integer("alg:feasrelax", 0, 0, 6)
          .alsoNamed("feasrelax")
          .describedAs(
              """
              If the model is infeasible, let rows and bounds give way as little as possible. The \
              result code is then 1, and the message and suffix .feasrelax say what moved.
              0 - off
              1 - minimize the weighted sum of the violations
              2 - minimize the weighted sum of their squares
              3 - minimize their weighted count
              4, 5, 6 - as 1, 2, 3, then optimize the objective among the least violations.""");

  public static final Option<Double> LOWER = weight("lbpen", "a variable's lower bound");
  public static final Option<Double> UPPER = weight("ubpen", "a variable's upper bound");
  public static final Option<Double> ROW = weight("rhspen", "a row");

  private ElasticOptions() {}

  private static Option<Double> weight(String name, String item) {
    return Option.real("alg:" + name, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
        .alsoNamed(name)
        .describedAs(
            "Under alg:feasrelax, the weight of violating "
                + item
                + " whose suffix ."
                + name
                + " is 0 or unset. A negative weight forbids the violation, and 0 makes it free.");
  }
}
