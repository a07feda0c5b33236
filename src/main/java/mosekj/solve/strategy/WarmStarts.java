package mosekj.solve.strategy;

import java.util.Arrays;
import mosekj.convert.Conversion;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.model.Suffix;
import mosekj.solve.SolveOptions;
import mosekj.task.Basis;
import mosekj.task.BasisStatus;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.derive.Tasks;

/** Carries the model's start values and .sstatus over to its task. */
final class WarmStarts {
  private static final int NO_VALUES = 0;
  private static final int VALUES_UNLESS_BASIS = 1;
  private static final int VALUES_ONLY = 2;

  private static final BasisStatus[] STATUSES = BasisStatus.values();
  private static final int BETWEEN_BOUNDS = 6;

  private WarmStarts() {}

  static WarmStart of(Problem problem, Conversion conversion) {
    Model model = problem.model();
    Task task = conversion.task();
    int policy = problem.options().get(SolveOptions.START);
    double[] primal = model.start().primal();
    double[] dual = model.start().dual();
    if (primal.length + dual.length == 0 && model.suffixes().isEmpty()) {
      return WarmStart.NONE;
    }
    boolean discrete = task.isDiscrete();
    boolean wantBasis =
        (problem.options().get(SolveOptions.BASIS) & 1) != 0
            && policy != VALUES_ONLY
            && !discrete
            && conversion.keepsRowBounds();
    Basis basis = wantBasis ? basis(model, task) : Basis.NONE;
    if (policy == NO_VALUES || (policy == VALUES_UNLESS_BASIS && !basis.isEmpty())) {
      return new WarmStart(new double[0], new double[0], basis);
    }
    return new WarmStart(
        primal.length == 0 ? primal : conversion.completeStart(primal),
        discrete || dual.length == 0 ? new double[0] : padded(dual, task.constraints().count()),
        basis);
  }

  private static double[] padded(double[] values, int length) {
    double[] all = Arrays.copyOf(values, length);
    Arrays.fill(all, values.length, length, Double.NaN);
    return all;
  }

  /** Items without a status are new or helpers: such a row is slack, such a variable at rest. */
  private static Basis basis(Model model, Task task) {
    Suffix ofVariables = model.suffix(Suffix.Kind.VARIABLE, "sstatus");
    Suffix ofRows = model.suffix(Suffix.Kind.CONSTRAINT, "sstatus");
    if (ofVariables == null
        || (ofRows == null && model.rows().count() > 0)
        || !Tasks.hasLinearRows(task)) {
      return Basis.NONE;
    }
    BasisStatus[] variables = new BasisStatus[task.variables().count()];
    for (int j = 0; j < variables.length; j++) {
      BasisStatus given = given(ofVariables, j);
      variables[j] = fitted(given, task.variables().lower()[j], task.variables().upper()[j]);
    }
    BasisStatus[] rows = new BasisStatus[task.constraints().count()];
    for (int i = 0; i < rows.length; i++) {
      BasisStatus given =
          ofRows != null && i < model.rows().count() ? given(ofRows, i) : BasisStatus.UNKNOWN;
      rows[i] =
          given == BasisStatus.UNKNOWN
              ? BasisStatus.BASIC
              : fitted(given, task.constraints().lower()[i], task.constraints().upper()[i]);
    }
    return new Basis(variables, rows);
  }

  private static BasisStatus given(Suffix suffix, int index) {
    int number = index < suffix.values().length ? (int) suffix.values()[index] : 0;
    if (number == BETWEEN_BOUNDS) {
      return BasisStatus.SUPERBASIC;
    }
    return number > 0 && number < STATUSES.length ? STATUSES[number] : BasisStatus.UNKNOWN;
  }

  /** A variable without a status rests on the bound nearer to 0. */
  private static BasisStatus fitted(BasisStatus given, double lower, double upper) {
    BasisStatus nearer =
        Math.abs(lower) <= Math.abs(upper) ? BasisStatus.AT_LOWER : BasisStatus.AT_UPPER;
    return (given == BasisStatus.UNKNOWN ? nearer : given).within(lower, upper);
  }
}
