package mosekj.solve.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mosekj.convert.transform.Problem;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;
import mosekj.model.Suffix;
import mosekj.model.calculus.Linearization;
import mosekj.model.calculus.Partials;
import mosekj.solve.check.SosCheck;
import mosekj.solve.check.Yardstick;
import mosekj.task.Result;
import mosekj.task.Task;

/**
 * The user's model near a point, as a linear program in the step. Curves become tangents, kinks
 * stay, and discrete choices are frozen. At an optimum its duals are those of the model, and no
 * auxiliary item of a conversion can have taken them.
 */
public final class LinearizedModel {
  /** The longest step, in units. */
  private static final double RADIUS = 1e-3;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  // How the model uses a node: it wants it low, wants it high, or just needs its value.
  private static final int DOWN = 1;
  private static final int UP = 2;
  private static final int BOTH = DOWN | UP;
  private static final int USED = 4;

  private final Problem problem;
  private final Model model;
  private final Graph graph;
  private final Linearization at;
  private final double[] radius;
  private final StepProgram program;
  private final FrozenChoices choices;
  private final byte[] use;
  private final BitSet frozen = new BitSet();
  private final BitSet kinkRows = new BitSet();

  /** For each of the user's rows, its row in the task; -1 if no step can reach its bounds. */
  private final int[] taskRow;

  private final double[] rowUnits;
  private final Task task;

  public LinearizedModel(Problem problem, Yardstick yardstick) {
    this.problem = problem;
    model = problem.model();
    graph = model.graph();
    at = yardstick.linearization();
    radius = new double[at.point().length];
    for (int j = 0; j < radius.length; j++) {
      radius[j] = model.columns().integer()[j] ? 0 : RADIUS * yardstick.scales().variable(j);
      frozen.set(j, radius[j] == 0);
    }
    freezeZerosOfSets();
    holdVerticalSlopes();
    program = new StepProgram(at, radius);
    choices = new FrozenChoices(at, program);
    use = new byte[graph.size()];
    taskRow = new int[model.rows().count()];
    Map<Integer, Kinks.Kink> kinks = findUses();
    addObjective();
    addRows();
    addNodes(kinks);
    rowUnits = new double[program.rows()];
    task =
        program.task(
            stepBounds(model.columns().lower(), -1),
            stepBounds(model.columns().upper(), 1),
            0,
            rowUnits);
  }

  /** Empty if the model has no slope at the point, as at the apex of a norm. */
  public Optional<Task> task() {
    return program.isFinite() ? Optional.of(task) : Optional.empty();
  }

  /** Tests the duals of an optimum of the task as multipliers of the model. */
  public Multipliers multipliers(Result optimum, OptimalityConditions conditions) {
    double objectiveUnit = (problem.maximizes() ? -1 : 1) * rowUnits[0];
    double gain = 0;
    for (int row = kinkRows.nextSetBit(0); row >= 0; row = kinkRows.nextSetBit(row + 1)) {
      double gap = -task.constraints().lower()[row];
      gain += Double.isFinite(gap) ? rowUnits[0] * Math.abs(optimum.dual()[row]) * gap : 0;
    }
    if (!conditions.allows(gain)) {
      return new Multipliers.Missing(); // they belong to a kink that the point has not reached
    }
    double[] duals = new double[taskRow.length];
    double[] weights = new double[duals.length];
    for (int i = 0; i < duals.length; i++) {
      int row = taskRow[i];
      duals[i] = row < 0 ? 0 : objectiveUnit * optimum.dual()[row] / rowUnits[row] + 0.0;
      weights[i] = -duals[i];
    }
    double[] reducedCosts = at.gradient(problem.objective(), weights);
    for (int j = 0; j < reducedCosts.length; j++) {
      if (radius[j] > 0) {
        reducedCosts[j] = objectiveUnit * optimum.reducedCost()[j] / radius[j] + 0.0;
      }
    }
    return conditions.testLinearized(duals, reducedCosts, frozen);
  }

  private void freezeZerosOfSets() {
    Suffix sets = model.suffix(Suffix.Kind.VARIABLE, "sosno");
    for (int j = 0; sets != null && SosCheck.applies(problem) && j < radius.length; j++) {
      if (sets.values()[j] != 0 && Math.abs(at.point()[j]) <= RADIUS * radius[j]) {
        frozen.set(j);
      }
    }
  }

  /**
   * A variable at a bound where its slope is infinite, as in √x at 0, takes no step. It is not
   * frozen: the sign of that slope must still hold it at the bound.
   */
  private void holdVerticalSlopes() {
    double[] everyRow = new double[model.rows().count()];
    Arrays.fill(everyRow, 1);
    double[] slopes = at.gradient(problem.objective(), everyRow);
    for (int j = 0; j < radius.length; j++) {
      double x = at.point()[j];
      if (!Double.isFinite(slopes[j])
          && (x == model.columns().lower()[j] || x == model.columns().upper()[j])) {
        radius[j] = 0;
      }
    }
  }

  private double[] stepBounds(double[] bounds, int direction) {
    double[] steps = new double[bounds.length];
    for (int j = 0; j < steps.length; j++) {
      double room = direction * (bounds[j] - at.point()[j]);
      steps[j] =
          frozen.get(j) || radius[j] == 0
              ? 0
              : direction * Math.max(0, Math.min(1, room / radius[j]));
    }
    return steps;
  }

  /** Marks the nodes that matter, and gives a column to each kink and each shared node. */
  private Map<Integer, Kinks.Kink> findUses() {
    BitSet shared = new BitSet();
    mark(
        model.objective(problem.objective()).expression(), problem.maximizes() ? UP : DOWN, shared);
    for (int i = 0; i < taskRow.length; i++) {
      double[] room = room(i);
      mark(
          model.rows().expression()[i],
          (room[0] < INFINITY ? UP : 0) | (room[1] < INFINITY ? DOWN : 0),
          shared);
    }
    for (int logical : model.logicals()) {
      mark(logical, BOTH, shared);
    }
    Map<Integer, Kinks.Kink> kinks = new HashMap<>();
    for (int node = graph.size() - 1; node >= 0; node--) {
      if (use[node] == 0 || graph.op(node) == Op.VARIABLE) {
        continue;
      }
      if (Partials.isStep(graph.op(node))) {
        for (int argument : choices.decidingArguments(node).toIntArray()) {
          mark(argument, BOTH, shared);
        }
        continue;
      }
      Optional<Kinks.Kink> kink =
          (use[node] & BOTH) == 0 ? Optional.empty() : Kinks.at(at, program, node);
      if (kink.isPresent()) {
        kinks.put(node, kink.get());
      }
      if ((use[node] & BOTH) != 0
          && program.radius(node) > 0
          && (kink.isPresent() || shared.get(node))) {
        program.addColumn(node);
      }
      markArguments(node, kink.isPresent(), shared);
    }
    return kinks;
  }

  private void markArguments(int node, boolean isKink, BitSet shared) {
    Op op = graph.op(node);
    int own = use[node] & BOTH;
    int turned = own == DOWN ? UP : own == UP ? DOWN : own;
    for (int k = 0; k < graph.argumentCount(node); k++) {
      double slope = at.slope(node, k);
      int through = slope > 0 ? own : slope < 0 ? turned : 0;
      if (isKink) {
        through = op == Op.MIN || op == Op.MAX ? own : op != Op.LESS ? BOTH : k == 0 ? own : turned;
      }
      if (op != Op.IF || k == 0 || slope != 0) {
        mark(graph.argument(node, k), through, shared);
      }
    }
  }

  private void mark(int node, int direction, BitSet shared) {
    if (at.moves(node)) {
      shared.set(node, use[node] != 0);
      use[node] = (byte) (use[node] | direction | USED);
    }
  }

  /** How far a row's body can go down and up; infinite where no step reaches the bound. */
  private double[] room(int i) {
    Rows rows = model.rows();
    double reach = program.radius(rows.expression()[i]);
    for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
      reach += Math.abs(rows.value()[k]) * radius[rows.column()[k]];
    }
    double body = at.values().row(i);
    if (rows.complement()[i] >= 0) {
      boolean binds = Math.abs(body) <= RADIUS * reach;
      frozen.set(rows.complement()[i], frozen.get(rows.complement()[i]) || !binds);
      return new double[] {binds ? 0 : INFINITY, binds ? 0 : INFINITY};
    }
    double below = body - rows.lower()[i];
    double above = rows.upper()[i] - body;
    return new double[] {
      reach == 0 || below >= reach ? INFINITY : below,
      reach == 0 || above >= reach ? INFINITY : above
    };
  }

  private void addObjective() {
    Objective objective = model.objective(problem.objective());
    double sign = problem.maximizes() ? -1 : 1;
    for (int k = 0; k < objective.column().length; k++) {
      program.addColumnTerm(objective.column()[k], sign * objective.value()[k]);
    }
    program.add(objective.expression(), sign);
    program.endRow(INFINITY, INFINITY);
  }

  private void addRows() {
    Rows rows = model.rows();
    for (int i = 0; i < taskRow.length; i++) {
      double[] room = room(i);
      taskRow[i] = room[0] == INFINITY && room[1] == INFINITY ? -1 : program.rows();
      if (taskRow[i] >= 0) {
        for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
          program.addColumnTerm(rows.column()[k], rows.value()[k]);
        }
        program.add(rows.expression()[i], 1);
        program.endRow(room[0], room[1]);
      }
    }
  }

  private void addNodes(Map<Integer, Kinks.Kink> kinks) {
    for (int node = 0; node < graph.size(); node++) {
      if (use[node] == 0 || graph.op(node) == Op.VARIABLE) {
        continue;
      }
      Kinks.Kink kink = kinks.get(node);
      if (kink != null) {
        boolean convexUse = (use[node] & BOTH) == (kink.sign() > 0 ? DOWN : UP);
        int first = program.rows();
        Kinks.tie(program, node, kink, convexUse);
        kinkRows.set(first, program.rows(), convexUse);
      } else if (program.hasColumn(node)) {
        program.add(node, -1);
        for (int k = 0; k < graph.argumentCount(node); k++) {
          program.add(graph.argument(node, k), at.slope(node, k));
        }
        program.endRow(0, 0);
      }
      choices.freeze(node);
      keepInDomain(node);
    }
  }

  private void keepInDomain(int node) {
    Op op = graph.op(node);
    int argument = graph.argument(node, 0);
    double second = op == Op.POWER ? at.value(graph.argument(node, 1)) : 0;
    double value = at.value(argument);
    program.confine(
        argument, value - Partials.domainStart(op, second), Partials.domainEnd(op) - value);
  }
}
