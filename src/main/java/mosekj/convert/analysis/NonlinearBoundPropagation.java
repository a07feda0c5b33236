package mosekj.convert.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.scalar.Univariate;

/**
 * Variable bounds that nonlinear rows and conditions imply, found by passing an interval down from
 * each root. They hold for the model but not for a task, so whoever uses them must impose them.
 */
public final class NonlinearBoundPropagation {
  /** Shared nodes are visited once per path, so the work on one root is capped. */
  private static final int MOST_STEPS = 10_000;

  private final Dag dag;
  private final Map<Integer, Interval> found = new HashMap<>();

  public NonlinearBoundPropagation(Dag dag) {
    this.dag = dag;
  }

  /** The narrowed range of each variable that was reached. */
  public Map<Integer, Interval> variables() {
    return found;
  }

  /** Uses the fact that a condition holds. A disjunction gives the hull of its branches. */
  public void assume(int condition) {
    for (int part : parts(condition, NodeKind.AND)) {
      NonlinearBoundPropagation hull = null;
      for (int branch : parts(part, NodeKind.OR)) {
        NonlinearBoundPropagation local = new NonlinearBoundPropagation(dag);
        for (int atom : parts(branch, NodeKind.AND)) {
          local.assumeAtom(atom);
        }
        hull = hull == null ? local : hull.widen(local);
      }
      if (hull != null) {
        hull.found.forEach(this::record);
      }
    }
  }

  /** Uses the fact that a node is defined, and lies in an interval. */
  public void confine(int root, Interval range) {
    Deque<Target> targets = new ArrayDeque<>();
    targets.push(new Target(root, range));
    for (int steps = 0; steps < MOST_STEPS && !targets.isEmpty(); steps++) {
      Target target = targets.pop();
      int node = target.node();
      if (node < dag.variables()) {
        record(node, target.range());
      } else if (dag.isPartial(node) || !target.range().contains(dag.range(node))) {
        descend(node, target.range(), targets);
      }
    }
  }

  private record Target(int node, Interval range) {}

  private int[] parts(int node, NodeKind kind) {
    return dag.kind(node) == kind ? dag.children(node) : new int[] {node};
  }

  private void assumeAtom(int atom) {
    boolean negated = dag.kind(atom) == NodeKind.NOT;
    int core = negated ? dag.argument(atom) : atom;
    if (dag.kind(core) == NodeKind.LE) {
      confine(dag.argument(core), Interval.NONNEGATIVE.times(negated ? 1 : -1));
    } else if (dag.kind(core) == NodeKind.EQ && !negated) {
      confine(dag.argument(core), new Interval(0, 0));
    }
  }

  private NonlinearBoundPropagation widen(NonlinearBoundPropagation other) {
    found.keySet().retainAll(other.found.keySet());
    for (Map.Entry<Integer, Interval> entry : other.found.entrySet()) {
      found.computeIfPresent(entry.getKey(), (unused, own) -> own.hull(entry.getValue()));
    }
    return this;
  }

  private void record(int variable, Interval range) {
    Interval narrowed = found.getOrDefault(variable, dag.range(variable)).meet(range);
    if (narrowed.lower() <= narrowed.upper()) {
      found.put(variable, narrowed);
    }
  }

  private void descend(int node, Interval range, Deque<Target> targets) {
    switch (dag.kind(node)) {
      case SUM -> descendSum(node, range, targets);
      case PRODUCT -> descendProduct(node, range, targets);
      case FUNCTION ->
          targets.push(new Target(dag.argument(node), preimage(dag.function(node), range)));
      case ABS ->
          targets.push(new Target(dag.argument(node), new Interval(-range.upper(), range.upper())));
      case HELD, PINNED -> targets.push(new Target(dag.argument(node), range));
      case MAX -> {
        for (int child : dag.children(node)) {
          targets.push(new Target(child, new Interval(-Reals.INFINITY, range.upper())));
        }
      }
      default -> {}
    }
  }

  private void descendSum(int node, Interval range, Deque<Target> targets) {
    int count = dag.count(node);
    // The range of the terms after k; with a running one for those before, nothing is subtracted.
    Interval[] after = new Interval[count + 1];
    after[count] = new Interval(dag.constant(node), dag.constant(node));
    for (int k = count - 1; k >= 0; k--) {
      after[k] = plus(after[k + 1], termRange(node, k));
    }
    Interval before = new Interval(0, 0);
    for (int k = 0; k < count; k++) {
      Interval own = plus(range, plus(before, after[k + 1]).times(-1));
      targets.push(new Target(dag.child(node, k), own.times(1 / dag.weight(node, k))));
      before = plus(before, termRange(node, k));
    }
  }

  private Interval termRange(int sum, int position) {
    return dag.range(dag.child(sum, position)).times(dag.weight(sum, position));
  }

  private static Interval plus(Interval a, Interval b) {
    return new Interval(a.lower() + b.lower(), a.upper() + b.upper());
  }

  private void descendProduct(int node, Interval range, Deque<Target> targets) {
    for (int k = 0; k < dag.count(node) && dag.count(node) <= 8; k++) {
      Interval others = new Interval(1, 1);
      for (int other = 0; other < dag.count(node); other++) {
        if (other != k) {
          others = others.times(dag.range(dag.child(node, other)).power(dag.weight(node, other)));
        }
      }
      boolean anything = others.contains(0) && range.contains(0);
      Interval own = anything ? Interval.ALL : range.times(others.power(-1));
      int base = dag.child(node, k);
      targets.push(new Target(base, root(own, dag.weight(node, k), dag.sign(base))));
    }
  }

  /** Where x lies if x ^ exponent lies in the range. */
  private static Interval root(Interval range, double exponent, int sign) {
    if (Reals.isOdd(exponent)) {
      Interval positive = exponent > 0 ? range : range.power(-1);
      double inverse = 1 / Math.abs(exponent);
      return new Interval(
          Math.copySign(Math.pow(Math.abs(positive.lower()), inverse), positive.lower()),
          Math.copySign(Math.pow(Math.abs(positive.upper()), inverse), positive.upper()));
    }
    Interval size = range.meet(Interval.NONNEGATIVE);
    if (size.isEmpty()) {
      return Interval.ALL;
    }
    size = size.power(1 / exponent);
    if (!Reals.isInteger(exponent)) {
      return size;
    }
    return sign != 0 ? size.times(sign) : size.hull(size.times(-1));
  }

  private static Interval preimage(Univariate function, Interval range) {
    return switch (function.op()) {
      case EXP -> new Interval(Math.log(Math.max(0, range.lower())), Math.log(range.upper()));
      case LOG -> new Interval(Math.exp(range.lower()), Math.exp(range.upper()));
      default -> function.domain();
    };
  }
}
