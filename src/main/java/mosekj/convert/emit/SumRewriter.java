package mosekj.convert.emit;

import mosekj.convert.analysis.Side;

/** Sees each expression before it is written term by term, since terms may be convex together. */
public interface SumRewriter {
  /** An equal node that is better on this side, or the node itself. */
  int rewritten(int node, Side side);
}
