package mosekj.solve.global;

import java.util.Optional;

/** A way to close the gap of a search, step by step. */
interface GapCloser {
  /** Empty if another step may help. */
  Optional<Ending> step(GapTarget target);

  /** The bound on the cost that its own steps have proved. */
  double bound();
}
