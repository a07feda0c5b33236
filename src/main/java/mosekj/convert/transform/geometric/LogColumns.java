package mosekj.convert.transform.geometric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mosekj.convert.Origin;
import mosekj.convert.transform.Stage;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.text.Words;

/** The columns of a model that hold log x in place of x after a transform. */
public record LogColumns(Model before, BitSet chosen) {
  private static final int MOST_NAMED = 8;

  /** Reports and exported tasks call the logarithm of x "x.log". */
  public Stage renamed(Stage stage) {
    Names names = stage.model().names();
    List<String> variables = new ArrayList<>(names.variables());
    for (int j = chosen.nextSetBit(0); 0 <= j && j < variables.size(); j = next(j)) {
      variables.set(j, variables.get(j) + ".log");
    }
    Names renamed = new Names(variables, names.rows(), names.logicals(), names.objectives());
    return stage.withModel(stage.model().withNames(renamed));
  }

  /** With room for so many added columns. A value that has no logarithm is missing. */
  public double[] pointAfter(double[] point, int added) {
    double[] after = Arrays.copyOf(point, point.length + added);
    for (int j = chosen.nextSetBit(0); j >= 0; j = next(j)) {
      after[j] = point[j] > 0 ? Math.log(point[j]) : Double.NaN;
    }
    return after;
  }

  /** exp(log u) may pass a bound u by rounding. */
  public double[] pointBefore(double[] y) {
    Columns columns = before.columns();
    double[] x = Arrays.copyOf(y, columns.count());
    for (int j = chosen.nextSetBit(0); j >= 0; j = next(j)) {
      x[j] = Math.max(columns.lower()[j], Math.min(Math.exp(y[j]), columns.upper()[j]));
    }
    return x;
  }

  /** The rate is that of the objective before the transform, per unit of the one after it. */
  public double reducedCostBefore(int j, double given, double rate, double[] x) {
    return given * rate / (chosen.get(j) ? x[j] : 1);
  }

  /** The line for tech:outlev_mp, if a column is chosen. */
  public List<String> report() {
    return listed("In logarithms: ", Origin.Kind.VARIABLE, chosen);
  }

  /** One line that names some of the items, or none if there are none. */
  List<String> listed(String heading, Origin.Kind kind, BitSet items) {
    List<String> names =
        items.stream().mapToObj(index -> new Origin(kind, index).name(before.names())).toList();
    return names.isEmpty() ? List.of() : List.of(heading + Words.some(names, MOST_NAMED, ", "));
  }

  private int next(int j) {
    return chosen.nextSetBit(j + 1);
  }
}
