package mosekj.solve.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.model.Model;
import mosekj.model.Suffix;

/** Collects the suffixes that go back, cut to the user's model where a pass had more rows. */
final class Suffixes {
  private final Model model;
  private final List<Suffix> all = new ArrayList<>();

  Suffixes(Model model) {
    this.model = model;
  }

  void ofVariables(String name, boolean real, double[] values) {
    add(name, Suffix.Kind.VARIABLE, real, values, model.columns().count());
  }

  void ofRows(String name, boolean real, double[] values) {
    add(name, Suffix.Kind.CONSTRAINT, real, values, model.rows().count());
  }

  void ofProblem(String name, boolean real, double value) {
    add(name, Suffix.Kind.PROBLEM, real, new double[] {value}, 1);
  }

  /** One number on the problem and on the objective of this index, if there is one. */
  void ofProblemAndObjective(String name, double value, int objective) {
    if (objective >= 0) {
      double[] values = new double[model.objectives().size()];
      values[objective] = value;
      add(name, Suffix.Kind.OBJECTIVE, true, values, values.length);
    }
    ofProblem(name, true, value);
  }

  void add(Suffix suffix) {
    all.add(suffix);
  }

  private void add(String name, Suffix.Kind kind, boolean real, double[] values, int count) {
    if (count > 0 && values.length > 0) {
      double[] own = values.length == count ? values : Arrays.copyOf(values, count);
      all.add(new Suffix(name, kind, real, own, ""));
    }
  }

  List<Suffix> list() {
    return List.copyOf(all);
  }
}
