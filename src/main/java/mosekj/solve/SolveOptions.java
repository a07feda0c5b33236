package mosekj.solve;

import java.util.List;
import mosekj.convert.transform.RelaxIntegrality;
import mosekj.convert.transform.elastic.ElasticOptions;
import mosekj.convert.transform.geometric.LogVariables;
import mosekj.engine.units.UnitPolicy;
import mosekj.option.Option;

/** The options that steer a run and select what it returns. */
public final class SolveOptions {
  public static final Option<Double> TIME_LIMIT =
      Option.real("lim:time", -1, -1, Double.POSITIVE_INFINITY)
          .alsoNamed("timelim", "timelimit")
          .defaultShownAs("-1, no limit")
          .describedAs(
              "Wall seconds from the start of the first solve. All solves of the run share them:"
                  + " objectives in turn, a repair, the search for an infeasible subset.");

  public static final Option<Boolean> RELAX = RelaxIntegrality.OPTION;

  public static final Option<Integer> BASIS =
      Option.integer("alg:basis", 3, 0, 3)
          .alsoNamed("basis")
          .describedAs(
              """
              Exchange of a simplex basis through suffix .sstatus. Add up:
              1 - start from the statuses that come with the model
              2 - send the last statuses back.""");

  public static final Option<Integer> START =
      Option.integer("alg:start", 1, 0, 3)
          .alsoNamed("warmstart")
          .describedAs(
              """
              When the model's initial primal and dual values go to the engine:
              0 - never
              1 - unless a basis goes instead
              2 - always, and the basis stays behind
              3 - always, along with the basis.""");

  public static final Option<Integer> RAYS =
      Option.integer("alg:rays", 3, 0, 3)
          .alsoNamed("rays")
          .describedAs(
              """
              Proofs that a model has no optimum. Add up:
              1 - .unbdd on variables, a direction of endless improvement
              2 - .dunbdd on rows, multipliers that combine them into a contradiction.""");

  public static final Option<Boolean> SENSITIVITY =
      Option.flag("alg:sens", false)
          .alsoNamed("sens", "solnsens", "sensitivity")
          .describedAs(
              """
              For a linear model, return how far each number can move, alone, before the basis \
              changes:
              .sensobjlo, .sensobj, .sensobjhi (or .down, .current, .up) - a variable's cost
              .senslblo, .senslbhi - the lower bound of a variable or row
              .sensublo, .sensubhi - its upper bound
              .sensrhslo, .sensrhshi (or .down, .up) - a row's right-hand side.
              With integer variables, set mip:basis too.""");

  public static final Option<Boolean> FIND_IIS =
      Option.flag("alg:iisfind", false)
          .alsoNamed("iisfind", "iis", "iis:find")
          .describedAs(
              "If the model is infeasible, find rows and bounds that contradict each other and of"
                  + " which none can be spared. They come back in suffix .iis, and the message"
                  + " lists them.");

  public static final Option<Boolean> REDUCED_COSTS =
      Option.flag("alg:reducedcosts", false)
          .alsoNamed("reducedcosts", "rc")
          .defaultShownAs("1 when Pyomo or JuMP calls, else 0")
          .describedAs(
              "Return the duals of the variables' bounds: in suffix rc for Pyomo, and in"
                  + " lower_bound_duals and upper_bound_duals for JuMP. AMPL needs neither, since"
                  + " it computes .rc itself.");

  public static final Option<Integer> OBJECTIVE =
      Option.integer("obj:no", 1, 0, Integer.MAX_VALUE)
          .alsoNamed("objno")
          .describedAs(
              "Which objective counts, numbered from 1. With 0, any feasible point will do.");

  public static final Option<Integer> MULTI =
      Option.integer("obj:multi", 0, 0, 2)
          .alsoNamed("multiobj")
          .describedAs(
              "With 1 or 2, which mean the same here, all objectives count. They are solved in"
                  + " passes by falling .objpriority, and those of one pass are added up with"
                  + " .objweight. Later passes may give away .objabstol, or the fraction"
                  + " .objreltol, of what a pass reached, whichever is more.");

  public static final Option<Integer> MULTI_WEIGHT =
      Option.integer("obj:multi:weight", 2, 1, 2)
          .alsoNamed("multiobjweight", "obj:multi:weights", "multiobjweights")
          .describedAs(
              """
              The direction in which a positive .objweight pushes an objective (a negative one \
              pushes the other way):
              1 - that of the model's first objective
              2 - the one that it was declared with.""");

  public static final Option<Boolean> MULTI_OPTIONS =
      Option.flag("obj:multi:options", true)
          .alsoNamed("multiobjoptions")
          .describedAs(
              "Let an objective's suffix option_NAME set the numeric option NAME for its pass, as"
                  + " in .option_mipgap or .option_timelim.");

  public static final Option<Boolean> FIXED_MODEL =
      Option.flag("mip:basis", false)
          .alsoNamed("fixmodel", "mip:fix")
          .describedAs(
              "After a discrete solve, freeze every discrete choice and solve the continuous rest,"
                  + " to get duals, a basis and sensitivity ranges. Unless you set 0, this is also done"
                  + " for a continuous model whose nonlinear rows became discrete, and for one whose"
                  + " integers are all fixed by their bounds.");

  public static final Option<Boolean> BEST_BOUND =
      Option.flag("mip:bestbound", false)
          .alsoNamed("bestbound", "return_bound")
          .describedAs(
              "Put the value that no solution can beat into .bestbound of the objective and the"
                  + " problem. It is infinite for a continuous convex model, and where nothing was proved.");

  public static final Option<Integer> RETURN_GAP =
      Option.integer("mip:return_gap", 0, 0, 7)
          .alsoNamed("return_mipgap")
          .describedAs(
              """
              How the distance from the incumbent to the bound is reported. Add up:
              1 - as a fraction, in .relmipgap of the objective and the problem
              2 - as a difference, in .absmipgap
              4 - not in the message.
              Without an incumbent both suffixes are infinite.""");

  public static final Option<Integer> ROUND =
      Option.integer("mip:round", 0, 0, 7)
          .alsoNamed("round")
          .describedAs(
              """
              What to do about integer variables that come back slightly off. Add up:
              1 - move them to the nearest whole number
              2 - change result code 0 to 102 if they were moved, else to 103
              4 - say in the message how many there are.""");

  public static final Option<Double> ROUND_REPORT =
      Option.real("mip:round_reptol", 1e-9, 0, Double.POSITIVE_INFINITY)
          .alsoNamed("round_reptol")
          .describedAs("Parts 2 and 4 of mip:round overlook errors up to this size.");

  public static final Option<List<String>> WRITE_MODEL =
      Option.list("tech:writemodel")
          .alsoNamed("tech:writeprob", "writeprob", "writemodel", "tech:exportfile")
          .describedAs(
              "Save the converted model to this file, then solve. The extension, such as .lp, .mps"
                  + " or .ptf, selects the format. Give it again for more files.");

  public static final Option<List<String>> WRITE_MODEL_ONLY =
      Option.list("tech:writemodelonly")
          .alsoNamed("justwriteprob", "justwritemodel", "writemodelonly")
          .describedAs("Like tech:writemodel, but stop there: no solve and no .sol file.");

  public static final Option<Integer> WRITE_INDEX =
      Option.integer("tech:writemodel:index", 0, 0, Integer.MAX_VALUE)
          .alsoNamed("tech:writeprob:index", "writeprobindex", "writemodelindex")
          .describedAs(
              "The pass of obj:multi or alg:feasrelax whose model is saved. 0 and 1 both mean the"
                  + " first.");

  public static final Option<String> WRITE_GRAPH =
      Option.text("tech:writegraph")
          .alsoNamed("cvt:writegraph", "writegraph", "exportgraph")
          .describedAs(
              "Record in this file, one JSON object a line, the model's items, the engine's items"
                  + " and which came from which.");

  public static final Option<Boolean> DEBUG =
      Option.flag("tech:debug", false)
          .alsoNamed("debug")
          .describedAs(
              "Return suffixes named debug_*: the size of the engine's task, the number of solves,"
                  + " and for each constraint the helpers that it needed.");

  public static final Option<Boolean> REPORT_CONVERSION =
      Option.flag("tech:outlev_mp", false)
          .alsoNamed("outlev_mp")
          .describedAs("Print what the converter recognised, and what it made of it.");

  public static final List<Option<?>> ALL =
      List.of(
          TIME_LIMIT,
          RELAX,
          LogVariables.OPTION,
          BASIS,
          START,
          RAYS,
          SENSITIVITY,
          FIND_IIS,
          ElasticOptions.MODE,
          ElasticOptions.LOWER,
          ElasticOptions.UPPER,
          ElasticOptions.ROW,
          REDUCED_COSTS,
          OBJECTIVE,
          MULTI,
          MULTI_WEIGHT,
          MULTI_OPTIONS,
          FIXED_MODEL,
          BEST_BOUND,
          RETURN_GAP,
          ROUND,
          ROUND_REPORT,
          WRITE_MODEL,
          WRITE_MODEL_ONLY,
          WRITE_INDEX,
          WRITE_GRAPH,
          DEBUG,
          REPORT_CONVERSION,
          UnitPolicy.UNITS,
          CheckOptions.MODE,
          CheckOptions.FAIL,
          CheckOptions.ABSOLUTE,
          CheckOptions.RELATIVE,
          CheckOptions.INTEGRALITY,
          CheckOptions.INFEASIBLE,
          CheckOptions.PRECISION,
          CheckOptions.DECIMALS,
          CheckOptions.REPORT_UNCERTAIN);

  private SolveOptions() {}
}
