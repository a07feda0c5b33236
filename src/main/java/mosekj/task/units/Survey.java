package mosekj.task.units;

import java.util.Arrays;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Constraints;
import mosekj.task.Disjunctions;
import mosekj.task.Matrix;
import mosekj.task.Quadratic;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.check.Residuals;
import mosekj.task.sparse.MatrixBuilder;

/** Estimates the sizes of a task from all of its numbers, each of which casts a {@link Vote}. */
final class Survey {
  /** A constant below this, in a row without terms, is what rounding left of 0. */
  private static final double NOISE = 1e-12;

  /** A cone entry below this share of its largest term has cancelled to 0. */
  private static final double CANCELLED = 1e-6;

  /** The largest exponent whose power, and that power's inverse, leave room in a double. */
  private static final double MOST_LEVEL = 300;

  private final Task task;
  private final Variables columns;
  private final double[] known;
  private final Sample sample;

  // The fit numbers its sizes: variables, rows, the objective, cone entries, conditions.
  private final int firstRow;
  private final int objective;
  private final int firstEntry;
  private final int firstCondition;
  private final SizeFit fit;
  private final MatrixBuilder ties = new MatrixBuilder();

  private Survey(Task task, double[] known, Sample sample) {
    this.sample = sample;
    this.task = task;
    this.known = known;
    columns = task.variables();
    firstRow = columns.count();
    objective = firstRow + task.constraints().count();
    firstEntry = objective + 1;
    firstCondition = firstEntry + task.cones().linear().rows();
    int sizes = firstCondition + task.disjunctions().linear().rows();
    fit = new SizeFit(sizes, sample.isWhole() ? 0 : Double.NaN);
  }

  static Sizes of(Task task) {
    return of(task, Sample.whole(task));
  }

  /** The sizes of the parts that are not in the sample are NaN. */
  static Sizes of(Task task, Sample sample) {
    return new Survey(task, new double[0], sample).sizes();
  }

  /** The same where some values are known; the others are NaN. */
  static Sizes at(Task task, double[] known) {
    return new Survey(task, known, Sample.whole(task)).sizes();
  }

  private Sizes sizes() {
    fit.reserve(sample.isWhole() ? likelyVotes() : 0);
    addVariables();
    addRows();
    addObjective();
    for (int k = 0; k < task.cones().count(); k++) {
      if (sample.hasCone(k)) {
        addCone(k);
      }
    }
    addConditions();
    fit.solve(ties.build());
    Cones cones = task.cones();
    double[] entry = new double[cones.linear().rows()];
    Arrays.fill(entry, Double.NaN);
    for (int k = 0; k < cones.count(); k++) {
      if (sample.hasCone(k)) {
        for (int r = cones.start()[k]; r < cones.start()[k + 1]; r++) {
          entry[r] = fit.size(ownerOfEntry(k, r));
        }
      }
    }
    return new Sizes(
        fit.sizes(0, firstRow),
        fit.sizes(firstRow, objective),
        fit.size(objective),
        entry,
        fit.sizes(firstCondition, fit.one()));
  }

  /** About one vote for each coefficient, and one or two for each variable, row and entry. */
  private int likelyVotes() {
    long coefficients =
        (long) task.constraints().linear().nonzeros()
            + task.constraints().quadratic().size()
            + task.cones().linear().nonzeros()
            + task.disjunctions().linear().nonzeros();
    return (int) Math.min(coefficients + fit.one() + columns.count(), Integer.MAX_VALUE / 2);
  }

  private void addVariables() {
    for (int j = 0; j < columns.count(); j++) {
      if (columns.integer()[j] || !sample.hasVariable(j)) {
        continue;
      }
      double lower = columns.lower()[j];
      double upper = columns.upper()[j];
      if (known.length > 0 && Double.isFinite(known[j])) {
        addConstant(Vote.FACT, known[j], j);
      } else if (lower == upper) {
        addConstant(Vote.TOTAL, lower, j);
      } else if (lower >= 0 || upper <= 0) {
        addConstant(Vote.FLOOR, lower >= 0 ? lower : upper, j);
        addConstant(Vote.CEILING, lower >= 0 ? upper : lower, j);
      } else if (Double.isFinite(upper - lower)) {
        addConstant(Vote.CEILING, Math.max(-lower, upper), j);
      } else {
        addConstant(Vote.HINT, Math.min(-lower, upper), j);
      }
    }
  }

  private void addRows() {
    Constraints rows = task.constraints();
    int[] squares = new int[rows.count()];
    for (int k = 0; k < rows.quadratic().size(); k++) {
      int i = rows.quadraticRow()[k];
      squares[i] +=
          sample.hasRow(i) && addSquare(Vote.TERM, rows.quadratic(), k, firstRow + i) ? 1 : 0;
    }
    for (int i = 0; i < rows.count(); i++) {
      if (sample.hasRow(i)) {
        addRow(rows.linear(), i, squares[i], rows.lower()[i], rows.upper()[i], firstRow + i);
      }
    }
  }

  private void addConditions() {
    Disjunctions all = task.disjunctions();
    for (int r = 0; r < all.linear().rows(); r++) {
      double upper = -all.offset()[r];
      double lower = all.equality()[r] ? upper : Double.NEGATIVE_INFINITY;
      if (sample.hasCondition(r)) {
        addRow(all.linear(), r, 0, lower, upper, firstCondition + r);
      }
    }
  }

  private void addRow(Matrix matrix, int i, int squares, double lower, double upper, int owner) {
    int terms = squares;
    int integers = 0;
    boolean rises = false;
    boolean falls = false;
    for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
      int j = matrix.column()[k];
      double a = matrix.value()[k];
      if (a != 0) {
        terms++;
        integers += columns.integer()[j] ? 1 : 0;
        rises |= a * columns.lower()[j] > 0 || a * columns.upper()[j] > 0;
        falls |= a * columns.lower()[j] < 0 || a * columns.upper()[j] < 0;
      }
    }
    boolean mayHoldBigM = integers > 0 && integers < terms && lower < upper;
    addTerms(matrix, i, mayHoldBigM ? Vote.HINT : Vote.TERM, owner);
    boolean mayCancel = terms > 1 && rises && falls;
    // A sum exceeds its typical term.
    double share = 1 / Math.sqrt(Math.max(1, terms));
    if (lower > 0 || upper < 0) {
      double demand = lower > 0 ? lower : upper;
      if (terms > 0 || Math.abs(demand) > NOISE) {
        addConstant(lower == upper && !mayCancel ? Vote.TOTAL : Vote.DEMAND, share * demand, owner);
      }
    } else if (terms > 0) {
      Vote vote = mayHoldBigM ? Vote.HINT : mayCancel ? Vote.ALLOWANCE : Vote.CAPACITY;
      addConstant(vote, share * lower, owner);
      addConstant(vote, share * upper, owner);
    }
  }

  private void addObjective() {
    for (int j = 0; j < columns.count(); j++) {
      addTerm(Vote.COST, task.goal().cost()[j], j, 1, objective);
    }
    for (int k = 0; k < task.goal().quadratic().size(); k++) {
      addSquare(Vote.COST, task.goal().quadratic(), k, objective);
    }
  }

  /** Only the diagonal votes: in a convex form it bounds the other terms. */
  private boolean addSquare(Vote vote, Quadratic form, int k, int owner) {
    boolean square = form.first()[k] == form.second()[k];
    if (square) {
      addTerm(vote, form.value()[k], form.first()[k], 2, owner);
    }
    return square;
  }

  private void addCone(int k) {
    Cones cones = task.cones();
    int first = cones.start()[k];
    int left = ConeUnits.leftEntries(cones, k);
    boolean exponential = cones.kind()[k] == ConeKind.EXPONENTIAL;
    for (int r = first; r < cones.start()[k + 1]; r++) {
      int owner = ownerOfEntry(k, r);
      addTerms(cones.linear(), r, Vote.TERM, owner);
      if (r < first + left) {
        addLeftEntry(r, owner, cones.kind()[k] == ConeKind.QUADRATIC);
      } else if (!exponential && isInSample(r)) {
        addConstant(Vote.DEMAND, cones.offset()[r], owner);
      }
    }
    if (exponential) {
      addLevel(first);
    } else if (cones.kind()[k] != ConeKind.QUADRATIC && left < cones.size(k)) {
      double[] shares = ConeUnits.shares(cones, k);
      for (int r = 0; r < left; r++) {
        ties.append(fit.slot(firstEntry + first + r), shares[r]);
      }
      ties.append(fit.slot(firstEntry + first + left), -1);
      ties.endRow();
    }
  }

  private void addLeftEntry(int r, int owner, boolean isRadius) {
    Cones cones = task.cones();
    double offset = cones.offset()[r];
    if (known.length > 0) {
      double value = cones.linear().dot(r, known) + offset;
      if (value > CANCELLED * Residuals.largestTerm(cones.linear(), r, known)) {
        addConstant(Vote.FACT, value, owner);
        return;
      }
    }
    if (isConstant(r) && !isRadius) {
      addConstant(Vote.FACT, offset, owner);
    } else {
      addConstant(offset < 0 ? Vote.DEMAND : Vote.CAPACITY, offset, owner);
    }
  }

  /** In a ≥ b exp(c/b), a is about b unless the bounds keep c/b from 0. */
  private void addLevel(int first) {
    Cones cones = task.cones();
    double b = cones.offset()[first + 1];
    double level = 0;
    if (isConstant(first + 1) && b > 0) {
      level = Math.max(extreme(first + 2, -1), Math.min(0, extreme(first + 2, 1))) / b;
    }
    double ratio = Math.exp(Math.max(-MOST_LEVEL, Math.min(level, MOST_LEVEL)));
    Vote vote = level > 1 ? Vote.FLOOR : Vote.HINT;
    fit.add(vote, ratio, firstEntry + first + 1, 1, firstEntry + first);
  }

  /** The greatest value of a cone entry within the bounds for side 1, and the least for -1. */
  private double extreme(int r, int side) {
    Matrix matrix = task.cones().linear();
    double sum = task.cones().offset()[r];
    for (int k = matrix.start()[r]; k < matrix.start()[r + 1]; k++) {
      double a = matrix.value()[k];
      sum +=
          a == 0 ? 0 : a * (side * a > 0 ? columns.upper() : columns.lower())[matrix.column()[k]];
    }
    return sum;
  }

  private boolean isConstant(int r) {
    return task.cones().linear().start()[r] == task.cones().linear().start()[r + 1];
  }

  /** A long cone is in the sample with only some of its entries. */
  private boolean isInSample(int r) {
    Matrix entries = task.cones().linear();
    return isConstant(r) || sample.hasVariable(entries.column()[entries.start()[r]]);
  }

  private int ownerOfEntry(int cone, int r) {
    Cones cones = task.cones();
    int lastOwner =
        switch (cones.kind()[cone]) {
          case QUADRATIC -> 0;
          case EXPONENTIAL -> 1;
          case ROTATED, POWER, GEOMETRIC_MEAN -> ConeUnits.leftEntries(cones, cone);
        };
    return firstEntry + Math.min(r, cones.start()[cone] + lastOwner);
  }

  private void addTerms(Matrix matrix, int i, Vote ofIntegers, int owner) {
    for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
      int j = matrix.column()[k];
      Vote vote = columns.integer()[j] ? ofIntegers : Vote.TERM;
      addTerm(vote, matrix.value()[k], j, 1, owner);
    }
  }

  private void addConstant(Vote vote, double number, int owner) {
    fit.add(vote, number, fit.one(), 1, owner);
  }

  private void addTerm(Vote vote, double coefficient, int j, int power, int owner) {
    if (sample.hasVariable(j)) {
      fit.add(vote, coefficient, columns.integer()[j] ? fit.one() : j, power, owner);
    }
  }
}
