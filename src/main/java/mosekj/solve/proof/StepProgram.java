package mosekj.solve.proof;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.model.Graph;
import mosekj.model.Op;
import mosekj.model.calculus.Linearization;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.sparse.MatrixBuilder;

/**
 * A linear program under construction, whose variables are small steps away from a point. Each is
 * measured in its radius, so that the program is well scaled whatever the model's units are.
 */
final class StepProgram {
  /**
   * The further room of a row that the user did not write, in radii. Where it repeats one of the
   * user's rows, that one then gets the dual.
   */
  private static final double DEFERENCE = 1e-4;

  /** A bound so many radii away is out of reach. */
  private static final double FAR = 1e9;

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Linearization at;
  private final Graph graph;

  /** For each node, how far it can move within the box. */
  private final double[] radius;

  /** For each node that has a column of its own, that column; else -1. */
  private final int[] column;

  private final DoubleArrayList unit = new DoubleArrayList();
  private final MatrixBuilder matrix = new MatrixBuilder();
  private final DoubleArrayList lower = new DoubleArrayList();
  private final DoubleArrayList upper = new DoubleArrayList();
  private final IntArrayList pending = new IntArrayList();
  private final DoubleArrayList pendingWeights = new DoubleArrayList();
  private boolean finite = true;

  StepProgram(Linearization at, double[] variableRadius) {
    this.at = at;
    graph = at.model().graph();
    unit.addElements(0, variableRadius);
    radius = new double[graph.size()];
    column = new int[graph.size()];
    Arrays.fill(column, -1);
    for (int node = 0; node < radius.length; node++) {
      if (graph.op(node) == Op.VARIABLE) {
        column[node] = graph.variable(node);
        radius[node] = variableRadius[column[node]];
      }
      for (int k = 0; k < graph.argumentCount(node); k++) {
        double own = radius[graph.argument(node, k)];
        radius[node] += own == 0 ? 0 : own * steepest(node, k);
      }
    }
  }

  private double steepest(int node, int position) {
    Op op = graph.op(node);
    if (op != Op.PIECEWISE) {
      return op == Op.MIN || op == Op.MAX || op == Op.LESS ? 1 : Math.abs(at.slope(node, position));
    }
    double steepest = 0;
    for (int k = 0; k < position; k += 2) {
      steepest = Math.max(steepest, Math.abs(at.value(graph.argument(node, k))));
    }
    return steepest;
  }

  double radius(int node) {
    return node == Graph.NONE ? 0 : radius[node];
  }

  boolean hasColumn(int node) {
    return column[node] >= 0;
  }

  /** Gives a node a column, which the caller must tie to its arguments. */
  void addColumn(int node) {
    column[node] = unit.size();
    unit.add(radius[node]);
  }

  int columns() {
    return unit.size();
  }

  int rows() {
    return lower.size();
  }

  /** Whether every slope that was used has a value. */
  boolean isFinite() {
    return finite;
  }

  /** Adds a multiple of a column's step to the open row. */
  void addColumnTerm(int index, double weight) {
    double coefficient = unit.getDouble(index) == 0 ? 0 : weight * unit.getDouble(index);
    finite &= Double.isFinite(coefficient);
    matrix.add(index, coefficient);
  }

  /** Adds a multiple of a node's step to the open row, by its tangent. */
  void add(int root, double weight) {
    push(root, weight);
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      double factor = pendingWeights.popDouble();
      if (column[node] >= 0) {
        addColumnTerm(column[node], factor);
      } else {
        for (int k = 0; k < graph.argumentCount(node); k++) {
          push(graph.argument(node, k), factor * at.slope(node, k));
        }
      }
    }
  }

  private void push(int node, double weight) {
    if (node != Graph.NONE && weight != 0 && radius[node] != 0) {
      pending.add(node);
      pendingWeights.add(weight);
    }
  }

  /** Ends the open row, whose step may go so far down and up. */
  void endRow(double roomBelow, double roomAbove) {
    matrix.endRow();
    lower.add(-Math.max(0, roomBelow));
    upper.add(Math.max(0, roomAbove));
  }

  /** Keeps a node's step within some room, if the box alone does not. */
  void confine(int node, double roomBelow, double roomAbove) {
    if (Math.min(roomBelow, roomAbove) < radius[node] && radius[node] > 0) {
      add(node, 1);
      endDeferringRow(roomBelow, roomAbove, radius[node]);
    }
  }

  /** Keeps the difference of two nodes within some room, if the box alone does not. */
  void confineDifference(int left, int right, double roomBelow, double roomAbove) {
    double both = radius[left] + radius[right];
    if (Math.min(roomBelow, roomAbove) < both && both > 0) {
      add(left, 1);
      add(right, -1);
      endDeferringRow(roomBelow, roomAbove, both);
    }
  }

  void endDeferringRow(double roomBelow, double roomAbove, double size) {
    endRow(Math.max(0, roomBelow) + DEFERENCE * size, Math.max(0, roomAbove) + DEFERENCE * size);
  }

  /**
   * The task, with each row divided by its largest coefficient.
   *
   * @param rowUnits receives those divisors
   * @param objectiveRow the row that is to be minimized; it stays in the task as a free row
   */
  Task task(double[] least, double[] greatest, int objectiveRow, double[] rowUnits) {
    Matrix terms = matrix.build();
    double[] rowLower = lower.toDoubleArray();
    double[] rowUpper = upper.toDoubleArray();
    double[] cost = new double[columns()];
    for (int i = 0; i < rows(); i++) {
      double largest = 0;
      for (int k = terms.start()[i]; k < terms.start()[i + 1]; k++) {
        largest = Math.max(largest, Math.abs(terms.value()[k]));
      }
      rowUnits[i] = largest > 0 ? largest : 1;
      rowLower[i] = rowLower[i] / rowUnits[i] < -FAR ? -INFINITY : rowLower[i] / rowUnits[i];
      rowUpper[i] = rowUpper[i] / rowUnits[i] > FAR ? INFINITY : rowUpper[i] / rowUnits[i];
      for (int k = terms.start()[i]; k < terms.start()[i + 1]; k++) {
        terms.value()[k] /= rowUnits[i];
        cost[terms.column()[k]] += i == objectiveRow ? terms.value()[k] : 0;
      }
    }
    double[] columnLower = Arrays.copyOf(least, columns());
    double[] columnUpper = Arrays.copyOf(greatest, columns());
    Arrays.fill(columnLower, least.length, columns(), -INFINITY);
    Arrays.fill(columnUpper, least.length, columns(), INFINITY);
    return new Task(
        new Variables(columnLower, columnUpper, new boolean[columns()]),
        new Constraints(rowLower, rowUpper, terms, Quadratic.ZERO, new int[0]),
        new Goal(false, cost, Quadratic.ZERO, 0),
        Cones.NONE,
        Disjunctions.NONE,
        Labels.NONE);
  }
}
