package mosekj.convert.logic;

import java.util.BitSet;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.emit.Emitter;

/** Writes bounded integer nodes in binary. */
public final class Digits {
  /** A wider range would let an engine's integrality tolerance move the value by whole units. */
  static final double WIDEST = 1 << 30;

  private final Emitter emitter;
  private final BitSet tied = new BitSet();

  public Digits(Emitter emitter) {
    this.emitter = emitter;
  }

  /** The node as lower bound + Σ 2ᵏ · bitₖ. */
  int expand(int node) {
    Algebra algebra = emitter.algebra();
    Dag dag = algebra.dag();
    int places = Long.SIZE - Long.numberOfLeadingZeros((long) dag.range(node).width());
    int expanded =
        algebra.shift(of(algebra, algebra.shift(node, -dag.lower(node)), places), dag.lower(node));
    if (!tied.get(node)) {
      tied.set(node);
      emitter.requireZero(algebra.minus(node, expanded));
      emitter.journal().recognised(node, "binary digits");
    }
    return expanded;
  }

  /** Σ 2ᵏ · bitₖ over new binaries, which start at the digits of a node but are not tied to it. */
  public static int of(Algebra algebra, int start, int places) {
    SumBuilder sum = algebra.sum();
    for (int place = 0; place < places; place++) {
      sum.add(Math.scalb(1.0, place), algebra.dag().unary(NodeKind.BIT, start, place));
    }
    return sum.build();
  }
}
