package mosekj.convert.transform.posynomial;

import java.util.BitSet;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.transform.Problem;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.thread.SecondThread;
import org.jspecify.annotations.Nullable;

/**
 * The rows and the objective of a model that have the standard form of a geometric program, in
 * variables that are proved positive. The variables of the nonlinear ones are chosen for the
 * logarithm.
 */
final class StandardForm {
  /** Reading may visit each node and coefficient about this often. */
  private static final int VISITS = 16;

  /** A chain of rows proves one variable positive after another. It is followed so often. */
  private static final int MOST_SWEEPS = 8;

  /** One in so many rows shows how much room all will take. */
  private static final int FORECAST = 16;

  /** Null for a row that has another form, or a variable that is not chosen. */
  final @Nullable StandardRow[] rows;

  final @Nullable StandardObjective objective;
  final BitSet chosen = new BitSet();

  /** Whether the points are left out at which a maximized monomial is 0, its worst value. */
  final boolean assumesGain;

  private final Model model;
  private final BitSet positive = new BitSet();

  StandardForm(Problem problem) {
    model = problem.model();
    Objective goal = model.objective(problem.objective());
    int count = model.rows().count();
    long size = (long) model.graph().size() + model.rows().start()[count] + goal.column().length;
    rows = new StandardRow[count];
    Part first = new Part(new SignomialReader(model, VISITS * size), rows, 0, count / 2);
    Part second = new Part(new SignomialReader(model, VISITS * size), rows, count / 2, count);
    SecondThread beside = SecondThread.start(second, size);
    StandardObjective read;
    try {
      read = new SignomialReader(model, VISITS * size).readObjective(goal, false);
      first.run();
    } finally {
      beside.finish();
    }
    first.reader().terms.addDivisors(positive);
    second.reader().terms.addDivisors(positive);
    if (read != null) {
      read.terms().addDivisors(positive);
    }
    provePositive();
    assumesGain = read != null && read.isWantedLarge(goal.maximize()) && !read.hasOnly(positive);
    if (read != null && assumesGain) {
      read.terms().addColumns(0, 1, positive);
      provePositive();
    }
    if (read != null && !LinearRows.isNumber(model.graph(), goal.expression())) {
      choose(read.terms(), 0, read.terms().count());
    }
    chooseInRows();
    objective = read != null && read.hasOnly(chosen) ? read : null;
  }

  /** Reads the rows from one up to another. */
  private record Part(SignomialReader reader, @Nullable StandardRow[] rows, int from, int to)
      implements Runnable {
    @Override
    public void run() {
      for (int i = from; i < to; i++) {
        if (i == from + (to - from) / FORECAST) {
          reader.terms.expect(FORECAST);
        }
        rows[i] = reader.readRow(i);
      }
    }
  }

  /** A variable that is no divisor is positive by its bound, or by outweighing a positive term. */
  private void provePositive() {
    double[] lower = model.columns().lower();
    for (int j = 0; j < lower.length; j++) {
      if (lower[j] > 0) {
        positive.set(j);
      }
    }
    int proved = -1;
    for (int sweep = 0; sweep < MOST_SWEEPS && positive.cardinality() > proved; sweep++) {
      proved = positive.cardinality();
      for (int k = 0; k < rows.length && proved < lower.length; k++) {
        StandardRow row = rows[sweep % 2 == 0 ? k : rows.length - 1 - k];
        if (row != null) {
          provePositive(row);
        }
      }
    }
  }

  private void provePositive(StandardRow row) {
    Monomials terms = row.terms();
    for (int term = row.first(); term < row.end(); term++) {
      if (terms.haveOnly(term, term + 1, positive)) {
        if (row.least() > 0) {
          terms.addColumns(row.first(), row.end(), positive);
        } else if (term != row.large()) {
          terms.addColumns(row.large(), row.large() + 1, positive);
        }
      }
    }
  }

  private void chooseInRows() {
    BitSet open = new BitSet();
    for (int i = 0; i < rows.length; i++) {
      StandardRow row = rows[i];
      if (row != null
          && (LinearRows.isLinear(model, i) || !choose(row.terms(), row.first(), row.end()))) {
        open.set(i);
      }
    }
    for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
      StandardRow row = rows[i];
      rows[i] = row != null && row.hasOnly(chosen) ? row : null;
    }
  }

  /** Chooses the variables of these terms if all are positive, and returns whether they are. */
  private boolean choose(Monomials terms, int first, int end) {
    boolean arePositive = terms.haveOnly(first, end, positive);
    if (arePositive) {
      terms.addColumns(first, end, chosen);
    }
    return arePositive;
  }
}
