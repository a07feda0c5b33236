package mosekj.convert;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import mosekj.model.Columns;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Goal;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.text.Words;

/**
 * Prints a task, a line for each item and numbers to six digits. Auxiliary columns are t1, t2, and
 * so on, or k1, k2 if integer. A column has a line if it is auxiliary and not free, or if it is the
 * user's and has new bounds. Cones have the coordinates of {@link ConeKind}.
 */
public final class TaskText {
  private final Converted converted;
  private final Task task;
  private final List<String> names = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private TaskText(Converted converted) {
    this.converted = converted;
    task = converted.task();
  }

  public static void assertTask(String model, String expected) {
    assertTask(model, "", expected);
  }

  /** The model converts exactly, to this task. */
  public static void assertTask(String model, String settings, String expected) {
    Converted converted = Converted.of(model, settings);
    assertThat(of(converted)).as(model).isEqualTo(expected);
    assertThat(converted.isExact()).as("%s is exact", model).isTrue();
  }

  public static String of(Converted converted) {
    TaskText printer = new TaskText(converted);
    printer.columns();
    printer.objective();
    printer.rows();
    printer.cones();
    printer.disjunctions();
    return printer.text.toString();
  }

  private void columns() {
    Columns own = converted.model().columns();
    Variables all = task.variables();
    int reals = 0;
    int integers = 0;
    for (int j = 0; j < all.count(); j++) {
      double lower = all.lower()[j];
      double upper = all.upper()[j];
      boolean shown;
      if (j < own.count()) {
        names.add(converted.model().names().variable(j));
        shown = lower != own.lower()[j] || upper != own.upper()[j];
      } else {
        names.add(all.integer()[j] ? "k" + ++integers : "t" + ++reals);
        shown = Double.isFinite(lower) || Double.isFinite(upper);
      }
      if (shown) {
        line(names.get(j) + " in [" + number(lower) + ", " + number(upper) + "]");
      }
    }
  }

  private void objective() {
    Goal goal = task.goal();
    List<String> terms = new ArrayList<>();
    for (int k = 0; k < goal.quadratic().size(); k++) {
      terms.add(monomial(goal.quadratic(), k));
    }
    for (int j = 0; j < goal.cost().length; j++) {
      terms.add(term(goal.cost()[j], names.get(j)));
    }
    String sum = sum(terms, goal.constant());
    if (!sum.equals("0")) {
      line((goal.maximize() ? "max " : "min ") + sum);
    }
  }

  private void rows() {
    Constraints rows = task.constraints();
    for (int i = 0; i < rows.count(); i++) {
      List<String> terms = new ArrayList<>();
      for (int k = 0; k < rows.quadratic().size(); k++) {
        if (rows.quadraticRow()[k] == i) {
          terms.add(monomial(rows.quadratic(), k));
        }
      }
      terms.addAll(terms(rows.linear(), i));
      line(bounded(rows.lower()[i], sum(terms, 0), rows.upper()[i]));
    }
  }

  private void cones() {
    Cones cones = task.cones();
    for (int k = 0; k < cones.count(); k++) {
      String weights =
          cones.kind()[k] == ConeKind.POWER
              ? Arrays.stream(cones.leftWeights(k))
                  .mapToObj(TaskText::number)
                  .collect(joining(", ", "[", "]"))
              : "";
      line(
          IntStream.range(cones.start()[k], cones.start()[k + 1])
              .mapToObj(row -> sum(terms(cones.linear(), row), cones.offset()[row]))
              .collect(joining(", ", cones.kind()[k] + weights + "(", ")")));
    }
  }

  private void disjunctions() {
    Disjunctions all = task.disjunctions();
    for (int k = 0; k < all.count(); k++) {
      line(
          IntStream.range(all.termStart()[k], all.termStart()[k + 1])
              .mapToObj(this::conditions)
              .collect(joining(" or ")));
    }
  }

  private String conditions(int term) {
    Disjunctions all = task.disjunctions();
    return IntStream.range(all.rowStart()[term], all.rowStart()[term + 1])
        .mapToObj(
            row ->
                sum(terms(all.linear(), row), 0)
                    + (all.equality()[row] ? " = " : " <= ")
                    + number(-all.offset()[row]))
        .collect(joining(" and ", "(", ")"));
  }

  private static String bounded(double lower, String body, double upper) {
    if (lower == upper) {
      return body + " = " + number(upper);
    }
    if (Double.isInfinite(lower)) {
      return body + " <= " + number(upper);
    }
    return Double.isInfinite(upper)
        ? body + " >= " + number(lower)
        : number(lower) + " <= " + body + " <= " + number(upper);
  }

  /** By column, since the order within a row means nothing. */
  private List<String> terms(Matrix matrix, int row) {
    return IntStream.range(matrix.start()[row], matrix.start()[row + 1])
        .boxed()
        .sorted((a, b) -> Integer.compare(matrix.column()[a], matrix.column()[b]))
        .map(k -> term(matrix.value()[k], names.get(matrix.column()[k])))
        .toList();
  }

  private String monomial(Quadratic q, int k) {
    String first = names.get(q.first()[k]);
    String second = names.get(q.second()[k]);
    return term(
        q.monomialCoefficient(k), first.equals(second) ? first + "^2" : second + "*" + first);
  }

  /** With its sign in front; empty for 0. */
  private static String term(double factor, String name) {
    String size = number(Math.abs(factor));
    String product = name.isEmpty() ? size : size.equals("1") ? name : size + "*" + name;
    return factor == 0 ? "" : (factor < 0 ? " - " : " + ") + product;
  }

  private static String sum(List<String> terms, double constant) {
    String sum = String.join("", terms) + term(constant, "");
    return sum.isEmpty() ? "0" : (sum.startsWith(" - ") ? "-" : "") + sum.substring(3);
  }

  private static String number(double value) {
    return Words.number(value, 6).replace("Infinity", "inf");
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
