package mosekj.solve.iis;

import java.util.BitSet;
import java.util.Optional;

/**
 * What the search for an irreducible infeasible subset found.
 *
 * @param needed the items without which the conflict was seen to vanish
 * @param failure why the search did not come to its end, if it did not
 */
public record InfeasibleSubset(Conflict conflict, BitSet needed, Optional<String> failure) {}
