package mosekj.convert.transform.monotone;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Subgraph;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Univariate;
import mosekj.convert.transform.Stage;
import mosekj.model.Op;
import org.jspecify.annotations.Nullable;

/**
 * What is left of an objective when monotone functions are taken off it, from the outside in, until
 * it is convex or none is left.
 */
final class Core {
  /** Each try to unwrap asks for the curvature of what is left, so a deep nest is cut short. */
  private static final int MOST_LAYERS = 32;

  private final Stage stage;
  private final Dag dag;
  private final KnownRanges ranges;

  /** From the outside in. */
  private final List<Unwrapping> steps = new ArrayList<>();

  private int node;
  private boolean maximize;

  private Core(Stage stage) {
    NormalizedModel normal = stage.normalForm();
    this.stage = stage;
    dag = normal.dag;
    ranges = new KnownRanges(normal);
    node = normal.objective;
    maximize = normal.maximize;
  }

  /** Null unless a function that is not affine comes off. */
  static @Nullable Core of(Stage stage) {
    Core core = new Core(stage);
    boolean curved = false;
    while (core.steps.size() < MOST_LAYERS && !core.isConvex(core.node, core.maximize)) {
      Unwrapping next = core.unwrap();
      if (next == null) {
        break;
      }
      curved |= !next.layer().isAffine();
      core.steps.add(next);
      core.node = next.inner();
      core.maximize = core.maximize == next.layer().rises();
    }
    return curved ? core : null;
  }

  int node() {
    return node;
  }

  boolean maximize() {
    return maximize;
  }

  /** The objective for a value of the core. */
  double objective(double value) {
    double outer = value;
    for (int k = steps.size() - 1; k >= 0; k--) {
      outer = steps.get(k).layer().apply(outer);
    }
    return outer;
  }

  /** The objective's derivative by the core. */
  double slope(double value) {
    double outer = value;
    double slope = 1;
    for (int k = steps.size() - 1; k >= 0; k--) {
      slope *= steps.get(k).layer().slope(outer);
      outer = steps.get(k).layer().apply(outer);
    }
    return slope;
  }

  /** Whether an optimum, infeasibility and unboundedness of the core are all the objective's. */
  boolean isEquivalent() {
    double end = maximize ? dag.upper(node) : dag.lower(node);
    return keepsFeasibility()
        && steps.stream().allMatch(step -> step.conditions().isEmpty())
        && (Double.isFinite(end) || Double.isInfinite(objective(end)));
  }

  boolean keepsFeasibility() {
    return steps.stream().allMatch(Unwrapping::keepsFeasibility);
  }

  /** Whether the core's optimum, if it lies at these values, is the objective's. */
  boolean meetsConditions(DagEvaluator values) {
    return steps.stream()
        .flatMap(step -> step.conditions().stream())
        .allMatch(condition -> condition.allowed().contains(values.of(condition.node())));
  }

  private @Nullable Unwrapping unwrap() {
    if (dag.count(node) > 1) {
      return dag.kind(node) == NodeKind.PRODUCT ? unwrapProduct() : unwrapSum();
    }
    return switch (dag.kind(node)) {
      case SUM ->
          Unwrapping.plain(
              Layer.affine(dag.weight(node, 0), dag.constant(node)), dag.argument(node));
      case HELD -> Unwrapping.plain(Layer.affine(1, 0), dag.argument(node));
      case FUNCTION -> unwrapFunction(dag.function(node));
      case PRODUCT -> unwrapFunction(new Univariate(Op.POWER, dag.weight(node, 0)));
      default -> null;
    };
  }

  private @Nullable Unwrapping unwrapFunction(Univariate function) {
    int argument = dag.argument(node);
    return Branches.unwrap(node, function, argument, ranges.of(argument), maximize);
  }

  /**
   * Logarithms suit integers: they branch better than one wide cone, and the logarithm of a
   * function of one integer is a table. Otherwise the root is better, since it has a value at 0.
   */
  private @Nullable Unwrapping unwrapProduct() {
    SignedProduct product = new SignedProduct(stage.normalForm().algebra, ranges, node, maximize);
    Unwrapping power = product.asPower();
    Unwrapping logs = product.asExponential();
    boolean suitsLogs = product.isPositive() && hasInteger();
    if (helps(logs) && (suitsLogs || !helps(power))) {
      return logs;
    }
    // The last two are not convex, but a table or a transform of ratios may make them exact.
    return helps(power) ? power : suitsLogs ? logs : product.asPowerOfRatio();
  }

  /** A quadratic such as a·b - c² is the square of a concave root, where it is not negative. */
  private @Nullable Unwrapping unwrapSum() {
    if (dag.kind(node) != NodeKind.SUM) {
      return null;
    }
    Algebra algebra = stage.normalForm().algebra;
    int sign = maximize ? 1 : -1;
    int gain = algebra.scale(sign, algebra.shift(node, -dag.constant(node)));
    Layer square =
        new Layer(new Univariate(Op.POWER, 2), Interval.NONNEGATIVE, sign, dag.constant(node));
    Unwrapping step =
        new Unwrapping(square, algebra.power(gain, 0.5), List.of(), ranges.of(gain).lower() >= 0);
    return helps(step) ? step : null;
  }

  private boolean helps(@Nullable Unwrapping step) {
    return step != null && isConvex(step.inner(), maximize == step.layer().rises());
  }

  private boolean isConvex(int expression, boolean maximized) {
    return stage.curvature().isConvex(expression, maximized ? Side.BELOW : Side.ABOVE);
  }

  private boolean hasInteger() {
    for (int below : Subgraph.below(dag, node)) {
      if (below < dag.variables() && dag.isIntegral(below)) {
        return true;
      }
    }
    return false;
  }
}
