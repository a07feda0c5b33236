package mosekj.engine.mosek;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import mosekj.engine.Rig;
import mosekj.task.Status;
import mosekj.task.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Statuses by name, with their numbers taken from MOSEK's own Python package. */
class SolutionStatusTest {
  private static final Map<String, Integer> NUMBERS = numbers();

  private static Map<String, Integer> numbers() {
    String script =
        "import mosek as m; print(*(f'{v}={int(v)}' for e in (m.prosta, m.solsta, m.soltype, m.rescode) for v in e.values))";
    Map<String, Integer> numbers = new HashMap<>();
    for (String pair : Rig.firstLine(Rig.python("-c", script)).split(" ", -1)) {
      numbers.put(
          pair.substring(0, pair.indexOf('=')),
          Integer.valueOf(pair.substring(pair.indexOf('=') + 1)));
    }
    return numbers;
  }

  private static SolutionStatus verdict(String solution, String problem, String status) {
    return new SolutionStatus(
        NUMBERS.get("soltype." + solution),
        NUMBERS.get("prosta." + problem),
        NUMBERS.get("solsta." + status));
  }

  @ParameterizedTest
  @CsvSource({
    "bas,prim_and_dual_feas,optimal,OPTIMAL,true",
    "itg,prim_feas,integer_optimal,OPTIMAL,true",
    "itg,prim_feas,prim_feas,FEASIBLE,true",
    "itr,prim_and_dual_feas,prim_and_dual_feas,FEASIBLE,true",
    "bas,dual_feas,dual_feas,UNKNOWN,true",
    "itr,unknown,unknown,UNKNOWN,true",
    "itg,unknown,unknown,UNKNOWN,false",
    "itr,prim_infeas,prim_infeas_cer,INFEASIBLE,false",
    "itg,prim_infeas,unknown,INFEASIBLE,false",
    "itr,prim_and_dual_infeas,dual_infeas_cer,INFEASIBLE,false",
    "itr,dual_infeas,dual_infeas_cer,INFEASIBLE_OR_UNBOUNDED,false",
    "itg,prim_infeas_or_unbounded,unknown,INFEASIBLE_OR_UNBOUNDED,false",
    "itg,dual_infeas,prim_feas,UNBOUNDED,true",
    "itr,ill_posed,unknown,ILL_POSED,false",
    "itr,unknown,prim_illposed_cer,ILL_POSED,false",
    "itr,unknown,dual_illposed_cer,ILL_POSED,false"
  })
  void statuses(String solution, String problem, String status, Status expected, boolean hasPoint) {
    assertThat(verdict(solution, problem, status).status()).isEqualTo(expected);
    assertThat(verdict(solution, problem, status).hasPoint()).isEqualTo(hasPoint);
  }

  @Test
  void aLeftOverStartLosesToAnyOtherSolution() {
    int start = verdict("bas", "unknown", "unknown").strength();
    assertThat(verdict("itr", "unknown", "unknown").strength()).isGreaterThan(start);
    assertThat(verdict("itr", "prim_and_dual_feas", "optimal").strength())
        .isGreaterThan(verdict("bas", "prim_feas", "prim_feas").strength());
  }

  @ParameterizedTest
  @CsvSource({
    "ok,FINISHED",
    "wrn_large_bound,FINISHED",
    "trm_max_iterations,ITERATIONS",
    "trm_max_time,TIME",
    "trm_server_max_time,TIME",
    "trm_server_max_memory,MEMORY",
    "trm_objective_range,OBJECTIVE_LIMIT",
    "trm_stall,STALL",
    "trm_user_callback,INTERRUPT",
    "trm_mio_num_relaxs,NODES",
    "trm_mio_num_branches,NODES",
    "trm_num_max_num_int_solutions,SOLUTIONS",
    "trm_max_num_setbacks,NUMERICAL",
    "trm_numerical_problem,NUMERICAL",
    "trm_internal,NUMERICAL",
    "trm_internal_stop,OTHER_LIMIT",
    "trm_lost_race,OTHER_LIMIT"
  })
  void terminations(String code, Stop expected) {
    assertThat(Responses.stop(NUMBERS.get("rescode." + code))).isEqualTo(expected);
  }
}
