package mosekj.convert.family;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import mosekj.convert.Origin;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.Origins;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.scalar.Interval;
import mosekj.model.Rows;
import mosekj.task.Matrix;

/** Writes all that a {@link Census} took. A row stays a row, so its dual is a copy. */
final class FamilyWriter {
  private static final int UNWRITTEN = -1;

  private final Census census;
  private final Rows rows;
  private final TaskBuilder task;
  private final Map<Family, MemberWriter> writers = new LinkedHashMap<>();
  private final Affine sum = new Affine();

  /** For each member, its first auxiliary column. */
  private final int[] firstColumn;

  FamilyWriter(Census census, Rows rows, TaskBuilder task) {
    this.census = census;
    this.rows = rows;
    this.task = task;
    firstColumn = new int[census.members.count()];
    Arrays.fill(firstColumn, UNWRITTEN);
  }

  void write(Journal journal) {
    reserve();
    if (census.objective.count() > 0) {
      task.setOrigin(Origins.pack(Origin.Kind.OBJECTIVE, census.objective.owner(0)));
      task.setFurtherCosts(addValue(new Affine(), census.objective, 0));
    }
    for (int k = 0; k < census.rows.count(); k++) {
      if (census.takenRows.get(census.rows.owner(k))) {
        writeRow(k, census.rows.owner(k));
      }
    }
    for (int i = 0; i < census.logicals.length; i++) {
      if (census.logicals[i] != Members.NONE) {
        task.setOrigin(Origins.pack(Origin.Kind.LOGICAL, i));
        writeOnce(census.logicals[i]);
      }
    }
    for (MemberWriter writer : writers.values()) {
      writer.report(journal);
    }
  }

  private void reserve() {
    long entries = 0;
    long entryTerms = 0;
    long conditions = 0;
    long conditionTerms = 0;
    for (Family family : census.members.families()) {
      Template template = family.isLarge() ? census.template(family) : null;
      if (template != null) {
        Matrix ofCones = template.task().cones().linear();
        Matrix ofDisjunctions = template.task().disjunctions().linear();
        entries += (long) family.members() * ofCones.rows();
        entryTerms += family.entries(ofCones);
        conditions += (long) family.members() * ofDisjunctions.rows();
        conditionTerms += family.entries(ofDisjunctions);
      }
    }
    task.reserve(
        Math.toIntExact(entries),
        Math.toIntExact(entryTerms),
        Math.toIntExact(conditions),
        Math.toIntExact(conditionTerms));
  }

  private void writeRow(int index, int row) {
    task.setOrigin(Origins.pack(Origin.Kind.ROW, row));
    sum.clear();
    for (int k = rows.start()[row], end = rows.start()[row + 1]; k < end; k++) {
      if (rows.value()[k] != 0) {
        sum.add(rows.value()[k], rows.column()[k]);
      }
    }
    addValue(sum, census.rows, index);
    task.rows().set(row, sum, new Interval(rows.lower()[row], rows.upper()[row]));
  }

  private Affine addValue(Affine target, MemberSums sums, int index) {
    census.leaves.addTo(target, 1, sums.affine(index));
    for (int k = sums.from(index), end = sums.to(index); k < end; k++) {
      int member = sums.terms.node[k];
      writeOnce(member)
          .addValue(
              target, sums.terms.weight[k], census.members.firstLeaf(member), firstColumn[member]);
    }
    return target;
  }

  private MemberWriter writeOnce(int member) {
    Family family = census.members.family(member);
    MemberWriter writer = writers.get(family);
    if (writer == null) {
      writer =
          new MemberWriter(Objects.requireNonNull(census.template(family)), census.leaves, task);
      writers.put(family, writer);
    }
    if (firstColumn[member] == UNWRITTEN) {
      firstColumn[member] = writer.write(census.members.firstLeaf(member));
    }
    return writer;
  }
}
