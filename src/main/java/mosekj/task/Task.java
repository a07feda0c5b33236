package mosekj.task;

import java.util.EnumSet;
import java.util.Set;

/** An engine's problem. Its arrays may be shared with the model and are never written to. */
public record Task(
    Variables variables,
    Constraints constraints,
    Goal goal,
    Cones cones,
    Disjunctions disjunctions,
    Labels labels) {

  public Task withVariables(Variables other) {
    return new Task(other, constraints, goal, cones, disjunctions, labels);
  }

  public Task withConstraints(Constraints other) {
    return new Task(variables, other, goal, cones, disjunctions, labels);
  }

  public Task withGoal(Goal other) {
    return new Task(variables, constraints, other, cones, disjunctions, labels);
  }

  public Task withDisjunctions(Disjunctions other) {
    return new Task(variables, constraints, goal, cones, other, labels);
  }

  public Task withLabels(Labels other) {
    return new Task(variables, constraints, goal, cones, disjunctions, other);
  }

  /** Whether solving needs branching, and so gives no duals. */
  public boolean isDiscrete() {
    return disjunctions.count() > 0 || variables.anyInteger();
  }

  /** Whether this is a linear program, and so has a basis. */
  public boolean isLinearProgram() {
    return features().isEmpty() && !isDiscrete();
  }

  public Set<Feature> features() {
    Set<Feature> used = EnumSet.noneOf(Feature.class);
    if (goal.quadratic().size() > 0) {
      used.add(Feature.QUADRATIC_OBJECTIVE);
    }
    if (constraints.quadratic().size() > 0) {
      used.add(Feature.QUADRATIC_ROWS);
    }
    if (!used.isEmpty() && isDiscrete()) {
      used.add(Feature.DISCRETE_QUADRATIC);
    }
    if (cones.count() > 0) {
      used.add(Feature.CONES);
    }
    if (disjunctions.count() > 0) {
      used.add(Feature.DISJUNCTIONS);
    }
    return used;
  }
}
