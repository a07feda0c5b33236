package mosekj.solve;

import mosekj.option.Option;

/** The options of the solution check. */
public final class CheckOptions {
  public static final Option<Integer> MODE =
      Option.integer("sol:chk:mode", 515, 0, 1023)
          .alsoNamed("solcheck", "checkmode", "chk:mode")
          .describedAs(
              """
              What the returned point is tested against. Add up:
              1 - the bounds and integrality of your variables
              2 - your rows, logical constraints, complementarity conditions and SOS sets
              4 - your rows as converted, with the engine's values for helper variables
              8 - the helper variables, rows, cones and disjunctions that conversion added
              16 - the converted objective, which rounding may have moved
              32 - the same as 1
              64 - like 2, but comparisons inside expressions get no tolerance
              128, 256 - like 4 and 8, with helper variables worked out from yours
              512 - your objective, evaluated afresh, against the value that the engine saw.
              0 turns off the check, the proof of every claim, and all further solves that they call for.""");

  public static final Option<Boolean> FAIL =
      Option.flag("sol:chk:fail", false)
          .alsoNamed("chk:fail", "checkfail")
          .describedAs(
              "Turn any violation that the solution check finds into result code 150. Otherwise"
                  + " small ones only warn, and gross ones give 151.");

  public static final Option<Double> ABSOLUTE =
      Option.real("sol:chk:feastol", 1e-6, 0, Double.POSITIVE_INFINITY)
          .alsoNamed("sol:chk:eps", "chk:eps", "chk:feastol")
          .describedAs("The solution check lets a bound, row or objective be off by this amount.");

  public static final Option<Double> RELATIVE =
      Option.real("sol:chk:feastolrel", 1e-6, 0, Double.POSITIVE_INFINITY)
          .alsoNamed("sol:chk:epsrel", "chk:epsrel", "chk:feastolrel")
          .describedAs(
              "The solution check also lets an item be off by this fraction of its largest term.");

  public static final Option<Double> INTEGRALITY =
      Option.real("sol:chk:inttol", 1e-5, 0, Double.POSITIVE_INFINITY)
          .alsoNamed("sol:chk:inteps", "sol:inteps", "chk:inttol")
          .describedAs(
              "The solution check lets an integer variable lie this far from a whole number.");

  public static final Option<Boolean> INFEASIBLE =
      Option.flag("sol:chk:infeas", false)
          .alsoNamed("chk:infeas", "checkinfeas")
          .describedAs("List the violations also of a point that is not offered as feasible.");

  public static final Option<Integer> PRECISION =
      Option.integer("sol:chk:prec", 0, 0, 1000)
          .alsoNamed("chk:prec", "chk:precision")
          .describedAs(
              "Check a copy of the point cut to this many significant digits, as AMPL's"
                  + " solution_precision will cut it. 0 keeps every digit.");

  public static final Option<Integer> DECIMALS =
      Option.integer("sol:chk:round", 100, -1000, 1000)
          .alsoNamed("chk:round", "chk:rnd")
          .describedAs(
              "Check a copy of the point rounded to this many decimal places, as AMPL's"
                  + " solution_round will round it: -1 means tens. 100 or more keeps every digit.");

  public static final Option<Boolean> REPORT_UNCERTAIN =
      Option.flag("sol:report_uncertain", true)
          .alsoNamed("report_uncertain_sol")
          .describedAs(
              "Quote the objective in the message even for a point about which the engine claims"
                  + " nothing, as after a stall.");

  private CheckOptions() {}
}
