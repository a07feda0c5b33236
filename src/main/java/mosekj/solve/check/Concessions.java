package mosekj.solve.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.elastic.Latitude;
import mosekj.convert.transform.elastic.Penalty;
import mosekj.convert.transform.elastic.Sides;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.task.Task;

/**
 * What gave way under alg:feasrelax, measured on the user's own model and not read from the slacks.
 * A side has moved if the solution check would call it violated.
 *
 * @param amounts how far each of the model's sides moved; 0 for the others
 * @param excesses the same with what is within the tolerances
 * @param objective the user's objective at the point
 */
public record Concessions(
    Latitude latitude, Penalty penalty, double[] amounts, double[] excesses, double objective) {

  /** For a point of the model as it stands. */
  public static Concessions none(Latitude latitude, Penalty penalty, double objective) {
    double[] zeros = new double[latitude.sides().count()];
    return new Concessions(latitude, penalty, zeros, zeros, objective);
  }

  /** Measures the point of a result, which the task of an elastic model of the problem gave. */
  public static Concessions of(
      Problem problem, Latitude latitude, Penalty penalty, Task task, CheckedResult checked) {
    Model model = problem.model();
    double[] point = Arrays.copyOf(checked.point(), model.columns().count());
    Tolerance tolerance = Tolerance.of(problem.options());
    TolerantEvaluator readings = TolerantEvaluator.forgiving(model, point, tolerance);
    Yardstick yardstick =
        new Yardstick(problem, task, readings, Yardstick.Method.of(task, checked.result()));
    Evaluator values = readings.consistent();
    Sides sides = latitude.sides();
    double[] excesses = sides.excesses(point, values);
    double[] amounts = new double[excesses.length];
    for (int side = 0; side < amounts.length; side++) {
      if (latitude.gives(side)
          && excesses[side] > 0
          && isViolated(sides, side, excesses[side], yardstick, tolerance)) {
        amounts[side] = excesses[side];
      }
    }
    double objective = problem.hasObjective() ? values.objective(problem.objective()) : 0;
    return new Concessions(latitude, penalty, amounts, excesses, objective);
  }

  private static boolean isViolated(
      Sides sides, int side, double amount, Yardstick yardstick, Tolerance tolerance) {
    int index = sides.index(side);
    double value = sides.bound(side) + Sides.outward(side) * amount;
    return sides.isRow(side)
        ? tolerance.fails(
            amount,
            yardstick.sizeOfRow(index, value),
            yardstick.isGrossForRow(index, value, amount))
        : tolerance.fails(amount, Math.abs(value), yardstick.isGrossForBound(index, amount));
  }

  /** The sides that moved, in the model's order. */
  public IntStream moved() {
    return IntStream.range(0, amounts.length).filter(side -> amounts[side] > 0);
  }

  public boolean isEmpty() {
    return moved().findAny().isEmpty();
  }

  public double total() {
    return latitude.total(penalty, amounts);
  }
}
