package mosekj.engine.parameters;

import static mosekj.engine.parameters.Parameter.parameter;
import static mosekj.option.Option.integer;
import static mosekj.option.Option.real;

import java.util.ArrayList;
import java.util.List;
import mosekj.engine.EngineOptions;

/** The simplex and interior-point methods. Defaults are MOSEK's; an unset option sets nothing. */
public final class ContinuousParameters {
  /** AMPL's numbering of the optimizers, which is no longer MOSEK's. */
  static final String[] OPTIMIZERS = {
    "MSK_OPTIMIZER_CONIC",
    "MSK_OPTIMIZER_DUAL_SIMPLEX",
    "MSK_OPTIMIZER_FREE",
    "MSK_OPTIMIZER_FREE_SIMPLEX",
    "MSK_OPTIMIZER_INTPNT",
    "MSK_OPTIMIZER_MIXED_INT",
    "MSK_OPTIMIZER_PRIMAL_SIMPLEX",
    "MSK_OPTIMIZER_NEW_PRIMAL_SIMPLEX",
    "MSK_OPTIMIZER_PRIMAL_SIMPLEX"
  };

  private static final String[] PRICING = {
    "MSK_SIM_SELECTION_FREE",
    "MSK_SIM_SELECTION_FULL",
    "MSK_SIM_SELECTION_ASE",
    "MSK_SIM_SELECTION_DEVEX",
    "MSK_SIM_SELECTION_SE",
    "MSK_SIM_SELECTION_PARTIAL"
  };
  private static final String PRICING_HELP =
      " simplex picks a pivot: 0 the engine's choice, 1 Dantzig's rule, 2 estimated steepest edge, 3 devex, 4 steepest edge, 5 from a part of the candidates.";
  private static final String[] FORMS = {"MSK_SOLVE_FREE", "MSK_SOLVE_PRIMAL", "MSK_SOLVE_DUAL"};
  private static final String FORM_HELP =
      " works on: 0 the engine's choice, 1 the task itself, 2 its dual.";

  private ContinuousParameters() {}

  public static List<Parameter> all() {
    List<Parameter> all = new ArrayList<>(simplex());
    all.addAll(interiorPoint());
    all.addAll(interiorPointTolerances());
    return all;
  }

  private static List<Parameter> simplex() {
    return List.of(
        parameter(
                EngineOptions.METHOD,
                "The method for a continuous task, or for the first relaxation of a discrete one: 0 conic interior point, 1 dual simplex, 2 the engine's choice, 3 either simplex, 4 interior point, 5 branch-and-bound, 6 or 8 primal simplex, 7 MOSEK's new primal simplex. HiGHS applies it to linear programs only.",
                "method",
                "lpmethod",
                "simplex")
            .mosek("MSK_IPAR_OPTIMIZER", OPTIMIZERS)
            .highs("solver", "ipm", "simplex", "", "simplex", "ipm", "", "simplex")
            .highs("simplex_strategy", "", "1", "", "0", "", "", "4"),
        parameter(
                AccuracyOptions.FEASIBILITY,
                "How far a basic solution may break a bound or row.",
                "basistolx")
            .mosek("MSK_DPAR_BASIS_TOL_X")
            .highs("primal_feasibility_tolerance"),
        parameter(
                AccuracyOptions.DUAL_FEASIBILITY,
                "How far the reduced costs of an optimal basis may have the wrong sign.",
                "basistols")
            .mosek("MSK_DPAR_BASIS_TOL_S")
            .highs("dual_feasibility_tolerance")
            .scip("numerics/dualfeastol")
            .within(1e-9, 1e-3),
        parameter(
                integer("lp:primalselection", 0, 0, 5),
                "How the primal" + PRICING_HELP,
                "primalselection")
            .mosek("MSK_IPAR_SIM_PRIMAL_SELECTION", PRICING)
            .highs("simplex_primal_edge_weight_strategy", "", "0", "2", "1", "2", "0"),
        parameter(
                integer("lp:dualselection", 0, 0, 5),
                "How the dual" + PRICING_HELP,
                "dualselection")
            .mosek("MSK_IPAR_SIM_DUAL_SELECTION", PRICING)
            .highs("simplex_dual_edge_weight_strategy", "", "0", "2", "1", "2", "0"),
        parameter(
                integer("lp:hotstart", 1, 0, 2),
                "What simplex takes from a given start: 0 nothing, 1 the engine's choice, 2 the basis alone.",
                "simhotstart")
            .mosek(
                "MSK_IPAR_SIM_HOTSTART",
                "MSK_SIM_HOTSTART_NONE",
                "MSK_SIM_HOTSTART_FREE",
                "MSK_SIM_HOTSTART_STATUS_KEYS"),
        parameter(
                integer("lp:degen", 1, 0, 4),
                "Measures against stalling in simplex: 0 none, 1 the engine's choice, 2 strong, 3 medium, 4 light.",
                "simdegen")
            .mosek(
                "MSK_IPAR_SIM_DEGEN",
                "MSK_SIM_DEGEN_NONE",
                "MSK_SIM_DEGEN_FREE",
                "MSK_SIM_DEGEN_AGGRESSIVE",
                "MSK_SIM_DEGEN_MODERATE",
                "MSK_SIM_DEGEN_MINIMUM"),
        parameter(integer("lp:solveform", 0, 0, 2), "What simplex" + FORM_HELP, "simsolveform")
            .mosek("MSK_IPAR_SIM_SOLVE_FORM", FORMS));
  }

  private static List<Parameter> interiorPoint() {
    return List.of(
        parameter(
                integer("bar:basis", 1, 0, 3),
                "When to move from an interior solution of a linear program to a basis: 0 never, 1 always, 2 unless the solve ran into trouble, 3 only from a point that is primal and dual feasible.",
                "bar:crossover",
                "crossover")
            .mosek(
                "MSK_IPAR_INTPNT_BASIS",
                "MSK_BI_NEVER",
                "MSK_BI_ALWAYS",
                "MSK_BI_NO_ERROR",
                "MSK_BI_IF_FEASIBLE")
            .highs("run_crossover", "off", "on"),
        parameter(
                integer("bar:iterlim", 400, 0, Integer.MAX_VALUE),
                "Stops the interior-point method after this many steps.",
                "bariterlim")
            .mosek("MSK_IPAR_INTPNT_MAX_ITERATIONS")
            .highs("ipm_iteration_limit")
            .clarabel("max_iter"),
        parameter(
                integer("bar:order", 0, 0, 5),
                "How rows are permuted before factoring: 0 the engine's choice, 1 by least local fill, 2 by MOSEK's trial method, 3 by nested dissection if it helps, 4 always by it, 5 not at all.",
                "intpntordermethod")
            .mosek(
                "MSK_IPAR_INTPNT_ORDER_METHOD",
                "MSK_ORDER_METHOD_FREE",
                "MSK_ORDER_METHOD_APPMINLOC",
                "MSK_ORDER_METHOD_EXPERIMENTAL",
                "MSK_ORDER_METHOD_TRY_GRAPHPAR",
                "MSK_ORDER_METHOD_FORCE_GRAPHPAR",
                "MSK_ORDER_METHOD_NONE"),
        parameter(
                integer("bar:solveform", 0, 0, 2),
                "What the interior-point method" + FORM_HELP,
                "intpntsolveform")
            .mosek("MSK_IPAR_INTPNT_SOLVE_FORM", FORMS));
  }

  /** MOSEK keeps a set for each of linear, quadratic and conic tasks; the plain names set all. */
  private static List<Parameter> interiorPointTolerances() {
    return List.of(
        parameter(
                AccuracyOptions.BARRIER_FEASIBILITY,
                "The primal residual at which the interior-point method may stop.",
                "intpnttolpfeas",
                "bar:feastol")
            .mosek("MSK_DPAR_INTPNT_TOL_PFEAS")
            .mosek("MSK_DPAR_INTPNT_QO_TOL_PFEAS")
            .mosek("MSK_DPAR_INTPNT_CO_TOL_PFEAS")
            .clarabel("tol_feas"),
        parameter(
                real("bar:dfeastol", 1e-8, 0, 1),
                "The dual residual at which the interior-point method may stop.",
                "intpnttoldfeas")
            .mosek("MSK_DPAR_INTPNT_TOL_DFEAS")
            .mosek("MSK_DPAR_INTPNT_QO_TOL_DFEAS")
            .mosek("MSK_DPAR_INTPNT_CO_TOL_DFEAS")
            .clarabel("tol_feas"),
        parameter(
                real("bar:relgaptol", 1e-8, 1e-14, 1),
                "The relative duality gap at which the interior-point method may stop.",
                "intpnttolrelgap",
                "bar:convtol",
                "barconvtol")
            .mosek("MSK_DPAR_INTPNT_TOL_REL_GAP")
            .mosek("MSK_DPAR_INTPNT_QO_TOL_REL_GAP")
            .mosek("MSK_DPAR_INTPNT_CO_TOL_REL_GAP")
            .clarabel("tol_gap_rel")
            .highs("ipm_optimality_tolerance")
            .within(1e-12, 1),
        parameter(
                real("bar:copfeastol", 1e-8, 0, 1),
                "As bar:pfeastol, for tasks with cones only.",
                "intpntcotolpfeas")
            .mosek("MSK_DPAR_INTPNT_CO_TOL_PFEAS")
            .clarabel("tol_feas"),
        parameter(
                real("bar:codfeastol", 1e-8, 0, 1),
                "As bar:dfeastol, for tasks with cones only.",
                "intpntcotoldfeas")
            .mosek("MSK_DPAR_INTPNT_CO_TOL_DFEAS")
            .clarabel("tol_feas"),
        parameter(
                real("bar:corelgaptol", 1e-8, 0, 1),
                "As bar:relgaptol, for tasks with cones only.",
                "intpntcotolrelgap")
            .mosek("MSK_DPAR_INTPNT_CO_TOL_REL_GAP")
            .clarabel("tol_gap_rel"));
  }
}
