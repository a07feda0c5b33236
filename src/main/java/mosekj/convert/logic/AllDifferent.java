package mosekj.convert.logic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.TreeMap;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Lattice;
import mosekj.convert.dag.Logic;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Emitter;

/** alldiff: each value is taken at most once if the domains are small, else each pair differs. */
final class AllDifferent {
  private static final long MOST_PAIRS = 500_000;

  /** A pair costs a disjunction, which is worth many binaries. */
  private static final int VALUES_PER_PAIR = 100;

  private final Emitter emitter;
  private final Algebra algebra;
  private final Dag dag;
  private final Logic logic;
  private final UnaryEncodings unary;

  AllDifferent(Emitter emitter, Logic logic, UnaryEncodings unary) {
    this.emitter = emitter;
    this.algebra = emitter.algebra();
    this.dag = algebra.dag();
    this.logic = logic;
    this.unary = unary;
  }

  /** The conditions that two arguments differ. */
  int[] pairs(int node) {
    int count = dag.count(node);
    if (pairCount(node) > MOST_PAIRS) {
      throw emitter
          .journal()
          .refusal(
              "alldiff over "
                  + count
                  + " arguments would need "
                  + pairCount(node)
                  + " comparisons; the limit is "
                  + MOST_PAIRS
                  + ". Give the arguments small integer domains, or split the alldiff");
    }
    IntArrayList pairs = new IntArrayList();
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(logic.not(logic.equal(dag.child(node, j), dag.child(node, i))));
      }
    }
    return pairs.toIntArray();
  }

  /** Succeeds if every argument is an integer with few values. */
  boolean requireByValues(int node) {
    double values = 0;
    for (int argument : dag.children(node)) {
      if (!UnaryEncodings.fits(dag, argument)) {
        return false;
      }
      values += dag.range(argument).width() + 1;
    }
    if (values > Math.min(VALUES_PER_PAIR * pairCount(node), Emitter.MOST_SPELLED_OUT)) {
      return false;
    }
    Map<Long, Affine> takers = new TreeMap<>();
    for (int argument : dag.children(node)) {
      Lattice lattice = Lattice.of(algebra, argument);
      int[] conditions =
          lattice == null ? new int[] {logic.of(true)} : unary.indicators(lattice.multiplier());
      for (int k = 0; k < conditions.length; k++) {
        double value =
            lattice == null
                ? dag.lower(argument)
                : lattice.valueAt(dag.lower(lattice.multiplier()) + k);
        takers
            .computeIfAbsent(Math.round(value), unused -> new Affine())
            .add(1, emitter.affine(logic.number(conditions[k]), Side.ABOVE));
      }
    }
    for (Affine sum : takers.values()) {
      if (sum.size() + sum.constant() > 1) {
        emitter.task().addAtMost(sum, 1);
      }
    }
    emitter.journal().recognised(node, "alldiff, one row for each value");
    return true;
  }

  private long pairCount(int node) {
    return (long) dag.count(node) * (dag.count(node) - 1) / 2;
  }
}
