package mosekj.convert.family;

import mosekj.convert.emit.Capacity;
import mosekj.convert.transform.Stage;
import mosekj.task.Matrix;
import mosekj.task.Task;
import org.jspecify.annotations.Nullable;

/** The terms, or the logical constraints, that have one outline. */
final class Family {
  /** With fewer members, making a template costs as much as lowering each of them. */
  static final int LEAST_MEMBERS = 16;

  /** Its place in the list of families. */
  final int number;

  final Outline outline;
  private final boolean quadratic;
  private int members;

  /** For each place of a leaf, the terms that all members have there. */
  private final int[] terms;

  private boolean lowered;
  private @Nullable Template template;

  Family(int number, Outline outline, int leaves, boolean quadratic) {
    this.number = number;
    this.outline = outline;
    terms = new int[leaves];
    this.quadratic = quadratic;
  }

  /** How many leaves each member has. */
  int leaves() {
    return terms.length;
  }

  boolean isQuadratic() {
    return quadratic;
  }

  void addMember(Leaves leaves, int first) {
    members++;
    for (int k = 0; k < terms.length; k++) {
      terms[k] += leaves.length(first + k);
    }
  }

  int members() {
    return members;
  }

  /** Adds what the members need, if a template has been made. */
  void addSizeTo(Capacity capacity) {
    if (template == null) {
      return;
    }
    Task task = template.task();
    long times = members;
    capacity.columns += times * (task.variables().count() - leaves());
    capacity.rows += times * task.constraints().count();
    capacity.rowTerms += entries(task.constraints().linear());
    capacity.cones += times * task.cones().count();
    capacity.coneEntries += times * task.cones().linear().rows();
    capacity.coneTerms += entries(task.cones().linear());
    int disjunctions = task.disjunctions().count();
    capacity.disjunctions += times * disjunctions;
    capacity.alternatives += times * task.disjunctions().termStart()[disjunctions];
    capacity.conditions += times * task.disjunctions().linear().rows();
    capacity.conditionTerms += entries(task.disjunctions().linear());
  }

  /** At most how many entries a matrix of the template has when it is written for all members. */
  private long entries(Matrix ofTemplate) {
    long entries = 0;
    for (int k = 0; k < ofTemplate.nonzeros(); k++) {
      int column = ofTemplate.column()[k];
      entries += column < terms.length ? terms[column] : members;
    }
    return entries;
  }

  boolean isLarge() {
    return members >= LEAST_MEMBERS;
  }

  /** Null if the rules must see each member. */
  @Nullable Template template(Stage stage) {
    if (!lowered) {
      lowered = true;
      template = Template.of(outline, quadratic, stage);
    }
    return template;
  }
}
