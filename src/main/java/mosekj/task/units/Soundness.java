package mosekj.task.units;

import mosekj.task.Cones;
import mosekj.task.Disjunctions;
import mosekj.task.Task;
import mosekj.task.derive.Tasks;
import mosekj.task.units.Outlier.Part;
import org.jspecify.annotations.Nullable;

/**
 * Judges sizes against the engines' absolute tolerances, which lie between 1e-8 and 1e-6. Small
 * values and small duals drown in them; large ones cannot be computed to them.
 */
final class Soundness {
  private static final double LEAST = -8;
  private static final double LEAST_DUAL = -14;
  private static final double GREATEST_LINEAR = 22;

  /** Interior-point methods have fewer digits to spare than the simplex method. */
  private static final double GREATEST_NONLINEAR = 13;

  private final double greatest;
  private final double objective;
  private double worstExcess;
  private @Nullable Outlier worst;

  private Soundness(Task task, Sizes sizes) {
    greatest = Tasks.isLinear(task) ? GREATEST_LINEAR : GREATEST_NONLINEAR;
    objective = hasObjective(task) ? sizes.objective() : Double.NaN;
  }

  /** The part that lies farthest outside the sound sizes; null if none does. */
  static @Nullable Outlier worst(Task task, double[] origin, Sizes sizes) {
    return worst(task, origin, sizes, SumLengths.of(task));
  }

  static @Nullable Outlier worst(Task task, double[] origin, Sizes sizes, SumLengths lengths) {
    Soundness soundness = new Soundness(task, sizes);
    for (int j = 0; j < origin.length; j++) {
      if (!Double.isNaN(sizes.variable()[j]) && !task.variables().integer()[j]) {
        soundness.judge(Part.VARIABLE, j, sizes.variable()[j], lengths.ofVariable(j));
      }
      if (origin[j] != 0) {
        double size = SizeFit.log2(origin[j]);
        soundness.note(Part.VARIABLE, j, size, size - soundness.greatest);
      }
    }
    for (int i = 0; i < sizes.row().length; i++) {
      if (!Double.isNaN(sizes.row()[i])) {
        soundness.judge(Part.ROW, i, sizes.row()[i], lengths.ofRow(i));
      }
    }
    double size = soundness.objective;
    double shortfall = LEAST - lengths.ofObjective() - size;
    soundness.note(Part.OBJECTIVE, 0, size, Math.max(shortfall, size - soundness.greatest - 4));
    Cones cones = task.cones();
    double[] entry = sizes.entry();
    for (int k = 0; k < cones.count(); k++) {
      int leeway = lengths.ofCone(k);
      for (int r = cones.start()[k]; r < cones.start()[k + 1]; r++) {
        if (!Double.isNaN(entry[r])) {
          soundness.judge(Part.CONE, k, entry[r], leeway);
        }
      }
    }
    Disjunctions all = task.disjunctions();
    for (int k = 0; k < all.count(); k++) {
      int end = all.rowStart()[all.termStart()[k + 1]];
      for (int r = all.rowStart()[all.termStart()[k]]; r < end; r++) {
        soundness.judge(Part.DISJUNCTION, k, sizes.condition()[r], 0);
      }
    }
    return soundness.worst;
  }

  private static boolean hasObjective(Task task) {
    return task.goal().quadratic().size() > 0 || !Translation.isZero(task.goal().cost());
  }

  private void judge(Part part, int index, double size, int leeway) {
    note(part, index, size, Math.max(LEAST - leeway - size, size - greatest));
    // The dual of a cone's constant entry is one term of the objective, and as small as that.
    double excessOfDual = LEAST_DUAL - (objective - size) - (part == Part.CONE ? leeway : 0);
    if (size > -objective) {
      note(part, index, size, excessOfDual);
    } else {
      note(Part.OBJECTIVE, 0, objective, excessOfDual);
    }
  }

  private void note(Part part, int index, double size, double excess) {
    if (excess > worstExcess) {
      worstExcess = excess;
      worst = new Outlier(part, index, Math.pow(2, size));
    }
  }
}
