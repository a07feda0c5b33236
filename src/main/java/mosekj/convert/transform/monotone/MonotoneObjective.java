package mosekj.convert.transform.monotone;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.Origin;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.DagPrinter;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.ExpressionWriter;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.convert.transform.Transform;
import mosekj.task.Gap;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;

/**
 * Optimizes g in place of φ(g), for a monotone φ: the geometric mean of x, y and z in place of
 * x·y·z. Both have the same optimal points. The bound goes back through φ, and the duals are
 * multiplied by its slope.
 */
public enum MonotoneObjective implements Transform {
  /** Where the bounds prove φ monotone on every feasible value of g. */
  EXACT,
  /** Where only the optimum can show that. The answer then counts only if it does. */
  CONDITIONAL;

  @Override
  public Use use() {
    return Use.IF_INEXACT;
  }

  @Override
  public Exactness exactness() {
    return this == EXACT ? Exactness.EXACT : Exactness.RELAXATION;
  }

  @Override
  public boolean keepsVariables() {
    return false;
  }

  @Override
  public boolean savesIntegers() {
    return true;
  }

  @Override
  public Optional<Step> apply(Stage stage) {
    Core core = stage.problem().hasObjective() ? Core.of(stage) : null;
    if (core == null || core.isEquivalent() != (this == EXACT)) {
      return Optional.empty();
    }
    DerivedModel derived = new DerivedModel(stage);
    ExpressionWriter writer = derived.writer();
    derived.setObjective(writer.body(core.node()), core.maximize());
    derived.keepDomain(objectiveOf(stage.normalForm()), writer);
    return Optional.of(new Unwrapped(derived.build(), stage.normalForm(), derived, core));
  }

  private static Origin objectiveOf(NormalizedModel normal) {
    return new Origin(Origin.Kind.OBJECTIVE, normal.objectiveIndex);
  }

  private record Unwrapped(Stage stage, NormalizedModel before, DerivedModel derived, Core core)
      implements Step {
    @Override
    public String name() {
      return "unwrap a monotone objective";
    }

    /** Where φ is flat or vertical, its slope says nothing of the duals. */
    @Override
    public Result postsolve(Result result) {
      double slope =
          result.primal().length == 0
              ? Double.NaN
              : core.slope(new DagEvaluator(before.dag, result.primal()).of(core.node()));
      double bound = result.gap().bound();
      return new ResultBuilder(result)
          .duals(scaled(result.dual(), slope), scaled(result.reducedCost(), slope))
          .gap(new Gap(core.objective(bound), Double.NaN, Double.NaN))
          .ranges(null)
          .build();
    }

    private static double[] scaled(double[] values, double factor) {
      return Double.isFinite(factor) && factor != 0
          ? Arrays.stream(values).map(value -> factor * value).toArray()
          : new double[0];
    }

    @Override
    public double objectiveBefore(double value) {
      return core.objective(value);
    }

    @Override
    public boolean keepsObjective() {
      return false;
    }

    @Override
    public boolean keepsFeasibility() {
      return core.keepsFeasibility();
    }

    @Override
    public Origin originBefore(Origin origin) {
      return derived.originBefore(origin);
    }

    @Override
    public boolean admits(double[] point) {
      return core.meetsConditions(new DagEvaluator(before.dag, point));
    }

    @Override
    public List<String> report() {
      DagPrinter printer = new DagPrinter(before.dag, before.model.names());
      return List.of(
          objectiveOf(before).phrase(before.model.names())
              + ": "
              + printer.print(before.objective)
              + (core.maximize() == before.maximize ? " -> increasing" : " -> decreasing")
              + " function of "
              + printer.print(core.node()));
    }
  }
}
