package mosekj.convert.family;

import java.util.BitSet;
import mosekj.convert.dag.TermList;
import mosekj.convert.transform.Stage;
import mosekj.model.Graph;
import mosekj.model.Objective;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the parts of a {@link Reading} that families write. The objective is taken term by term.
 * A row is taken whole or not at all, since the rules would read what is left of it as a
 * constraint. Afterwards the reading's objective, logicals and squares hold only what is taken.
 */
final class Census {
  final Reading reading;

  /** If the objective is one sum: its nodes that no family takes, with their weights. */
  final TermList otherCosts = new TermList();

  final BitSet takenRows = new BitSet();

  private final Stage stage;
  private final Members members;

  /** For each family, whether it is large and has a template; null until someone asks. */
  private final @Nullable Boolean[] fit;

  private long takenTerms;

  Census(Stage stage) {
    this.stage = stage;
    reading = new Reading(stage);
    members = reading.members;
    fit = new Boolean[members.families().size()];
    chooseCosts();
    chooseRows();
    chooseSquares();
    chooseLogicals();
  }

  /**
   * Whether families take something, and more than the members that have no template. Those are
   * often not exact, and the work on the rest of the model is then done again for the whole.
   */
  boolean isWorthWriting() {
    long balance = takenTerms;
    for (Family family : members.families()) {
      if (family.isLarge() && template(family) == null && !family.isQuadratic()) {
        balance -= family.members();
      }
    }
    return balance > 0;
  }

  /** Whether no nonlinear term of the objective is left to the rules. */
  boolean takesWholeObjective() {
    return reading.objective.count() > 0 ? otherCosts.size == 0 : goal().expression() == Graph.NONE;
  }

  Objective goal() {
    return stage.model().objective(stage.problem().objective());
  }

  @Nullable Template template(Family family) {
    return family.template(stage);
  }

  private boolean isTaken(int member) {
    if (member == Members.NONE) {
      return false;
    }
    Family family = members.family(member);
    Boolean known = fit[family.number];
    if (known == null) {
      known = family.isLarge() && template(family) != null;
      fit[family.number] = known;
    }
    return known;
  }

  private void chooseCosts() {
    TermList read = reading.objective.terms;
    if (hasUnfitFamily(read)) {
      reading.objectiveSquares.clear();
      return;
    }
    boolean takesSquares = reading.objectiveSquares.count() > 0;
    TermList costs = reading.costs;
    int kept = 0;
    for (int k = 0; k < read.size; k++) {
      if (isTaken(read.node[k])) {
        read.node[kept] = read.node[k];
        read.weight[kept++] = read.weight[k];
      } else if (!takesSquares || reading.degrees.of(costs.node[k]) != Degrees.QUADRATIC) {
        otherCosts.add(costs.node[k], costs.weight[k]);
      }
    }
    read.size = kept;
    if (kept > 0 || takesSquares) {
      reading.objective.close(stage.problem().objective(), reading.affineCost);
      takenTerms += kept + reading.objectiveSquares.terms.size;
    }
  }

  /** Such terms may be convex together with the others, as -|x|/2 is with |x|. */
  private boolean hasUnfitFamily(TermList terms) {
    for (int k = 0; k < terms.size; k++) {
      int member = terms.node[k];
      if (member != Members.NONE && !isTaken(member) && members.family(member).isLarge()) {
        return true;
      }
    }
    return false;
  }

  private void chooseRows() {
    MemberSums rows = reading.rows;
    for (int sum = 0; sum < rows.count(); sum++) {
      if (takesRow(rows.from(sum), rows.to(sum))) {
        takenRows.set(rows.owner(sum));
        takenTerms += rows.to(sum) - rows.from(sum);
      }
    }
  }

  /**
   * One member of a large family is enough, and the other terms get templates of their own. A
   * square becomes a cone, so it is taken only beside a cone.
   */
  private boolean takesRow(int from, int to) {
    int[] member = reading.rows.terms.node;
    boolean repeats = false;
    for (int k = from; k < to && !repeats; k++) {
      repeats = !members.family(member[k]).isQuadratic() && isTaken(member[k]);
    }
    boolean hasSquare = false;
    boolean hasCone = false;
    for (int k = from; k < to && repeats; k++) {
      Family family = members.family(member[k]);
      Template template = template(family);
      if (template == null) {
        return false;
      }
      hasSquare |= family.isQuadratic();
      hasCone |= !family.isQuadratic() && template.task().cones().count() > 0;
    }
    return repeats && (hasCone || !hasSquare);
  }

  private void chooseSquares() {
    MemberSums sums = reading.rowSquares;
    if (sums.terms.size < Family.LEAST_MEMBERS) {
      sums.clear();
    }
    for (int sum = 0; sum < sums.count(); sum++) {
      takenRows.set(sums.owner(sum));
    }
    takenTerms += sums.terms.size;
  }

  private void chooseLogicals() {
    int[] logicals = reading.logicals;
    for (int i = 0; i < logicals.length; i++) {
      if (isTaken(logicals[i])) {
        takenTerms++;
      } else {
        logicals[i] = Members.NONE;
      }
    }
  }
}
