package mosekj.convert.transform.indefinite;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mosekj.convert.Origin;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.DagPrinter;
import mosekj.convert.emit.Journal;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.model.Rows;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;
import mosekj.text.Words;

/** One use of {@link MendQuadratics}, which can say what that does to the objective. */
public final class Mended implements Step {
  private final Stage stage;
  private final DerivedModel derived;
  private final NormalizedModel before;
  private final List<Patch> patches;

  /** The patched nodes, and all that contain one. */
  private final BitSet changed;

  /**
   * How far the mending moves something.
   *
   * @param most with each patch as large as the bounds allow; infinite if they do not limit it
   */
  public record Effect(double atPoint, double most) {}

  Mended(
      Stage stage,
      DerivedModel derived,
      NormalizedModel before,
      List<Patch> patches,
      BitSet changed) {
    this.stage = stage;
    this.derived = derived;
    this.before = before;
    this.patches = patches;
    this.changed = changed;
  }

  @Override
  public String name() {
    return "mend nearly convex quadratics";
  }

  @Override
  public Stage stage() {
    return stage;
  }

  @Override
  public Result postsolve(Result result) {
    return new ResultBuilder(result).ranges(null).build();
  }

  @Override
  public Origin originBefore(Origin origin) {
    return derived.originBefore(origin);
  }

  @Override
  public List<String> report() {
    DagPrinter printer = new DagPrinter(before.dag, before.model.names());
    return patches.stream()
        .limit(Journal.MOST_REPORTED)
        .map(
            patch ->
                place(patch)
                    + ": "
                    + printer.print(patch.site().node())
                    + " -> the same, with its squares larger by "
                    + Words.amount(patch.share()))
        .toList();
  }

  /** The objective and the rows that were mended. */
  public List<String> places() {
    return patches.stream().map(this::place).distinct().toList();
  }

  /** The largest share by which a diagonal grew. */
  public double share() {
    return patches.stream().mapToDouble(Patch::share).max().orElseThrow();
  }

  /** The mended rows, in the model before. */
  public int[] rows() {
    return IntStream.range(0, before.body.length)
        .filter(row -> before.body[row] != NormalizedModel.LINEAR && changed.get(before.body[row]))
        .toArray();
  }

  /**
   * The effect on a weighted sum of the objective and the rows. With the duals as the weights of
   * the rows, that is the effect on the optimum.
   */
  public Effect effect(double[] point, double objectiveWeight, double[] rowWeights) {
    DagEvaluator plain = new DagEvaluator(before.dag, point);
    DagEvaluator here = raised(point, patch -> plain.of(patch.squares()));
    DagEvaluator most = raised(point, this::extreme);
    double bound = distance(plain, most, objectiveWeight, rowWeights);
    return new Effect(
        distance(plain, here, objectiveWeight, rowWeights),
        Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound);
  }

  /**
   * The same with the bounds of each mended equality or range moved by what the mending adds at a
   * point.
   */
  public Mended agreeingAt(double[] point) {
    DagEvaluator plain = new DagEvaluator(before.dag, point);
    DagEvaluator here = raised(point, patch -> plain.of(patch.squares()));
    Rows own = stage.model().rows();
    double[] lower = own.lower().clone();
    double[] upper = own.upper().clone();
    for (int row : rows()) {
      double added = here.of(before.body[row]) - plain.of(before.body[row]);
      if (Double.isFinite(added) && before.bounds(row).isBounded()) {
        lower[row] += added;
        upper[row] += added;
      }
    }
    Stage moved = stage.withModel(stage.model().withRows(own.withBounds(lower, upper)));
    return new Mended(moved, derived, before, patches, changed);
  }

  private double extreme(Patch patch) {
    Interval range = before.dag.range(patch.squares());
    return range.upper() > -range.lower() ? range.upper() : range.lower();
  }

  private DagEvaluator raised(double[] point, ToDoubleFunction<Patch> amount) {
    Int2DoubleOpenHashMap amounts = new Int2DoubleOpenHashMap();
    patches.forEach(patch -> amounts.put(patch.site().node(), amount.applyAsDouble(patch)));
    DagEvaluator values = new DagEvaluator(before.dag, point);
    changed.stream().forEach(node -> values.set(node, values.update(node) + amounts.get(node)));
    return values;
  }

  private double distance(
      DagEvaluator one, DagEvaluator other, double objectiveWeight, double[] rowWeights) {
    double distance = weighted(objectiveWeight, one, other, before.objective);
    for (int row : rows()) {
      distance +=
          row < rowWeights.length ? weighted(rowWeights[row], one, other, before.body[row]) : 0;
    }
    return distance;
  }

  private static double weighted(double weight, DagEvaluator one, DagEvaluator other, int node) {
    return weight == 0 ? 0 : Math.abs(weight * (one.of(node) - other.of(node)));
  }

  private String place(Patch patch) {
    return patch.site().item().phrase(before.model.names());
  }
}
