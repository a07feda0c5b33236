package mosekj.engine;

import static mosekj.engine.Draft.INF;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mosekj.engine.Draft.Affine;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Task;

/** A random task of two or three variables and up to three disjunctions. */
public final class TinyDisjunctive {
  private final Random random;
  private final boolean untidy;
  private final double sense;
  private final List<double[]> columns;
  private final List<Affine> rows;
  private final List<List<List<Affine>>> disjunctions;

  /** Most bounds are 0 or ±width, which may be infinite. */
  public TinyDisjunctive(int seed, double width) {
    random = new Random(7919L * seed + 1);
    untidy = seed % 3 == 0;
    sense = seed % 2 == 0 ? 1 : -1;
    columns =
        some(
            2, 3, () -> new double[] {any(0, -width), any(width, width, 10), any(-2, -1, 0, 1, 2)});
    rows = some(0, 2, this::row);
    disjunctions = some(1, 3, () -> some(2, 3, () -> some(1, (int) any(1, 1, 2), this::row)));
  }

  public Task task() {
    Draft draft = withRows(rows);
    disjunctions.forEach(draft::either);
    return draft.sense(sense).task();
  }

  /** The optimum as a minimization: infinity if infeasible, and its negative if unbounded. */
  public double leastByEnumeration() {
    return least(0, rows);
  }

  private double least(int next, List<Affine> held) {
    if (next == disjunctions.size()) {
      Task task = withRows(held).task();
      Result result = Rig.HIGHS.solve(task, "pre:solve=0");
      if (result.status() == Status.OPTIMAL) {
        return task.goal().value(result.primal());
      }
      Task feasibility = withRows(held, 0).task();
      Status status = Rig.HIGHS.solve(feasibility, "pre:solve=0").status();
      assertThat(status).isIn(Status.OPTIMAL, Status.INFEASIBLE);
      return status == Status.OPTIMAL ? -INF : INF;
    }
    double least = INF;
    for (List<Affine> term : disjunctions.get(next)) {
      List<Affine> more = new ArrayList<>(held);
      more.addAll(term);
      least = least == -INF ? least : Math.min(least, least(next + 1, more));
    }
    return least;
  }

  private Draft withRows(List<Affine> held) {
    return withRows(held, 1);
  }

  private Draft withRows(List<Affine> held, double weight) {
    Draft draft = new Draft();
    columns.forEach(column -> draft.real(column[0], column[1], weight * column[2]));
    for (Affine row : held) {
      draft.row(row.equality() ? -row.constant() : -INF, -row.constant(), row.coefficients());
    }
    return draft;
  }

  private Affine row() {
    double[] factors = new double[columns.size()];
    while (Arrays.stream(factors).allMatch(factor -> factor == 0)) {
      Arrays.setAll(factors, j -> any(0, 0, 1, 1, 2, -1) * (untidy ? any(1, 0.7, 1.3) : 1));
    }
    return new Affine(random.nextInt(-6, 2), factors, random.nextInt(12) == 0);
  }

  private double any(double... values) {
    return values[random.nextInt(values.length)];
  }

  private <T> List<T> some(int least, int most, Supplier<T> item) {
    return Stream.generate(item).limit(random.nextInt(least, most + 1)).toList();
  }
}
