package mosekj.solve.strategy;

import java.util.Arrays;
import mosekj.convert.chain.Chain;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.model.Suffix;
import mosekj.solve.SolveOptions;
import mosekj.task.Basis;
import mosekj.task.BasisStatus;
import mosekj.task.Task;
import mosekj.task.WarmStart;
import mosekj.task.derive.Tasks;
import org.jspecify.annotations.Nullable;

/** Carries the model's start values and .sstatus over to its task. */
final class WarmStarts {
  private static final int NO_VALUES = 0;
  private static final int VALUES_UNLESS_BASIS = 1;
  private static final int VALUES_ONLY = 2;

  private static final BasisStatus[] STATUSES = BasisStatus.values();
  private static final int BETWEEN_BOUNDS = 6;

  private WarmStarts() {}

  static WarmStart of(Chain chain) {
    Problem problem = chain.lowered();
    Model model = problem.model();
    Task task = chain.task();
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
            && chain.lowering().keepsRowBounds();
    Basis basis = wantBasis ? basis(model, task) : Basis.NONE;
    if (policy == NO_VALUES || (policy == VALUES_UNLESS_BASIS && !basis.isEmpty())) {
      return new WarmStart(new double[0], new double[0], basis);
    }
    return new WarmStart(
        primal.length == 0 ? primal : chain.lowering().completeStart(primal),
        discrete || dual.length == 0 ? new double[0] : padded(dual, task.constraints().count()),
        basis);
  }

  private static double[] padded(double[] values, int length) {
    double[] all = Arrays.copyOf(values, length);
    Arrays.fill(all, values.length, length, Double.NaN);
    return all;
  }

  /** Items without a status are new or auxiliary: such a row is slack, such a variable at rest. */
  private static Basis basis(Model model, Task task) {
    Suffix ofVariables = model.suffix(Suffix.Kind.VARIABLE, "sstatus");
    Suffix ofRows = model.suffix(Suffix.Kind.CONSTRAINT, "sstatus");
    if (ofVariables == null
        || (ofRows == null && model.rows().count() > 0)
        || !Tasks.hasLinearRows(task)) {
      return Basis.NONE;
    }
    return new Basis(
            statuses(ofVariables, model.columns().count()), statuses(ofRows, model.rows().count()))
        .fittedTo(task);
  }

  private static BasisStatus[] statuses(@Nullable Suffix suffix, int count) {
    BasisStatus[] statuses = new BasisStatus[count];
    for (int k = 0; k < count; k++) {
      statuses[k] =
          suffix != null && k < suffix.values().length
              ? status((int) suffix.values()[k])
              : BasisStatus.UNKNOWN;
    }
    return statuses;
  }

  private static BasisStatus status(int number) {
    if (number == BETWEEN_BOUNDS) {
      return BasisStatus.SUPERBASIC;
    }
    return number > 0 && number < STATUSES.length ? STATUSES[number] : BasisStatus.UNKNOWN;
  }
}
