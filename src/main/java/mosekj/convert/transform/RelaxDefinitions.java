package mosekj.convert.transform;

import java.util.List;
import java.util.Optional;
import mosekj.convert.Exactness;
import mosekj.convert.dag.DagEvaluator;
import mosekj.convert.dag.LinearRows;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Rows;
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
    Definitions definitions =
        new Definitions(stage.normalForm(), stage.curvature(), this == PAST_BOUNDS);
    if (definitions.relaxedRows().isEmpty()) {
      return Optional.empty();
    }
    WiderRows wider =
        new WiderRows(stage, definitions.relaxedRows(), "an equality that only defines a variable");
    String name = this == EXACT ? "relax definitions" : "relax definitions past their bounds";
    return Optional.of(new Relaxed(name, wider.stage(), wider, definitions.found()));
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

  private record Relaxed(
      String name, Stage stage, WiderRows wider, List<Definitions.Definition> definitions)
      implements Step {
    @Override
    public Result postsolve(Result result) {
      return new ResultBuilder(wider.postsolve(result))
          .primal(result.primal().length == 0 ? result.primal() : ontoDefinitions(result.primal()))
          .build();
    }

    @Override
    public List<String> report() {
      return wider.report();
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
      Columns columns = wider.before().model().columns();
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
