package mosekj.ampl;

import java.util.List;

/** Values of AMPL's solve_result_num. Pyomo crashes on any outside 0 to 599. */
public final class ResultCode {
  public static final int SOLVED = 0;
  public static final int SOLVED_RELAXED = 1;
  public static final int UNCERTAIN = 100;
  public static final int ROUNDED = 102;
  public static final int NOT_INTEGRAL = 103;
  public static final int CHECK_FAILED = 150;
  public static final int GROSS_VIOLATION = 151;
  public static final int INFEASIBLE = 200;
  public static final int INFEASIBLE_IIS = 202;
  public static final int INFEASIBLE_IIS_FAILED = 203;
  public static final int UNBOUNDED = 300;
  public static final int UNBOUNDED_NO_POINT = 350;
  public static final int LIMIT = 400;
  public static final int INTERRUPTED = 401;
  public static final int TIME_LIMIT = 402;
  public static final int ITERATION_LIMIT = 403;
  public static final int NODE_LIMIT = 404;
  public static final int OBJECTIVE_LIMIT = 405;
  public static final int SOLUTION_LIMIT = 408;
  public static final int MEMORY_LIMIT = 410;
  public static final int INFEASIBLE_OR_UNBOUNDED = 450;
  public static final int LIMIT_NO_POINT = 470;
  public static final int INTERRUPTED_NO_POINT = 471;
  public static final int TIME_LIMIT_NO_POINT = 472;
  public static final int ITERATION_LIMIT_NO_POINT = 473;
  public static final int NODE_LIMIT_NO_POINT = 474;
  public static final int OBJECTIVE_LIMIT_NO_POINT = 475;
  public static final int MEMORY_LIMIT_NO_POINT = 480;
  public static final int FAILURE = 500;
  public static final int NUMERICAL = 550;
  public static final int APPROXIMATION_INFEASIBLE = 560;
  public static final int APPROXIMATION_UNBOUNDED = 561;

  /**
   * The same code under its earlier name.
   *
   * @deprecated use {@link #APPROXIMATION_INFEASIBLE}
   */
  @Deprecated public static final int STAND_IN_INFEASIBLE = APPROXIMATION_INFEASIBLE;

  /**
   * The same code under its earlier name.
   *
   * @deprecated use {@link #APPROXIMATION_UNBOUNDED}
   */
  @Deprecated public static final int STAND_IN_UNBOUNDED = APPROXIMATION_UNBOUNDED;

  private ResultCode() {}

  /** The lines that the flag -! prints. */
  public static List<String> listing() {
    return List.of(
        "Result codes (solve_result_num):",
        "    0- 99  solved",
        "        1    the model as alg:feasrelax relaxed it, and not as you wrote it",
        "  100-199  solved?: a point is returned, but it is in doubt",
        "      100    it is feasible, but not proved optimal",
        "      102    its integer variables were rounded (mip:round)",
        "      103    its integer variables are not integral (mip:round)",
        "      150    it failed the solution check (sol:chk:fail)",
        "      151    it violates the model grossly",
        "  200-299  infeasible",
        "      202    an irreducible infeasible subset is in suffix .iis",
        "      203    the search for such a subset failed or was not finished",
        "  300-349  unbounded, and a feasible point is returned",
        "  350-399  unbounded, and no point is returned",
        "  400-449  limit: stopped with a feasible point",
        "      401    by an interrupt",
        "      402    by the time limit",
        "      403    by the iteration limit",
        "      404    by the node limit",
        "      405    by a limit on the objective or its bound",
        "      408    by the limit on the number of solutions",
        "      410    by lack of memory",
        "  450-469  limit: either infeasible or unbounded",
        "  470-499  limit: stopped without a feasible point",
        "      471    by an interrupt",
        "      472    by the time limit",
        "      473    by the iteration limit",
        "      474    by the node limit",
        "      475    by a limit on the objective or its bound",
        "      480    by lack of memory",
        "  500-599  failure: the message names the cause",
        "      550    numerical trouble, or an ill-posed model",
        "      560    nonconvex: no point was found within cvt:plapprox:domain; the model may have one",
        "      561    nonconvex: no point and no bound were found; the model may have an optimum");
  }
}
