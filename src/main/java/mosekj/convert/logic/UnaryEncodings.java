package mosekj.convert.logic;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import mosekj.convert.ConvertOptions;
import mosekj.convert.analysis.Directions;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Logic;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Terms;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.Policy;
import org.jspecify.annotations.Nullable;

/** Gives an integer node one binary for each of its values: x = Σ v·bᵥ and Σ bᵥ = 1. */
public final class UnaryEncodings {
  /** The most values of one node that each get a binary. */
  static final int MOST_VALUES = 10_000;

  /** An encoded node has at most this many values for each constant that it is compared with. */
  private static final int MOST_VALUES_PER_USE = 200;

  private final Emitter emitter;
  private final Algebra algebra;
  private final Dag dag;
  private final Logic logic;
  private final Supplier<Directions> directions;
  private final Map<Integer, int[]> encoded = new HashMap<>();

  /** The nodes that the cvt:uenc options select; made on first use. */
  private @Nullable BitSet selected;

  public UnaryEncodings(Emitter emitter, Logic logic, Supplier<Directions> directions) {
    this.emitter = emitter;
    this.algebra = emitter.algebra();
    this.dag = algebra.dag();
    this.logic = logic;
    this.directions = directions;
  }

  static boolean fits(Dag dag, int node) {
    return dag.isIntegral(node) && dag.range(node).width() < MOST_VALUES;
  }

  /** Whether the condition says x = v and x is to be encoded; if so, it is from now on. */
  public boolean covers(int condition) {
    int subject = subject(condition);
    if (subject < 0 || !(encoded.containsKey(subject) || selected().get(subject))) {
      return false;
    }
    indicators(subject);
    return true;
  }

  /** For each value of an integer node, from the least up, the condition that it has that value. */
  int[] indicators(int node) {
    if (dag.kind(node) == NodeKind.SUM && dag.count(node) > 0 && dag.weight(node, 0) < 0) {
      return IntArrays.reverse(indicators(algebra.negate(node)).clone());
    }
    if (logic.isCondition(node) && dag.range(node).width() == 1) {
      return new int[] {logic.not(node), node};
    }
    int[] conditions = encoded.get(node);
    if (conditions == null) {
      conditions = encode(node);
      encoded.put(node, conditions);
    }
    return conditions;
  }

  private int[] encode(int node) {
    int[] conditions = new int[(int) dag.range(node).width() + 1];
    emitter.reserve(conditions.length);
    Affine one = new Affine();
    Affine value = emitter.affine(node, Side.BOTH).times(-1).add(dag.lower(node));
    for (int k = 0; k < conditions.length; k++) {
      conditions[k] = dag.unary(NodeKind.EQ, algebra.shift(node, -dag.lower(node) - k), 0);
      int column = emitter.auxiliaries().column(conditions[k]);
      emitter.auxiliaries().settle(conditions[k]);
      one.add(1, column);
      value.add(k, column);
    }
    emitter.task().addEqual(one, 1);
    emitter.task().addEqual(value, 0);
    emitter.journal().recognised(node, "one binary for each value");
    return conditions;
  }

  /** The x of a condition x = v in which v is one of x's values; else -1. */
  private int subject(int condition) {
    if (dag.kind(condition) != NodeKind.EQ || dag.guardsPartial(condition)) {
      return -1;
    }
    int difference = dag.argument(condition);
    if (!fits(dag, difference) || !dag.range(difference).contains(0)) {
      return -1;
    }
    int subject = algebra.shift(difference, -new Terms(dag, difference).constant());
    return logic.isCondition(subject) ? -1 : subject;
  }

  private BitSet selected() {
    if (selected == null) {
      selected = select();
    }
    return selected;
  }

  private BitSet select() {
    Directions pushed = directions.get();
    Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
    Int2IntOpenHashMap negations = new Int2IntOpenHashMap();
    for (int node = dag.size() - 1; node >= dag.variables(); node--) {
      int subject = pushed.needs(node, Side.BOTH) ? subject(node) : -1;
      if (subject >= 0) {
        uses.addTo(subject, 1);
        negations.addTo(subject, pushed.needs(node, Side.ABOVE) ? 1 : 0);
      }
    }
    Policy policy = emitter.policy();
    BitSet chosen = new BitSet();
    for (Int2IntMap.Entry entry : uses.int2IntEntrySet()) {
      double values = dag.range(entry.getIntKey()).width() + 1;
      boolean oftenNegated =
          negations.get(entry.getIntKey()) > policy.get(ConvertOptions.UNARY_NEGATIONS)
              && values <= (double) MOST_VALUES_PER_USE * entry.getIntValue();
      chosen.set(
          entry.getIntKey(),
          oftenNegated || policy.get(ConvertOptions.UNARY_RATIO) * entry.getIntValue() > values);
    }
    return chosen;
  }
}
