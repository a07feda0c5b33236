package mosekj.task;

import org.jspecify.annotations.Nullable;

/**
 * An engine's answer. An array is empty when the engine has no such values; a certificate never
 * appears as a point.
 *
 * @param dual for each row, the objective's rate of change per unit of its bound, in either sense
 * @param reducedCost the same for the bounds of each variable
 * @param primalRay a direction that keeps every constraint and improves the objective
 * @param dualRay row multipliers that prove infeasibility: positive ones use the lower bound and
 *     negative ones the upper, whatever the objective's sense
 * @param ranges the sensitivity of the basis, if it was asked for and could be had
 */
public record Result(
    Status status,
    Stop stop,
    double[] primal,
    double[] dual,
    double[] reducedCost,
    Basis basis,
    double[] primalRay,
    double[] dualRay,
    Gap gap,
    Effort effort,
    @Nullable Ranges ranges) {}
