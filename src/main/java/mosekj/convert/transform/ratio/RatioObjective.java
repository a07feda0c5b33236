package mosekj.convert.transform.ratio;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.DagPrinter;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import org.jspecify.annotations.Nullable;

/**
 * An objective that is a ratio, or the worst of several. Its <em>gain</em> is the objective without
 * its constant, and negated if it is minimized. So the gain is always the least of some ratios, and
 * is always maximized.
 */
public final class RatioObjective {
  private final Stage stage;
  private final double offset;
  private final @Nullable Epigraph epigraph;

  /** With an epigraph, those of its rows in order. */
  private final List<Ratio> ratios;

  /** The ratios whose rows multiply by the denominator, and so depend on its sign. */
  private final BitSet multiplied;

  private RatioObjective(
      Stage stage,
      double offset,
      @Nullable Epigraph epigraph,
      List<Ratio> ratios,
      BitSet multiplied) {
    this.stage = stage;
    this.offset = offset;
    this.epigraph = epigraph;
    this.ratios = ratios;
    this.multiplied = multiplied;
  }

  /** Empty if no variable stands in a denominator of the stage's objective. */
  public static Optional<RatioObjective> of(Stage stage) {
    if (!stage.problem().hasObjective()) {
      return Optional.empty();
    }
    NormalizedModel normal = stage.normalForm();
    Dag dag = normal.dag;
    double offset = new Terms(dag, normal.objective).constant();
    double sense = normal.maximize ? 1 : -1;
    int gain = normal.algebra.sum().add(sense, normal.objective).add(-sense * offset).build();
    Terms terms = new Terms(dag, gain);
    Epigraph epigraph =
        terms.count() == 1 && terms.node(0) < dag.variables()
            ? Epigraph.of(normal, terms.node(0), terms.weight(0))
            : null;
    List<Ratio> ratios = new ArrayList<>();
    BitSet multiplied = new BitSet();
    BitSet replacedRows = new BitSet();
    if (epigraph == null) {
      ratios.addAll(Ratio.leastOf(normal.algebra, gain));
    } else {
      for (Epigraph.Row row : epigraph.rows()) {
        multiplied.set(ratios.size(), !dag.isConstant(row.slope()));
        replacedRows.set(row.index());
        ratios.addAll(row.ratios());
      }
    }
    ratios.replaceAll(ratio -> ratio.withDefinitionsUnderRoots(normal, replacedRows));
    boolean divides = false;
    for (Ratio ratio : ratios) {
      if (dag.complaint(ratio.numerator()) != null || dag.complaint(ratio.denominator()) != null) {
        return Optional.empty();
      }
      divides |= !dag.isConstant(ratio.denominator());
    }
    return divides
        ? Optional.of(new RatioObjective(stage, offset, epigraph, ratios, multiplied))
        : Optional.empty();
  }

  public Problem problem() {
    return stage.problem();
  }

  public int count() {
    return ratios.size();
  }

  /** What the bounds of the variables show of a denominator. */
  public Interval denominatorRange(int k) {
    return stage.normalForm().dag.range(ratios.get(k).denominator());
  }

  /** Whether the model has z·g ≤ f in place of z ≤ f/g, which is the same only where g > 0. */
  public boolean isMultiplied(int k) {
    return multiplied.get(k);
  }

  /** The same objective, with one denominator and its numerator negated. */
  public RatioObjective withNegatedDenominator(int k) {
    List<Ratio> others = new ArrayList<>(ratios);
    others.set(k, ratios.get(k).expandedByMinusOne(stage.normalForm().algebra));
    return new RatioObjective(stage, offset, epigraph, others, multiplied);
  }

  /** The gain at a point, with an epigraph variable as high as it can be; NaN if undefined. */
  public double gainAt(double[] point) {
    DagEvaluator values = valuesAt(point);
    double gain = epigraph == null ? Double.POSITIVE_INFINITY : epigraph.ceiling();
    for (Ratio ratio : ratios) {
      gain = Math.min(gain, values.of(ratio.numerator()) / values.of(ratio.denominator()));
    }
    return gain;
  }

  public double[] denominatorsAt(double[] point) {
    DagEvaluator values = valuesAt(point);
    double[] denominators = new double[count()];
    for (int k = 0; k < denominators.length; k++) {
      denominators[k] = values.of(ratios.get(k).denominator());
    }
    return denominators;
  }

  /** The model's objective for a gain. */
  public double valueOf(double gain) {
    return offset + sense() * gain;
  }

  /** The gain for a value of the model's objective. */
  public double gainOf(double value) {
    return sense() * (value - offset);
  }

  /** Says what was recognised, for tech:outlev_mp. */
  public String description() {
    String name = "objective " + stage.model().names().objective(problem().objective());
    if (count() > 1) {
      return name + " is the worst of " + count() + " ratios";
    }
    DagPrinter printer = new DagPrinter(stage.normalForm().dag, stage.model().names());
    return name + " is a ratio with the denominator " + printer.print(ratio(0).denominator());
  }

  Stage stage() {
    return stage;
  }

  Ratio ratio(int k) {
    return ratios.get(k);
  }

  @Nullable Epigraph epigraph() {
    return epigraph;
  }

  double sense() {
    return problem().maximizes() ? 1 : -1;
  }

  DagEvaluator valuesAt(double[] point) {
    return new DagEvaluator(stage.normalForm().dag, point);
  }
}
