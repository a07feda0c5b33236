package mosekj.engine.parameters;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Integer.MAX_VALUE;
import static mosekj.engine.parameters.Parameter.parameter;
import static mosekj.option.Option.flag;
import static mosekj.option.Option.integer;
import static mosekj.option.Option.real;

import java.util.ArrayList;
import java.util.List;
import mosekj.engine.EngineOptions;

/** Limits, presolve and resources. Defaults are MOSEK's; an unset option sets nothing. */
public final class GeneralParameters {
  private GeneralParameters() {}

  public static List<Parameter> all() {
    List<Parameter> all = new ArrayList<>(limits());
    all.addAll(presolve());
    all.addAll(resources());
    return all;
  }

  private static List<Parameter> limits() {
    return List.of(
        parameter(
                EngineOptions.ITERATION_LIMIT,
                "Stops a continuous solve after this many simplex or interior-point iterations.",
                "iterlim",
                "iterlimit",
                "simmaxiterations")
            .mosek("MSK_IPAR_SIM_MAX_ITERATIONS")
            .mosek("MSK_IPAR_INTPNT_MAX_ITERATIONS")
            .highs("simplex_iteration_limit")
            .highs("ipm_iteration_limit")
            .highs("qp_iteration_limit")
            .clarabel("max_iter"),
        parameter(
                EngineOptions.NODE_LIMIT,
                "Stops branch-and-bound after this many nodes (MOSEK counts branchings).",
                "nodelim",
                "nodelimit")
            .mosek("MSK_IPAR_MIO_MAX_NUM_BRANCHES")
            .highs("mip_max_nodes")
            .scip("limits/totalnodes"),
        parameter(
                EngineOptions.SOLUTION_LIMIT,
                "Stops branch-and-bound once it has found this many integer solutions; 0 sets no limit.",
                "sollimit",
                "solutionlimit",
                "sollim")
            .mosek("MSK_IPAR_MIO_MAX_NUM_SOLUTIONS")
            .highs("mip_max_improving_sols")
            .scip("limits/bestsol"),
        parameter(
                real("lim:miptime", -1, -1, POSITIVE_INFINITY).defaultShownAs("no limit"),
                "Seconds allowed to each mixed-integer solve, within lim:time.",
                "miptimelim")
            .mosek("MSK_DPAR_MIO_MAX_TIME"),
        parameter(
                AccuracyOptions.LOWER_CUT,
                "Gives up once the optimum is known to lie below this value.",
                "lowerobjcut")
            .mosek("MSK_DPAR_LOWER_OBJ_CUT"),
        parameter(
                AccuracyOptions.UPPER_CUT,
                "Gives up once the optimum is known to lie above this value.",
                "upperobjcut")
            .mosek("MSK_DPAR_UPPER_OBJ_CUT"));
  }

  private static List<Parameter> presolve() {
    return List.of(
        parameter(
                SafeSettings.PRESOLVE,
                "Simplifying the task before solving it: 0 off, 1 on, 2 the engine's choice.",
                "presolve")
            .mosek(
                "MSK_IPAR_PRESOLVE_USE",
                "MSK_PRESOLVE_MODE_OFF",
                "MSK_PRESOLVE_MODE_ON",
                "MSK_PRESOLVE_MODE_FREE")
            .highs("presolve", "off", "on", "choose")
            .scip("presolving/maxrounds", "0", ""),
        parameter(
                integer("pre:passes", -1, Integer.MIN_VALUE, MAX_VALUE),
                "The most rounds that presolve may make; a negative number leaves that to the engine.",
                "prepasses")
            .mosek("MSK_IPAR_PRESOLVE_MAX_NUM_PASS")
            .scip("presolving/maxrounds"),
        parameter(
                flag("pre:aggregate", true),
                "Lets mixed-integer presolve substitute variables out of equations.",
                "aggregate")
            .mosek("MSK_IPAR_MIO_PRESOLVE_AGGREGATOR_USE", "MSK_OFF", "MSK_ON")
            .highs("presolve_rule_off", "4096", "")
            .scip("presolving/donotaggr", "TRUE", "")
            .scip("presolving/donotmultaggr", "TRUE", ""),
        parameter(
                flag("pre:lindep", true),
                "Lets presolve drop equations that follow from others.",
                "lindep")
            .mosek("MSK_IPAR_PRESOLVE_LINDEP_USE", "MSK_OFF", "MSK_ON"),
        parameter(
                integer("pre:dualray_analysis", -1, -1, 2),
                "Learning from the proofs of infeasible nodes: -1 the engine's choice, 0 none, 1 some, 2 more.",
                "dualrayanalysis")
            .mosek("MSK_IPAR_MIO_DUAL_RAY_ANALYSIS_LEVEL")
            .scip("conflict/useinflp", "", "o", "d", "b"),
        parameter(
                integer("pre:folding", 2, 0, 3),
                "Merging symmetric parts of a continuous task: 0 never, 1 where it seems to pay, 2 as 1 unless a basis is wanted, 3 always and in full.",
                "folding",
                "foldinguse")
            .mosek(
                "MSK_IPAR_FOLDING_USE",
                "MSK_FOLDING_MODE_OFF",
                "MSK_FOLDING_MODE_FREE",
                "MSK_FOLDING_MODE_FREE_UNLESS_BASIC",
                "MSK_FOLDING_MODE_FORCE"),
        parameter(
                integer("pre:mipfolding", -1, -1, 4),
                "Work spent on the symmetries of a mixed-integer task: -1 the engine's choice, 0 none, then 1 to 4 for more and more.",
                "mipfolding",
                "miosimmetrylevel",
                "mip:symmetry",
                "symmetry")
            .mosek("MSK_IPAR_MIO_SYMMETRY_LEVEL")
            .highs("mip_detect_symmetry", "", "false", "true")
            .scip("misc/usesymmetry", "", "0", ""),
        parameter(
                AccuracyOptions.SCALING,
                "0 lets the engine rescale rows and columns; 1 forbids it.",
                "scale")
            .mosek("MSK_IPAR_SIM_SCALING", "MSK_SCALING_FREE", "MSK_SCALING_NONE")
            .mosek("MSK_IPAR_INTPNT_SCALING", "MSK_SCALING_FREE", "MSK_SCALING_NONE")
            .highs("simplex_scale_strategy", "", "0")
            .clarabel("equilibrate_enable", "", "false")
            .scip("lp/scaling", "", "0"));
  }

  private static List<Parameter> resources() {
    return List.of(
        parameter(
                integer("tech:threads", 0, 0, MAX_VALUE),
                "How many threads the engine may run; 0 lets it go by the number of cores.",
                "threads")
            .mosek("MSK_IPAR_NUM_THREADS")
            .highs("threads")
            .within(0, 256),
        parameter(
                integer("tech:seed", 42, 0, MAX_VALUE),
                "Starts the random choices of branch-and-bound. Another seed may find another optimum, sooner or later.",
                "seed",
                "tech:mipseed",
                "mipseed")
            .mosek("MSK_IPAR_MIO_SEED")
            .highs("random_seed")
            .scip("randomization/randomseedshift"),
        parameter(
                integer("tech:lpseed", 23456, 0, 32749),
                "Starts the random choices of the simplex method.",
                "lpseed")
            .mosek("MSK_IPAR_SIM_SEED"));
  }
}
