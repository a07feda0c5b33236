package mosekj.engine.parameters;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.lang.Integer.MAX_VALUE;
import static mosekj.engine.parameters.Parameter.count;
import static mosekj.engine.parameters.Parameter.parameter;
import static mosekj.option.Option.flag;
import static mosekj.option.Option.integer;
import static mosekj.option.Option.real;

import java.util.ArrayList;
import java.util.List;

/** Branch-and-bound. Defaults are MOSEK's; an unset option sets nothing. */
public final class DiscreteParameters {
  private static final String[] OFF_ON = {"MSK_OFF", "MSK_ON"};

  private DiscreteParameters() {}

  public static List<Parameter> all() {
    List<Parameter> all = new ArrayList<>(tolerances());
    all.addAll(heuristics());
    all.addAll(search());
    all.addAll(cuts());
    return all;
  }

  private static List<Parameter> tolerances() {
    return List.of(
        parameter(
                AccuracyOptions.RELATIVE_GAP,
                "A solution counts as optimal once it is within this fraction of the bound.",
                "mipgap")
            .mosek("MSK_DPAR_MIO_TOL_REL_GAP")
            .highs("mip_rel_gap")
            .scip("limits/gap")
            .within(0, 1e20),
        parameter(
                AccuracyOptions.ABSOLUTE_GAP,
                "A solution counts as optimal once it is within this distance of the bound.",
                "mipgapabs")
            .mosek("MSK_DPAR_MIO_TOL_ABS_GAP")
            .highs("mip_abs_gap")
            .scip("limits/absgap")
            .within(0, 1e20),
        parameter(
                AccuracyOptions.GAP_DIVISOR,
                "The least denominator of the relative gap, for objectives near 0.",
                "miorelgapconst")
            .mosek("MSK_DPAR_MIO_REL_GAP_CONST"),
        parameter(
                AccuracyOptions.MIP_FEASIBILITY,
                "How far an integer solution may break a constraint. HiGHS and SCIP share one tolerance between this and mip:inttol.",
                "feastol")
            .mosek("MSK_DPAR_MIO_TOL_FEAS")
            .highs("mip_feasibility_tolerance")
            .scip("numerics/feastol"),
        parameter(
                AccuracyOptions.INTEGRALITY,
                "How far from a whole number an integer variable may end.",
                "inttol",
                "intfeastol",
                "mip:intfeastol")
            .mosek("MSK_DPAR_MIO_TOL_ABS_RELAX_INT")
            .highs("mip_feasibility_tolerance")
            .within(1e-9, 1e-3)
            .scip("numerics/feastol")
            .within(1e-9, 1e-3),
        parameter(
                real("mip:djcbigm", 1e6, 0, POSITIVE_INFINITY),
                "The largest big-M with which the engine itself may linearize a disjunction.",
                "djcmaxbigm")
            .mosek("MSK_DPAR_MIO_DJC_MAX_BIGM"));
  }

  private static List<Parameter> heuristics() {
    return List.of(
        parameter(
                flag("mip:constructsol", false),
                "Completes a MIP start: keeps its integer values and solves for the other variables. Unless you set 0, MOSEK does so where values are missing, as SCIP does; HiGHS always does.",
                "mipconstructsol")
            .mosek("MSK_IPAR_MIO_CONSTRUCT_SOL", OFF_ON),
        parameter(
                count("mip:heurlevel", "the engine's choice"),
                "Work spent guessing good solutions: 0 none, about 3 to 5 for a thorough search.",
                "heurlevel")
            .mosek("MSK_IPAR_MIO_HEURISTIC_LEVEL")
            .highs("mip_heuristic_effort", "", "0", "0.05", "0.1", "0.2", "0.3", "0.5")
            .highs("mip_heuristic_run_feasibility_jump", "", "false", "")
            .highs("mip_heuristic_run_rins", "", "false", "")
            .highs("mip_heuristic_run_rens", "", "false", "")
            .highs("mip_heuristic_run_root_reduced_cost", "", "false", ""),
        parameter(
                integer("mip:feaspump", -1, -1, 2),
                "The feasibility pump: -1 the engine's choice, 0 off, 1 aiming at a good solution, 2 aiming at an early one.",
                "feaspump")
            .mosek("MSK_IPAR_MIO_FEASPUMP_LEVEL")
            .scip("heuristics/feaspump/freq", "", "-1", "10"),
        parameter(
                count("mip:rinsmaxnodes", "the engine's choice"),
                "Nodes allowed to each RINS neighbourhood search.",
                "rinsmaxnodes")
            .mosek("MSK_IPAR_MIO_RINS_MAX_NODES")
            .scip("heuristics/rins/maxnodes"));
  }

  private static List<Parameter> search() {
    return List.of(
        parameter(
                integer("mip:varselection", 0, 0, 2),
                "How the variable to branch on is picked: 0 the engine's choice, 1 by pseudocosts, 2 by trying the branches out.",
                "varselection")
            .mosek(
                "MSK_IPAR_MIO_VAR_SELECTION",
                "MSK_MIO_VAR_SELECTION_FREE",
                "MSK_MIO_VAR_SELECTION_PSEUDOCOST",
                "MSK_MIO_VAR_SELECTION_STRONG")
            .scip("branching/pscost/priority", "", "100000", "")
            .scip("branching/fullstrong/priority", "", "", "100000"),
        parameter(
                integer("mip:nodeselect", 0, 0, 3),
                "The node to solve next: 0 the engine's choice, 1 the deepest, 2 the one with the best bound, 3 the most promising by pseudocosts.",
                "nodeselect",
                "mip:nodeselection")
            .mosek(
                "MSK_IPAR_MIO_NODE_SELECTION",
                "MSK_MIO_NODE_SELECTION_FREE",
                "MSK_MIO_NODE_SELECTION_FIRST",
                "MSK_MIO_NODE_SELECTION_BEST",
                "MSK_MIO_NODE_SELECTION_PSEUDO")
            .scip("nodeselection/dfs/stdpriority", "", "1000000", "")
            .scip("nodeselection/bfs/stdpriority", "", "", "1000000", ""),
        parameter(
                integer("mip:branchdir", 0, 0, 7),
                "The branch to take first: 0 the engine's choice, 1 up, 2 down, 3 the nearer, 4 the farther, 5 the one facing the root relaxation, 6 the one facing the incumbent, 7 the cheaper by pseudocosts.",
                "branchdir")
            .mosek(
                "MSK_IPAR_MIO_BRANCH_DIR",
                "MSK_BRANCH_DIR_FREE",
                "MSK_BRANCH_DIR_UP",
                "MSK_BRANCH_DIR_DOWN",
                "MSK_BRANCH_DIR_NEAR",
                "MSK_BRANCH_DIR_FAR",
                "MSK_BRANCH_DIR_ROOT_LP",
                "MSK_BRANCH_DIR_GUIDED",
                "MSK_BRANCH_DIR_PSEUDOCOST"),
        parameter(
                integer("mip:probing", -1, -1, 3),
                "Work spent trying out values of binary variables in presolve: -1 the engine's choice, 0 none, then 1 to 3 for more and more.",
                "probing")
            .mosek("MSK_IPAR_MIO_PROBING_LEVEL")
            .scip("propagating/probing/maxprerounds", "", "0", ""),
        parameter(
                integer("mip:restarts", 10, 0, MAX_VALUE),
                "How often the search may begin anew with what it has learnt.",
                "maxrestarts")
            .mosek("MSK_IPAR_MIO_MAX_NUM_RESTARTS")
            .highs("mip_allow_restart", "false", "true")
            .scip("presolving/maxrestarts"),
        parameter(
                integer("mip:rootmethod", 2, 0, 8),
                "The method for the first relaxation, numbered as for alg:method.",
                "rootmethod",
                "mip:rootoptimizer")
            .mosek("MSK_IPAR_MIO_ROOT_OPTIMIZER", ContinuousParameters.OPTIMIZERS),
        parameter(
                integer("mip:nodemethod", 2, 0, 8),
                "The method for later relaxations, numbered as for alg:method.",
                "nodemethod",
                "mip:nodeoptimizer")
            .mosek("MSK_IPAR_MIO_NODE_OPTIMIZER", ContinuousParameters.OPTIMIZERS),
        parameter(
                flag("mip:conic:outapprox", false),
                "Solves the relaxations of a discrete conic task as linear programs with tangent cuts, not by interior point.",
                "conicoutapprox")
            .mosek("MSK_IPAR_MIO_CONIC_OUTER_APPROXIMATION", OFF_ON));
  }

  private static List<Parameter> cuts() {
    return List.of(
        parameter(
                integer("mip:cuts", -1, -1, 1),
                "How many of the cuts found are kept: -1 the engine's choice, 0 few, 1 many.",
                "cuts",
                "mip:cutselection")
            .mosek("MSK_IPAR_MIO_CUT_SELECTION_LEVEL"),
        parameter(
                integer("mip:rootcutrounds", 100, 0, MAX_VALUE),
                "The most rounds of cuts before branching begins.",
                "rootcutrounds")
            .mosek("MSK_IPAR_MIO_MAX_NUM_ROOT_CUT_ROUNDS")
            .scip("separating/maxroundsroot"),
        parameter(flag("cut:clique", true), "Allows clique cuts.", "cliquecuts")
            .mosek("MSK_IPAR_MIO_CUT_CLIQUE", OFF_ON)
            .scip("separating/clique/freq", "-1", ""),
        parameter(
                flag("cut:mir", true), "Allows mixed-integer rounding cuts.", "mircuts", "cut:cmir")
            .mosek("MSK_IPAR_MIO_CUT_CMIR", OFF_ON)
            .scip("separating/cmir/freq", "-1", ""),
        parameter(flag("cut:gomory", true), "Allows Gomory cuts.", "gomorycuts", "cut:gmi")
            .mosek("MSK_IPAR_MIO_CUT_GMI", OFF_ON)
            .scip("separating/gomory/freq", "-1", ""),
        parameter(
                flag("cut:implied", true),
                "Allows cuts from the bounds that a binary value implies.",
                "impliedcuts",
                "cut:impliedbound")
            .mosek("MSK_IPAR_MIO_CUT_IMPLIED_BOUND", OFF_ON)
            .scip("separating/impliedbounds/freq", "-1", ""),
        parameter(
                flag("cut:cover", true),
                "Allows cover cuts for knapsack rows.",
                "covercuts",
                "cut:knapsackcover")
            .mosek("MSK_IPAR_MIO_CUT_KNAPSACK_COVER", OFF_ON)
            .scip("separating/knapsackcover/freq", "-1", ""),
        parameter(flag("cut:lipro", false), "Allows lift-and-project cuts.", "liprocuts")
            .mosek("MSK_IPAR_MIO_CUT_LIPRO", OFF_ON));
  }
}
