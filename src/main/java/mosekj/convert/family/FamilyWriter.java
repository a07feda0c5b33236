package mosekj.convert.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mosekj.convert.Origin;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Capacity;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.Origins;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.scalar.Interval;
import mosekj.model.Objective;
import mosekj.model.Rows;
import org.jspecify.annotations.Nullable;

/** Writes the members that a {@link Census} took. A row stays a row, so its dual is a copy. */
final class FamilyWriter implements Runnable {
  private final Census census;
  private final Reading reading;
  private final Members members;
  private final Rows rows;
  private final TaskBuilder task;
  private final @Nullable MemberWriter[] ofFamily;
  private final List<MemberWriter> writers = new ArrayList<>();
  private final Affine sum = new Affine();

  /** For each member that is written, its first auxiliary column plus one. */
  private final int[] firstColumn;

  FamilyWriter(Census census, Rows rows, TaskBuilder task) {
    this.census = census;
    this.rows = rows;
    this.task = task;
    reading = census.reading;
    members = reading.members;
    ofFamily = new MemberWriter[members.families().size()];
    firstColumn = new int[members.count()];
  }

  static Affine addLinearPart(Affine sum, Rows rows, int row) {
    double[] value = rows.value();
    for (int k = rows.start()[row], end = rows.start()[row + 1]; k < end; k++) {
      if (value[k] != 0) {
        sum.add(value[k], rows.column()[k]);
      }
    }
    return sum;
  }

  @Override
  public void run() {
    task.reserve(capacity());
    writeCosts();
    for (int k = 0; k < reading.rows.count(); k++) {
      if (census.takenRows.get(reading.rows.owner(k))) {
        writeRow(k, reading.rows.owner(k));
      }
    }
    int[] logicals = reading.logicals;
    for (int i = 0; i < logicals.length; i++) {
      if (logicals[i] != Members.NONE) {
        task.setOrigin(Origins.pack(Origin.Kind.LOGICAL, i));
        writeOnce(members.original(logicals[i]));
      }
    }
  }

  void report(Journal journal) {
    for (MemberWriter writer : writers) {
      writer.report(journal);
    }
  }

  private Capacity capacity() {
    Capacity capacity = new Capacity();
    for (Family family : members.families()) {
      if (family.isLarge()) {
        family.addSizeTo(capacity);
      }
    }
    MemberSums sums = reading.rows;
    capacity.rewrittenRows = sums.count();
    capacity.rowTerms += sums.terms.size;
    for (int k = 0; k < sums.count(); k++) {
      capacity.rowTerms += reading.leaves.length(sums.affine(k));
      int row = sums.owner(k);
      for (int at = rows.start()[row], end = rows.start()[row + 1]; at < end; at++) {
        capacity.rowTerms += rows.value()[at] == 0 ? 0 : 1;
      }
    }
    return capacity;
  }

  private void writeCosts() {
    Objective goal = census.goal();
    int linear = census.takesWholeObjective() ? goal.column().length : 0;
    Affine costs = new Affine();
    costs.reserve(
        linear + reading.leaves.length(reading.affineCost) + reading.objective.terms.size);
    for (int k = 0; k < linear; k++) {
      costs.add(goal.value()[k], goal.column()[k]);
    }
    if (reading.objective.count() > 0) {
      task.setOrigin(Origins.pack(Origin.Kind.OBJECTIVE, reading.objective.owner(0)));
      addValue(costs, reading.objective, 0);
    }
    if (reading.objectiveSquares.count() > 0) {
      reading.leaves.addTo(costs, 1, reading.objectiveSquares.affine(0));
    }
    task.setFurtherCosts(costs);
  }

  private void writeRow(int index, int row) {
    task.setOrigin(Origins.pack(Origin.Kind.ROW, row));
    addValue(addLinearPart(sum.clear(), rows, row), reading.rows, index);
    task.rows().set(row, sum, new Interval(rows.lower()[row], rows.upper()[row]));
  }

  private void addValue(Affine target, MemberSums sums, int index) {
    reading.leaves.addTo(target, 1, sums.affine(index));
    for (int k = sums.from(index), end = sums.to(index); k < end; k++) {
      int member = members.original(sums.terms.node[k]);
      MemberWriter writer = writeOnce(member);
      writer.addValue(
          target, sums.terms.weight[k], members.firstLeaf(member), firstColumn[member] - 1);
    }
  }

  private MemberWriter writeOnce(int member) {
    Family family = members.family(member);
    MemberWriter writer = ofFamily[family.number];
    if (writer == null) {
      Template template = Objects.requireNonNull(census.template(family));
      writer = new MemberWriter(template, family.members(), reading.leaves, task);
      ofFamily[family.number] = writer;
      writers.add(writer);
    }
    if (firstColumn[member] == 0) {
      firstColumn[member] = writer.write(members.firstLeaf(member)) + 1;
    }
    return writer;
  }
}
