package mosekj.convert.piecewise;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import mosekj.convert.dag.Curve;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.factorable.Formula;
import mosekj.convert.factorable.Operation;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;
import org.jspecify.annotations.Nullable;

/** Copies a curve out of the graph, as a formula that can be differentiated and bounded. */
final class Formulas {
  private final Dag dag;
  private final List<Operation> operations = new ArrayList<>();
  private final Int2IntMap steps = new Int2IntOpenHashMap();
  private boolean staysInDomain = true;

  private Formulas(Dag dag) {
    this.dag = dag;
  }

  /**
   * The curve divided by a unit. Null if some part may leave its domain, since only a column for
   * that part's argument can be kept inside.
   */
  static @Nullable Formula of(Dag dag, Curve curve, double unit) {
    Formulas copy = new Formulas(dag);
    copy.steps.put(curve.column(), 0);
    int last = 0;
    for (int node : curve.nodes()) {
      last = copy.translate(node);
      copy.steps.put(node, last);
    }
    if (unit != 1 || last != copy.operations.size()) {
      copy.add(new Operation.Sum(0, new int[] {last}, new double[] {1 / unit}));
    }
    return copy.staysInDomain ? new Formula(copy.operations) : null;
  }

  private int translate(int node) {
    if (dag.kind(node) == NodeKind.FUNCTION) {
      return call(dag.function(node), dag.argument(node));
    }
    if (dag.kind(node) == NodeKind.PRODUCT) {
      return product(node);
    }
    int[] operands = new int[dag.count(node)];
    double[] weights = new double[operands.length];
    for (int k = 0; k < operands.length; k++) {
      operands[k] = steps.get(dag.child(node, k));
      weights[k] = dag.weight(node, k);
    }
    return add(new Operation.Sum(dag.constant(node), operands, weights));
  }

  private int product(int node) {
    double[] exponents = new double[dag.count(node)];
    for (int k = 0; k < exponents.length; k++) {
      exponents[k] = dag.weight(node, k);
    }
    int product = takeEntropy(node, exponents);
    for (int k = 0; k < exponents.length; k++) {
      if (exponents[k] != 0) {
        int base = dag.child(node, k);
        int factor =
            exponents[k] == 1
                ? steps.get(base)
                : call(new Univariate(Op.POWER, exponents[k]), base);
        product = product < 0 ? factor : add(new Operation.Product(product, factor));
      }
    }
    return product;
  }

  /** Takes u · log u out of a product's exponents, and returns its step; else -1. */
  private int takeEntropy(int node, double[] exponents) {
    for (int log = 0; log < exponents.length; log++) {
      int factor = dag.child(node, log);
      for (int k = 0; k < log && exponents[log] == 1 && dag.isFunction(factor, Op.LOG); k++) {
        if (dag.child(node, k) == dag.argument(factor) && exponents[k] >= 1) {
          exponents[k]--;
          exponents[log]--;
          return add(new Operation.Entropy(steps.get(dag.child(node, k))));
        }
      }
    }
    return -1;
  }

  private int call(Univariate function, int argument) {
    staysInDomain &= function.domain().contains(dag.range(argument));
    return add(new Operation.Call(function, steps.get(argument)));
  }

  private int add(Operation operation) {
    operations.add(operation);
    return operations.size();
  }
}
