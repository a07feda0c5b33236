package mosekj.solve.check;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import mosekj.convert.ConvertOptions;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.model.Suffix;

/** Tests the sets that .sosno and .ref declare: one member may be nonzero, or two neighbours. */
public final class SosCheck {
  private SosCheck() {}

  public static boolean applies(Problem problem) {
    return problem.model().suffix(Suffix.Kind.VARIABLE, "sosno") != null
        && problem.options().get(ConvertOptions.SOS);
  }

  static void run(Problem problem, double[] x, Tolerance tolerance, Violations violations) {
    Model model = problem.model();
    Suffix numbers = model.suffix(Suffix.Kind.VARIABLE, "sosno");
    if (numbers == null || !applies(problem)) {
      return;
    }
    Suffix order = model.suffix(Suffix.Kind.VARIABLE, "ref");
    double[] set = numbers.values();
    int[] members = sorted(set, order == null ? new double[set.length] : order.values());
    int end;
    for (int first = 0; first < members.length; first = end) {
      double total = 0;
      double allowed = 0;
      double previous = 0;
      for (end = first; end < members.length && set[members[end]] == set[members[first]]; end++) {
        double size = Math.abs(x[members[end]]);
        total += size;
        allowed = Math.max(allowed, set[members[end]] < 0 ? previous + size : size);
        previous = size;
      }
      double amount = total - allowed;
      if (tolerance.isExceeded(amount, 1)) {
        String name = "the set of " + model.names().variable(members[first]);
        violations.add("SOS set", name, amount, 1, Tolerance.isGross(amount, 1));
      }
    }
  }

  /** The variables that belong to a set, by set and then by reference value. */
  private static int[] sorted(double[] set, double[] reference) {
    IntArrayList list = new IntArrayList();
    for (int j = 0; j < set.length; j++) {
      if (set[j] != 0) {
        list.add(j);
      }
    }
    int[] members = list.toIntArray();
    IntArrays.stableSort(
        members,
        (a, b) ->
            set[a] != set[b]
                ? Double.compare(set[a], set[b])
                : Double.compare(reference[a], reference[b]));
    return members;
  }
}
