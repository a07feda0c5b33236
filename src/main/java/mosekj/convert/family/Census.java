package mosekj.convert.family;

import java.util.BitSet;
import mosekj.convert.ConvertOptions;
import mosekj.convert.dag.TermList;
import mosekj.convert.transform.Stage;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.model.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parts of a model that families can write. The objective is taken term by term. A row is
 * taken whole or not at all, since the rules would read what is left of it as a constraint.
 * Quadratic sums stay with the rules, which write them as one piece.
 */
final class Census {
  /** The value of cvt:dvelim at which defined variables are replaced by their bodies. */
  private static final int SUBSTITUTES = 2;

  final Leaves leaves = new Leaves();
  final Members members = new Members(leaves);

  /** The objective's members, as one sum or none. */
  final MemberSums objective = new MemberSums();

  /** If that is one sum: the nodes of the objective that no family takes, with their weights. */
  final TermList otherCosts = new TermList();

  /** Every row that could be read; {@link #takenRows} says which of them families write. */
  final MemberSums rows = new MemberSums();

  final BitSet takenRows = new BitSet();

  /** For each logical constraint, its member, or Members.NONE if no family takes it. */
  final int[] logicals;

  private final Stage stage;
  private final Model model;
  private final Degrees degrees;
  private final SumSplitter splitter;
  private final OutlineReader reader;
  private final TermList addends = new TermList();
  private int takenRowTerms;
  private int takenLogicals;

  Census(Stage stage) {
    this.stage = stage;
    model = stage.model();
    int substitution = stage.problem().options().get(ConvertOptions.DEFINED_VARIABLES);
    degrees = new Degrees(model.graph(), substitution == SUBSTITUTES);
    splitter = new SumSplitter(model.graph(), degrees, leaves);
    reader = new OutlineReader(model.graph(), model.columns(), degrees, leaves, splitter);
    logicals = new int[model.logicals().length];

    for (int i = 0; i < model.rows().count(); i++) {
      readRow(i);
    }
    for (int i = 0; i < logicals.length; i++) {
      logicals[i] = readLogical(model.logicals()[i]);
    }
    // This comes last, because it chooses at once, which needs the size of each family.
    takeObjective(model.objective(stage.problem().objective()));
    chooseRows();
    chooseLogicals();
  }

  /**
   * Whether families take something, and more than the members that have no template. Those are
   * often not exact, and the work on the rest of the model is then done again for the whole.
   */
  boolean isWorthWriting() {
    long balance = 0;
    for (Family family : members.families()) {
      if (family.isLarge() && !family.isQuadratic() && template(family) == null) {
        balance -= family.members();
      }
    }
    balance += objective.count() == 0 ? 0 : objective.terms.size;
    return balance + takenRowTerms + takenLogicals > 0;
  }

  @Nullable Template template(Family family) {
    return family.template(stage);
  }

  private @Nullable Template template(int member) {
    return template(members.family(member));
  }

  private boolean mayHoldMembers(int root) {
    return root != Graph.NONE && degrees.of(root) == Degrees.HIGHER && degrees.use(root);
  }

  private void readRow(int i) {
    Rows all = model.rows();
    boolean low = Double.isFinite(all.upper()[i]);
    if (low == Double.isFinite(all.lower()[i])
        || all.complement()[i] >= 0
        || !mayHoldMembers(all.expression()[i])) {
      return;
    }
    addends.size = 0;
    boolean whole = splitter.split(all.expression()[i], 1, true, addends);
    int affine = leaves.close();
    for (int k = 0; k < addends.size && whole; k++) {
      whole = readAddend(k, low, rows.terms);
    }
    if (whole) {
      rows.close(i, affine);
    } else {
      rows.abandon();
    }
  }

  /** Adds an addend's member and weight to the list, and returns whether it has one. */
  private boolean readAddend(int k, boolean low, TermList terms) {
    int node = addends.node[k];
    int first = leaves.count();
    double weight = reader.readTerm(node, addends.weight[k], low);
    boolean quadratic = degrees.of(node) == Degrees.QUADRATIC;
    int member = weight == 0 ? Members.NONE : members.intern(reader.outline(), first, quadratic);
    terms.add(member, weight);
    return member != Members.NONE;
  }

  private int readLogical(int root) {
    int first = leaves.count();
    return mayHoldMembers(root) && reader.readCondition(root)
        ? members.intern(reader.outline(), first, false)
        : Members.NONE;
  }

  private void takeObjective(Objective goal) {
    addends.size = 0;
    if (!mayHoldMembers(goal.expression())) {
      return;
    }
    boolean regular = splitter.split(goal.expression(), 1, false, addends);
    int affine = leaves.close();
    TermList read = objective.terms;
    for (int k = 0; k < addends.size && regular; k++) {
      if (degrees.of(addends.node[k]) == Degrees.HIGHER) {
        readAddend(k, !goal.maximize(), read);
      } else {
        read.add(Members.NONE, 0);
      }
    }
    if (hasUnfitFamily(read)) {
      return;
    }
    int kept = 0;
    for (int k = 0; k < read.size; k++) {
      if (isTaken(read.node[k])) {
        read.node[kept] = read.node[k];
        read.weight[kept++] = read.weight[k];
      } else {
        otherCosts.add(addends.node[k], addends.weight[k]);
      }
    }
    read.size = kept;
    if (kept > 0) {
      objective.close(stage.problem().objective(), affine);
    }
  }

  /** Such terms may be convex together with the others, as -|x|/2 is with |x|. */
  private boolean hasUnfitFamily(TermList terms) {
    for (int k = 0; k < terms.size; k++) {
      int member = terms.node[k];
      if (member != Members.NONE && members.family(member).isLarge() && template(member) == null) {
        return true;
      }
    }
    return false;
  }

  private boolean isTaken(int member) {
    return member != Members.NONE && members.family(member).isLarge() && template(member) != null;
  }

  private void chooseRows() {
    for (int sum = 0; sum < rows.count(); sum++) {
      if (takesRow(rows.from(sum), rows.to(sum))) {
        takenRows.set(rows.owner(sum));
        takenRowTerms += rows.to(sum) - rows.from(sum);
      }
    }
  }

  /**
   * One member of a large family is enough, and the other terms get templates of their own. A
   * square becomes a cone, so it is taken only beside a cone.
   */
  private boolean takesRow(int from, int to) {
    int[] member = rows.terms.node;
    boolean repeats = false;
    for (int k = from; k < to && !repeats; k++) {
      repeats = !members.family(member[k]).isQuadratic() && isTaken(member[k]);
    }
    boolean hasSquare = false;
    boolean hasCone = false;
    for (int k = from; k < to && repeats; k++) {
      Template template = template(member[k]);
      if (template == null) {
        return false;
      }
      boolean square = members.family(member[k]).isQuadratic();
      hasSquare |= square;
      hasCone |= !square && template.task().cones().count() > 0;
    }
    return repeats && (hasCone || !hasSquare);
  }

  private void chooseLogicals() {
    for (int i = 0; i < logicals.length; i++) {
      logicals[i] = isTaken(logicals[i]) ? logicals[i] : Members.NONE;
      takenLogicals += logicals[i] == Members.NONE ? 0 : 1;
    }
  }
}
