package mosekj.convert.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.Origin;
import mosekj.convert.conic.Curvature;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.DagPrinter;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.Origins;
import mosekj.convert.emit.Policy;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.lower.Postsolve;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.scalar.Interval;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.model.Suffix;
import mosekj.task.Basis;
import mosekj.task.Ranges;
import mosekj.task.Result;
import mosekj.task.ResultBuilder;

/**
 * Makes an inequality of an equality that only defines a variable. With "minimize z", the convex
 * row z ≥ f(x) has the same optimum and the same dual as z = f(x). Postsolve moves z back onto
 * f(x), in case an engine left the row slack.
 */
enum RelaxDefinitions implements Transform {
  /** Where z's bounds cannot stop it short of f(x). */
  EXACT,
  /** Also where they can. The answer then counts only if z ends within its bounds. */
  PAST_BOUNDS;

  private static final double BOUND_TOLERANCE = 1e-6;

  @Override
  public Use use() {
    return this == EXACT ? Use.ALWAYS : Use.IF_INEXACT;
  }

  @Override
  public Exactness exactness() {
    return this == EXACT ? Exactness.EXACT : Exactness.RELAXATION;
  }

  @Override
  public Optional<Step> apply(Stage stage) {
    Model model = stage.model();
    if (!hasNonlinearEquality(model)) {
      return Optional.empty();
    }
    // Curvature asks an emitter what may go out. Nothing is written to this task.
    NormalizedModel normal = stage.normalForm();
    TaskBuilder scratch = new TaskBuilder(model, model.columns());
    Journal journal = new Journal(new DagPrinter(normal.dag, model.names()), scratch);
    Policy policy = new Policy(stage.problem().options(), stage.accepted());
    Curvature curvature = new Curvature(new Emitter(normal.algebra, policy, scratch, journal));
    Definitions definitions = new Definitions(normal, curvature, this == PAST_BOUNDS);
    if (definitions.relaxedRows().isEmpty()) {
      return Optional.empty();
    }
    double[] lower = model.rows().lower().clone();
    double[] upper = model.rows().upper().clone();
    for (Map.Entry<Integer, Interval> entry : definitions.relaxedRows().entrySet()) {
      int row = entry.getKey();
      lower[row] = entry.getValue().lower();
      upper[row] = entry.getValue().upper();
      scratch.setOrigin(Origins.pack(Origin.Kind.ROW, row));
      journal.recognised(normal.body[row], "an equality that only defines a variable");
    }
    Model relaxed = withoutBasis(model).withRows(model.rows().withBounds(lower, upper));
    String name = this == EXACT ? "relax definitions" : "relax definitions past their bounds";
    return Optional.of(
        new Relaxed(
            name, stage.withRelaxedRows(relaxed), model, definitions.found(), journal.report()));
  }

  private static boolean hasNonlinearEquality(Model model) {
    Rows rows = model.rows();
    for (int i = 0; i < rows.count(); i++) {
      if (rows.lower()[i] == rows.upper()[i] && !LinearRows.isLinear(model, i)) {
        return true;
      }
    }
    return false;
  }

  /** A basis for equalities does not fit inequalities. */
  private static Model withoutBasis(Model model) {
    List<Suffix> kept = new ArrayList<>(model.suffixes());
    kept.remove(model.suffix(Suffix.Kind.VARIABLE, "sstatus"));
    return model.withSuffixes(kept);
  }

  private record Relaxed(
      String name,
      Stage stage,
      Model before,
      List<Definitions.Definition> definitions,
      List<String> report)
      implements Step {
    /** A ray that leaves an equality is no ray of the model. */
    @Override
    public Result postsolve(Result result) {
      Ranges ranges = result.ranges();
      if (ranges != null) {
        Postsolve.pinRows(ranges, before.rows());
      }
      return new ResultBuilder(result)
          .primal(result.primal().length == 0 ? result.primal() : ontoDefinitions(result.primal()))
          .primalRay(new double[0])
          .basis(Basis.NONE)
          .build();
    }

    private double[] ontoDefinitions(double[] relaxed) {
      double[] point = relaxed.clone();
      DagEvaluator values = new DagEvaluator(stage.normalForm().dag, point);
      for (Definitions.Definition definition : definitions) {
        double move =
            (definition.value() - values.refresh(definition.body())) / definition.weight();
        if (Double.isFinite(move)) {
          point[definition.variable()] += move;
          values.set(definition.variable(), point[definition.variable()]);
        }
      }
      return point;
    }

    @Override
    public boolean admits(double[] point) {
      Columns columns = before.columns();
      for (int j = 0; j < point.length; j++) {
        double excess = Math.max(columns.lower()[j] - point[j], point[j] - columns.upper()[j]);
        if (!(excess <= BOUND_TOLERANCE * Math.max(1, Math.abs(point[j])))) {
          return false;
        }
      }
      return true;
    }
  }
}
