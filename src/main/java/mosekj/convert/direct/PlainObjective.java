package mosekj.convert.direct;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import mosekj.convert.quadratic.Conditioning;
import mosekj.linalg.Form;
import mosekj.linalg.SymmetricMatrix;
import mosekj.linalg.Triplets;
import mosekj.model.Graph;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.task.Goal;
import mosekj.task.Quadratic;
import org.jspecify.annotations.Nullable;

/** An objective of linear terms, norms, and products (ax + b)(cy + d) whose sum is convex. */
final class PlainObjective {
  private final Graph graph;
  private final Objective objective;
  private final int sign;
  private final Factor left;
  private final Factor right;
  private final double[] cost;
  private final DoubleArrayList normCosts = new DoubleArrayList();
  private @Nullable Triplets products;
  private double constant;

  PlainObjective(Graph graph, Objective objective, int variables) {
    this.graph = graph;
    this.objective = objective;
    sign = objective.maximize() ? -1 : 1;
    left = new Factor(graph);
    right = new Factor(graph);
    cost = new double[variables];
  }

  /** False if an addend has another shape. The norms must be empty, so that its own come first. */
  boolean read(Norms norms) {
    objective.addCosts(1, cost);
    var addends = new Addends(graph);
    addends.start(objective.expression(), 1);
    while (addends.next()) {
      if (!add(addends, norms)) {
        return false;
      }
    }
    constant += addends.constant();
    return true;
  }

  /** Null if the products are not convex, stand beside a cone, or a number is not finite. */
  @Nullable Goal goal(int cones) {
    double[] costs = cones == 0 ? cost : Arrays.copyOf(cost, cost.length + cones);
    normCosts.getElements(0, costs, cost.length, normCosts.size());
    SymmetricMatrix form = (products == null ? new Triplets(0) : products).merged();
    if (!Double.isFinite(constant)
        || !AffineRows.isFinite(costs, costs.length)
        || (form.size() > 0 && (cones > 0 || !isConvex(form)))) {
      return null;
    }
    double[] values = form.value();
    for (int k = 0; k < values.length; k++) {
      values[k] *= 2 * sign;
    }
    Quadratic quadratic = new Quadratic(form.first(), form.second(), values);
    return new Goal(objective.maximize(), costs, quadratic, constant);
  }

  private boolean add(Addends addend, Norms norms) {
    int node = addend.node();
    if (addend.op() == Op.VARIABLE) {
      cost[graph.variable(node)] += addend.weight();
      return true;
    }
    if (addend.op() == Op.TIMES || addend.isPower(2)) {
      int second = graph.argument(node, addend.op() == Op.TIMES ? 1 : 0);
      return left.read(graph.argument(node, 0))
          && right.read(second)
          && keepsDigits(addend)
          && addProduct(addend.weight());
    }
    normCosts.add(addend.weight());
    return sign * addend.weight() > 0 && norms.add(addend) >= 0;
  }

  /** The general path gives a residual column to a factor that should not be multiplied out. */
  private boolean keepsDigits(Addends addend) {
    return !Conditioning.isFarShift(addend.weight(), left.offset, right.offset)
        && !(Conditioning.isExtreme(left.slope) && Conditioning.isExtreme(right.slope));
  }

  private boolean addProduct(double weight) {
    double leading = sign * weight * left.slope * right.slope;
    if (products == null) {
      products = new Triplets(graph.size() / 3);
    }
    if (leading != 0) {
      products.addProduct(left.variable, right.variable, leading);
    }
    cost[left.variable] += weight * left.slope * right.offset;
    cost[right.variable] += weight * left.offset * right.slope;
    constant += weight * left.offset * right.offset;
    return Double.isFinite(leading);
  }

  /** Tests the form on the variables that occur in it, which may be few of the model's. */
  private boolean isConvex(SymmetricMatrix form) {
    boolean[] occurs = new boolean[cost.length];
    for (int k = 0; k < form.size(); k++) {
      occurs[form.first()[k]] = true;
      occurs[form.second()[k]] = true;
    }
    int[] index = new int[cost.length];
    int[] leaves = new int[cost.length];
    int count = 0;
    for (int column = 0; column < cost.length; column++) {
      index[column] = count;
      leaves[count] = column;
      count += occurs[column] ? 1 : 0;
    }
    SymmetricMatrix packed =
        count == cost.length
            ? form
            : new SymmetricMatrix(
                mapped(form.first(), index), mapped(form.second(), index), form.value());
    return new Form(Arrays.copyOf(leaves, count), packed).isConvex();
  }

  private static int[] mapped(int[] columns, int[] index) {
    int[] mapped = new int[columns.length];
    for (int k = 0; k < columns.length; k++) {
      mapped[k] = index[columns[k]];
    }
    return mapped;
  }

  /** slope · variable + offset. */
  private static final class Factor {
    private final Graph graph;
    private final Addends addends;
    int variable;
    double slope;
    double offset;

    Factor(Graph graph) {
      this.graph = graph;
      addends = new Addends(graph);
    }

    boolean read(int node) {
      addends.start(node, 1);
      if (!addends.next() || addends.op() != Op.VARIABLE) {
        return false;
      }
      variable = graph.variable(addends.node());
      slope = addends.weight();
      boolean alone = !addends.next();
      offset = addends.constant();
      return alone;
    }
  }
}
