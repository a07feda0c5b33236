package mosekj.engine.mosek;

import mosekj.task.Status;

/** What one of MOSEK's solutions says, from its problem status and its solution status. */
record SolutionStatus(int solution, int problemStatus, int solutionStatus) {
  private static final int SOLUTION_UNKNOWN = 0;
  private static final int OPTIMAL = 1;
  private static final int PRIMAL_FEASIBLE = 2;
  private static final int DUAL_FEASIBLE = 3;
  private static final int BOTH_FEASIBLE = 4;
  private static final int PRIMAL_INFEASIBILITY_PROOF = 5;
  private static final int DUAL_INFEASIBILITY_PROOF = 6;
  private static final int PRIMAL_ILL_POSED_PROOF = 7;
  private static final int DUAL_ILL_POSED_PROOF = 8;
  private static final int INTEGER_OPTIMAL = 9;

  private static final int PROBLEM_INFEASIBLE = 4;
  private static final int PROBLEM_DUAL_INFEASIBLE = 5;
  private static final int PROBLEM_BOTH_INFEASIBLE = 6;
  private static final int PROBLEM_ILL_POSED = 7;
  private static final int PROBLEM_INFEASIBLE_OR_UNBOUNDED = 8;

  Status status() {
    return switch (solutionStatus) {
      case OPTIMAL, INTEGER_OPTIMAL -> Status.OPTIMAL;
      case PRIMAL_INFEASIBILITY_PROOF -> Status.INFEASIBLE;
      case DUAL_INFEASIBILITY_PROOF ->
          problemStatus == PROBLEM_BOTH_INFEASIBLE
              ? Status.INFEASIBLE
              : Status.INFEASIBLE_OR_UNBOUNDED;
      case PRIMAL_ILL_POSED_PROOF, DUAL_ILL_POSED_PROOF -> Status.ILL_POSED;
      case PRIMAL_FEASIBLE, BOTH_FEASIBLE ->
          ofProblem() == Status.INFEASIBLE_OR_UNBOUNDED ? Status.UNBOUNDED : Status.FEASIBLE;
      default -> ofProblem();
    };
  }

  /**
   * A continuous solve that stalls leaves its last iterate; a search without a result leaves 0s.
   */
  boolean hasPoint() {
    return switch (solutionStatus) {
      case OPTIMAL, INTEGER_OPTIMAL, PRIMAL_FEASIBLE, BOTH_FEASIBLE -> true;
      case SOLUTION_UNKNOWN, DUAL_FEASIBLE ->
          solution != MosekApi.INTEGER_SOLUTION && ofProblem() == Status.UNKNOWN;
      default -> false;
    };
  }

  boolean hasDualRay() {
    return solutionStatus == PRIMAL_INFEASIBILITY_PROOF;
  }

  boolean hasPrimalRay() {
    return solutionStatus == DUAL_INFEASIBILITY_PROOF;
  }

  /** Ranks solutions. An unknown basic one may be just the start that we gave, so it comes last. */
  int strength() {
    if (status() == Status.OPTIMAL || hasDualRay() || hasPrimalRay()) {
      return 4;
    }
    if (status() == Status.UNKNOWN) {
      return solution == MosekApi.BASIC_SOLUTION ? 0 : 1;
    }
    return status() == Status.FEASIBLE ? 2 : 3;
  }

  private Status ofProblem() {
    return switch (problemStatus) {
      case PROBLEM_INFEASIBLE, PROBLEM_BOTH_INFEASIBLE -> Status.INFEASIBLE;
      case PROBLEM_DUAL_INFEASIBLE, PROBLEM_INFEASIBLE_OR_UNBOUNDED ->
          Status.INFEASIBLE_OR_UNBOUNDED;
      case PROBLEM_ILL_POSED -> Status.ILL_POSED;
      default -> Status.UNKNOWN;
    };
  }
}
