package mosekj.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Labels;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;

/** Builds small tasks from dense rows. */
public final class Draft {
  public static final double INF = Double.POSITIVE_INFINITY;

  /** constant + coefficients·x; in a disjunction, at most 0 or equal to it. */
  public record Affine(double constant, double[] coefficients, boolean equality) {}

  private record Item(double lower, double upper, double cost, boolean integer) {}

  private record Entry(int row, int first, int second, double value) {}

  private final List<Item> columns = new ArrayList<>();
  private final List<Item> rowBounds = new ArrayList<>();
  private final List<Affine> rows = new ArrayList<>();
  private final List<Entry> objectiveTerms = new ArrayList<>();
  private final List<Entry> rowTerms = new ArrayList<>();
  private final List<ConeKind> kinds = new ArrayList<>();
  private final List<List<Affine>> cones = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();
  private final List<List<List<Affine>>> disjunctions = new ArrayList<>();
  private double sign = 1;
  private double constant;
  private Labels labels = Labels.NONE;

  public static Affine affine(double constant, double... coefficients) {
    return new Affine(constant, coefficients, false);
  }

  public static Affine zero(double constant, double... coefficients) {
    return new Affine(constant, coefficients, true);
  }

  public Draft real(double lower, double upper, double cost) {
    columns.add(new Item(lower, upper, cost, false));
    return this;
  }

  public Draft integer(double lower, double upper, double cost) {
    columns.add(new Item(lower, upper, cost, true));
    return this;
  }

  public Draft row(double lower, double upper, double... coefficients) {
    rowBounds.add(new Item(lower, upper, 0, false));
    rows.add(affine(0, coefficients));
    return this;
  }

  /** An entry of Q in the objective. */
  public Draft q(int first, int second, double value) {
    objectiveTerms.add(new Entry(0, first, second, value));
    return this;
  }

  /** An entry of Q in the last row. */
  public Draft rowQ(int first, int second, double value) {
    rowTerms.add(new Entry(rows.size() - 1, first, second, value));
    return this;
  }

  public Draft cone(ConeKind kind, double[] left, Affine... coordinates) {
    kinds.add(kind);
    cones.add(List.of(coordinates));
    Arrays.stream(Arrays.copyOf(left, coordinates.length)).forEach(weights::add);
    return this;
  }

  public Draft cone(ConeKind kind, Affine... coordinates) {
    return cone(kind, new double[0], coordinates);
  }

  public Draft either(List<List<Affine>> terms) {
    disjunctions.add(terms);
    return this;
  }

  public Draft plus(double value) {
    constant = value;
    return this;
  }

  /** With -1, the task maximizes the negated objective, and so has the same solutions. */
  public Draft sense(double value) {
    sign = value;
    return this;
  }

  public Draft named(Labels names) {
    labels = names;
    return this;
  }

  public Task task() {
    List<Affine> coneRows = cones.stream().flatMap(List::stream).toList();
    List<List<Affine>> terms = disjunctions.stream().flatMap(List::stream).toList();
    List<Affine> termRows = terms.stream().flatMap(List::stream).toList();
    return new Task(
        new Variables(
            values(columns, Item::lower),
            values(columns, Item::upper),
            flags(columns.stream().map(Item::integer).toList())),
        new Constraints(
            values(rowBounds, Item::lower),
            values(rowBounds, Item::upper),
            matrix(rows),
            quadratic(rowTerms, 1),
            rowTerms.stream().mapToInt(Entry::row).toArray()),
        new Goal(
            sign < 0,
            values(columns, item -> sign * item.cost()),
            quadratic(objectiveTerms, sign),
            sign * constant),
        new Cones(
            kinds.toArray(ConeKind[]::new),
            starts(cones),
            matrix(coneRows),
            values(coneRows, Affine::constant),
            values(weights, w -> w)),
        new Disjunctions(
            starts(disjunctions),
            starts(terms),
            matrix(termRows),
            values(termRows, Affine::constant),
            flags(termRows.stream().map(Affine::equality).toList())),
        labels);
  }

  private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  private static boolean[] flags(List<Boolean> items) {
    boolean[] flags = new boolean[items.size()];
    IntStream.range(0, flags.length).forEach(i -> flags[i] = items.get(i));
    return flags;
  }

  private static int[] starts(List<? extends List<?>> groups) {
    int[] starts = new int[groups.size() + 1];
    IntStream.range(0, groups.size())
        .forEach(i -> starts[i + 1] = starts[i] + groups.get(i).size());
    return starts;
  }

  private static Matrix matrix(List<Affine> dense) {
    List<List<Integer>> used =
        dense.stream()
            .map(Affine::coefficients)
            .map(row -> IntStream.range(0, row.length).filter(j -> row[j] != 0).boxed().toList())
            .toList();
    return new Matrix(
        dense.size(),
        starts(used),
        used.stream().flatMap(List::stream).mapToInt(j -> j).toArray(),
        dense.stream()
            .flatMapToDouble(row -> Arrays.stream(row.coefficients()))
            .filter(value -> value != 0)
            .toArray());
  }

  private static Quadratic quadratic(List<Entry> terms, double sign) {
    return new Quadratic(
        terms.stream().mapToInt(Entry::first).toArray(),
        terms.stream().mapToInt(Entry::second).toArray(),
        values(terms, term -> sign * term.value()));
  }
}
