package mosekj.convert.family;

import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.scalar.Interval;
import mosekj.task.Cones;
import mosekj.task.Disjunctions;
import mosekj.task.Matrix;
import mosekj.task.Task;
import mosekj.task.Variables;

/** Writes one family's template into a task, again for each member, with its leaves put in. */
final class MemberWriter {
  private final Template template;
  private final Task pattern;
  private final Leaves leaves;
  private final TaskBuilder task;
  private final Affine line = new Affine();

  /** The bounds of the template's auxiliary columns, and of its rows. */
  private final Interval[] columnBounds;

  private final Interval[] rowBounds;

  private final MemberStarts starts;
  private final int origin;
  private int written;

  MemberWriter(Template template, int members, Leaves leaves, TaskBuilder task) {
    this.template = template;
    this.leaves = leaves;
    this.task = task;
    starts = new MemberStarts(template, leaves, members);
    origin = task.origin();
    pattern = template.task();
    Variables columns = pattern.variables();
    columnBounds = intervals(columns.lower(), columns.upper());
    rowBounds = intervals(pattern.constraints().lower(), pattern.constraints().upper());
  }

  /** Returns the member's first auxiliary column. */
  int write(int firstLeaf) {
    written++;
    int firstColumn = task.columns().count();
    boolean[] integer = pattern.variables().integer();
    starts.addMember(firstLeaf);
    for (int j = template.leaves(); j < integer.length; j++) {
      task.addColumn(columnBounds[j], integer[j], starts);
    }
    Matrix rows = pattern.constraints().linear();
    for (int i = 0; i < rowBounds.length; i++) {
      task.addRow(substituted(rows, i, 0, firstLeaf, firstColumn), rowBounds[i]);
    }
    writeCones(firstLeaf, firstColumn);
    writeDisjunctions(firstLeaf, firstColumn);
    return firstColumn;
  }

  /** Adds a multiple of what stands for a member that has been written. */
  void addValue(Affine sum, double weight, int firstLeaf, int firstColumn) {
    double[] cost = pattern.goal().cost();
    for (int j = 0; j < cost.length; j++) {
      if (cost[j] != 0) {
        add(sum, weight * cost[j], j, firstLeaf, firstColumn);
      }
    }
    sum.add(weight * pattern.goal().constant());
  }

  /** Tells what the rules found, once for the whole family. */
  void report(Journal journal) {
    task.setOrigin(origin);
    journal.repeat(template.journal(), written);
  }

  private void writeCones(int firstLeaf, int firstColumn) {
    Cones cones = pattern.cones();
    Matrix entries = cones.linear();
    double[] offset = cones.offset();
    double[] weight = cones.weight();
    int[] start = cones.start();
    for (int k = 0; k < start.length - 1; k++) {
      for (int r = start[k], end = start[k + 1]; r < end; r++) {
        task.addCoordinate(substituted(entries, r, offset[r], firstLeaf, firstColumn), weight[r]);
      }
      task.endCone(cones.kind()[k]);
    }
  }

  private void writeDisjunctions(int firstLeaf, int firstColumn) {
    Disjunctions all = pattern.disjunctions();
    for (int k = 0; k < all.count(); k++) {
      for (int t = all.termStart()[k]; t < all.termStart()[k + 1]; t++) {
        for (int r = all.rowStart()[t]; r < all.rowStart()[t + 1]; r++) {
          Affine body = substituted(all.linear(), r, all.offset()[r], firstLeaf, firstColumn);
          task.addCondition(body, all.equality()[r]);
        }
        task.endTerm();
      }
      task.endDisjunction();
    }
  }

  /** A row of the template for one member. It is valid until the next call. */
  private Affine substituted(
      Matrix matrix, int row, double offset, int firstLeaf, int firstColumn) {
    line.clear().add(offset);
    int[] column = matrix.column();
    double[] value = matrix.value();
    for (int k = matrix.start()[row], end = matrix.start()[row + 1]; k < end; k++) {
      add(line, value[k], column[k], firstLeaf, firstColumn);
    }
    return line;
  }

  private void add(Affine sum, double weight, int column, int firstLeaf, int firstColumn) {
    if (column < template.leaves()) {
      leaves.addTo(sum, weight, firstLeaf + column);
    } else {
      sum.add(weight, firstColumn + column - template.leaves());
    }
  }

  private static Interval[] intervals(double[] lower, double[] upper) {
    Interval[] intervals = new Interval[lower.length];
    for (int k = 0; k < lower.length; k++) {
      intervals[k] = new Interval(lower[k], upper[k]);
    }
    return intervals;
  }
}
