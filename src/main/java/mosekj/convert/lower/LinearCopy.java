package mosekj.convert.lower;

import java.util.List;
import mosekj.convert.Conversion;
import mosekj.convert.Exactness;
import mosekj.convert.Origin;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.emit.LinearRowForms;
import mosekj.convert.logic.OrderedSets;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Rows;
import mosekj.option.Options;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.Variables;

/** A linear model as a task that shares its arrays. */
public final class LinearCopy implements Conversion {
  private final Task task;

  public LinearCopy(Model model, int objective) {
    Columns columns = model.columns();
    Rows rows = model.rows();
    Matrix matrix = LinearRows.matrixOf(rows);
    task =
        new Task(
            new Variables(columns.lower(), columns.upper(), columns.integer()),
            new Constraints(
                shifted(model, rows.lower()),
                shifted(model, rows.upper()),
                matrix,
                Quadratic.ZERO,
                new int[0]),
            goal(model, objective),
            Cones.NONE,
            Disjunctions.NONE,
            Labels.NONE);
  }

  /** Whether the model is linear, and the options leave its rows as they are. */
  public static boolean fits(Model model, int objective, Options options) {
    for (int i = 0; i < model.rows().count(); i++) {
      if (!LinearRows.isLinear(model, i)) {
        return false;
      }
    }
    return model.logicals().length == 0
        && LinearRows.isNumber(model.graph(), model.objective(objective).expression())
        && OrderedSets.of(model, options).isEmpty()
        && !LinearRowForms.isNeeded(options);
  }

  @SuppressWarnings("ReferenceEquality") // The model's array is copied before the first change.
  private static double[] shifted(Model model, double[] bounds) {
    int[] expressions = model.rows().expression();
    double[] shifted = bounds;
    for (int i = 0; i < bounds.length; i++) {
      if (expressions[i] != Graph.NONE) {
        shifted = shifted == bounds ? bounds.clone() : shifted;
        shifted[i] -= model.graph().constant(expressions[i]);
      }
    }
    return shifted;
  }

  private static Goal goal(Model model, int index) {
    double[] cost = new double[model.columns().count()];
    Objective objective = model.objective(index);
    objective.addCosts(1, cost);
    int expression = objective.expression();
    double constant = expression == Graph.NONE ? 0 : model.graph().constant(expression);
    return new Goal(objective.maximize(), cost, Quadratic.ZERO, constant);
  }

  @Override
  public Task task() {
    return task;
  }

  @Override
  public Exactness exactness() {
    return Exactness.EXACT;
  }

  @Override
  public boolean isLinearCopy() {
    return true;
  }

  @Override
  public boolean keepsRowBounds() {
    return true;
  }

  @Override
  public double[] primal(Result result) {
    return result.primal();
  }

  @Override
  public double[] duals(Result result) {
    return result.dual();
  }

  @Override
  public double[] reducedCosts(Result result) {
    return result.reducedCost();
  }

  @Override
  public double[] primalRay(Result result) {
    return result.primalRay();
  }

  @Override
  public double[] dualRay(Result result) {
    return result.dualRay();
  }

  @Override
  public double[] completeStart(double[] primal) {
    return primal;
  }

  @Override
  public List<String> approximations() {
    return List.of();
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public List<String> report() {
    return List.of("The model is linear, and goes to the engine as it is.");
  }

  @Override
  public Origin originOfVariable(int variable) {
    return new Origin(Origin.Kind.VARIABLE, variable);
  }

  @Override
  public Origin originOfRow(int row) {
    return new Origin(Origin.Kind.ROW, row);
  }

  @Override
  public Origin originOfCone(int cone) {
    throw new IndexOutOfBoundsException(cone);
  }

  @Override
  public Origin originOfDisjunction(int disjunction) {
    throw new IndexOutOfBoundsException(disjunction);
  }
}
