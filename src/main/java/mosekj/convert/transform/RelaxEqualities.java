package mosekj.convert.transform;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import mosekj.convert.Exactness;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Subgraph;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.task.Result;
import mosekj.task.check.Residuals;
import org.jspecify.annotations.Nullable;

/**
 * Keeps only the convex side of a nonlinear equality or range, such as a target variance or the
 * length of a link in a hanging chain. If the optimum holds the other side too, it is the model's,
 * with the same duals. Equalities that define a variable are left to {@link RelaxDefinitions},
 * which can mend a slack one.
 */
final class RelaxEqualities implements Transform {
  /** A row holds if it misses by this share of its largest term, as in the solution check. */
  private static final double TOLERANCE = 1e-6;

  @Override
  public Use use() {
    return Use.IF_INEXACT;
  }

  @Override
  public Exactness exactness() {
    return Exactness.RELAXATION;
  }

  @Override
  public boolean keepsVariables() {
    return false;
  }

  @Override
  public Optional<Step> apply(Stage stage) {
    NormalizedModel normal = stage.normalForm();
    TreeMap<Integer, Interval> relaxed = new TreeMap<>();
    for (int row = 0; row < normal.body.length; row++) {
      Interval half = convexHalf(stage, row);
      if (half != null) {
        relaxed.put(row, half);
      }
    }
    if (!relaxed.isEmpty()) {
      relaxed
          .keySet()
          .removeAll(new Definitions(normal, stage.curvature(), true).relaxedRows().keySet());
    }
    if (relaxed.isEmpty()) {
      return Optional.empty();
    }
    WiderRows wider =
        new WiderRows(stage, relaxed, "its convex side, to be checked at the optimum");
    return Optional.of(new Halved(wider.stage(), normal, wider));
  }

  /** Null unless the row has two bounds, is not exact as it is, and is convex with one of them. */
  private static @Nullable Interval convexHalf(Stage stage, int row) {
    NormalizedModel normal = stage.normalForm();
    int body = normal.body[row];
    Interval bounds = normal.bounds(row);
    if (body == NormalizedModel.LINEAR
        || normal.model.rows().complement()[row] >= 0
        || !bounds.isBounded()
        || !isCurved(normal.dag, body)) {
      return null;
    }
    Interval below = new Interval(-Reals.INFINITY, bounds.upper());
    Interval above = new Interval(bounds.lower(), Reals.INFINITY);
    if (stage.curvature().isConvex(body, Side.ABOVE)) {
      return below;
    }
    if (stage.curvature().isConvex(body, Side.BELOW)) {
      return above;
    }
    boolean convexBelow = stage.isConvexRow(body, below);
    // A row that is convex on both sides, such as x/y = 3, is a hyperplane in disguise.
    return convexBelow == stage.isConvexRow(body, above) ? null : convexBelow ? below : above;
  }

  /** Whether a continuous value stands in a product or a smooth function. */
  private static boolean isCurved(Dag dag, int body) {
    for (int node : Subgraph.below(dag, body)) {
      boolean smooth = dag.kind(node) == NodeKind.PRODUCT || dag.kind(node) == NodeKind.FUNCTION;
      for (int k = 0; smooth && k < dag.count(node); k++) {
        if (!dag.isIntegral(dag.child(node, k))) {
          return true;
        }
      }
    }
    return false;
  }

  private record Halved(Stage stage, NormalizedModel before, WiderRows wider) implements Step {
    @Override
    public String name() {
      return "relax equalities to their convex sides";
    }

    @Override
    public Result postsolve(Result result) {
      return wider.postsolve(result);
    }

    @Override
    public boolean admits(double[] point) {
      DagEvaluator values = new DagEvaluator(before.dag, point);
      for (int row : wider.rows()) {
        Terms terms = new Terms(before.dag, before.body[row]);
        double value = values.of(before.body[row]);
        double size = Math.max(1, Math.abs(value));
        for (int k = 0; k < terms.count(); k++) {
          size = Math.max(size, Math.abs(terms.weight(k) * values.of(terms.node(k))));
        }
        Interval bounds = before.bounds(row);
        if (!(Residuals.outside(value, bounds.lower(), bounds.upper()) <= TOLERANCE * size)) {
          return false;
        }
      }
      return true;
    }

    @Override
    public List<String> report() {
      return wider.report();
    }
  }
}
