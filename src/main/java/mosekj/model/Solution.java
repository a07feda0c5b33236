package mosekj.model;

import java.util.List;

/**
 * What goes back to the caller. An array is empty when there are no such values.
 *
 * @param code AMPL's solve_result_num
 * @param objective the index of the objective that was optimized, or -1
 * @param dual for each row, the objective's rate of change per unit of its bound
 */
public record Solution(
    int code,
    String message,
    int objective,
    double[] primal,
    double[] dual,
    List<Suffix> suffixes) {}
