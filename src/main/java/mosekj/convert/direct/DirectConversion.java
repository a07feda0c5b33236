package mosekj.convert.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.convert.Conversion;
import mosekj.convert.Exactness;
import mosekj.convert.Origin;
import mosekj.convert.emit.Journal;
import mosekj.model.Names;
import mosekj.task.Cones;
import mosekj.task.Result;
import mosekj.task.Task;

/** A task with the user's rows and no others, and one further column for each cone. */
final class DirectConversion implements Conversion {

  private static final String NORM = "2-norm, quadratic cone";

  private final Task task;
  private final Names names;
  private final int objective;
  private final int variables;

  /** The rows of the last cones; those before them belong to the objective. */
  private final int[] coneRows;

  DirectConversion(Task task, Names names, int objective, int[] coneRows) {
    this.task = task;
    this.names = names;
    this.objective = objective;
    this.coneRows = coneRows;
    variables = task.variables().count() - task.cones().count();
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
    return false;
  }

  @Override
  public boolean keepsRowBounds() {
    return true;
  }

  @Override
  public double[] primal(Result result) {
    return usersPart(result.primal());
  }

  @Override
  public double[] duals(Result result) {
    return result.dual();
  }

  @Override
  public double[] reducedCosts(Result result) {
    return usersPart(result.reducedCost());
  }

  @Override
  public double[] primalRay(Result result) {
    return usersPart(result.primalRay());
  }

  @Override
  public double[] dualRay(Result result) {
    return result.dualRay();
  }

  @Override
  public double[] completeStart(double[] primal) {
    if (primal.length == 0) {
      return primal;
    }
    Cones cones = task.cones();
    double[] all = Arrays.copyOf(primal, task.variables().count());
    for (int cone = 0; cone < cones.count(); cone++) {
      double sum = 0;
      for (int row = cones.start()[cone] + 1; row < cones.start()[cone + 1]; row++) {
        double coordinate = cones.linear().dot(row, primal) + cones.offset()[row];
        sum += coordinate * coordinate;
      }
      all[variables + cone] = Double.isFinite(sum) ? Math.sqrt(sum) : Double.NaN;
    }
    return all;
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
    List<String> lines = new ArrayList<>();
    int quadratics = Math.min(task.goal().quadratic().size(), 1);
    if (quadratics > 0) {
      lines.add("objective " + names.objective(objective) + " -> convex quadratic");
    }
    for (int cone = 0;
        cone < task.cones().count() && lines.size() < Journal.MOST_REPORTED;
        cone++) {
      Origin origin = originOfCone(cone);
      String place =
          origin.kind() == Origin.Kind.ROW
              ? "row " + names.row(origin.index())
              : "objective " + names.objective(objective);
      lines.add(place + " -> " + NORM);
    }
    for (int k = 0; k < task.disjunctions().count() && lines.size() < Journal.MOST_REPORTED; k++) {
      lines.add("logical row " + names.logical(k) + " -> disjunction");
    }
    addTotal(lines, quadratics, "convex quadratic");
    addTotal(lines, task.cones().count(), NORM);
    addTotal(lines, task.disjunctions().count(), "disjunction");
    return lines;
  }

  @Override
  public Origin originOfVariable(int variable) {
    return variable < variables
        ? new Origin(Origin.Kind.VARIABLE, variable)
        : originOfCone(variable - variables);
  }

  @Override
  public Origin originOfRow(int row) {
    return new Origin(Origin.Kind.ROW, row);
  }

  @Override
  public Origin originOfCone(int cone) {
    int index = cone - (task.cones().count() - coneRows.length);
    return index < 0 ? new Origin(Origin.Kind.OBJECTIVE, objective) : originOfRow(coneRows[index]);
  }

  @Override
  public Origin originOfDisjunction(int disjunction) {
    return new Origin(Origin.Kind.LOGICAL, disjunction);
  }

  private static void addTotal(List<String> lines, int count, String form) {
    if (count > 0) {
      lines.add(Journal.totalLine(count, form));
    }
  }

  private double[] usersPart(double[] all) {
    return all.length == 0 ? all : Arrays.copyOf(all, variables);
  }
}
