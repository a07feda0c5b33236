package mosekj.convert.family;

import java.util.List;
import mosekj.convert.ConvertOptions;
import mosekj.convert.dag.TermList;
import mosekj.convert.emit.Policy;
import mosekj.convert.transform.Stage;
import mosekj.model.Model;
import mosekj.model.Objective;
import mosekj.thread.SecondThread;

/**
 * A model's rows, logical constraints and objective, read as members and as sums of squares. Two
 * threads each read half of every list.
 */
final class Reading {
  /** The value of cvt:dvelim at which defined variables are replaced by their bodies. */
  private static final int SUBSTITUTES = 2;

  final Degrees degrees;
  final Leaves leaves;
  final Members members;

  /** Every row that is a sum of members, and every row that is a sum of squares. */
  final MemberSums rows;

  final MemberSums rowSquares;

  /** For each logical constraint, its member, or Members.NONE. */
  final int[] logicals;

  /** The objective's nonlinear terms; then one open sum, with a member or NONE for each of them. */
  final TermList costs = new TermList();

  final MemberSums objective;
  final int affineCost;

  /** One sum if all quadratic terms of the objective are convex squares; else none. */
  final MemberSums objectiveSquares = new MemberSums();

  Reading(Stage stage) {
    Model model = stage.model();
    Objective goal = model.objective(stage.problem().objective());
    Policy policy = new Policy(stage.problem().options(), stage.accepted());
    boolean readsSquares =
        policy.admitsConvexQuadratics()
            && policy.inlines(Policy.Inlining.LINEAR)
            && policy.inlines(Policy.Inlining.QUADRATIC)
            && !policy.insistsOnQuadraticObjective();
    degrees =
        new Degrees(model.graph(), policy.get(ConvertOptions.DEFINED_VARIABLES) == SUBSTITUTES);
    degrees.useAsRoots(model.rows().expression());
    degrees.useAsRoots(model.logicals());
    degrees.useAsRoots(new int[] {goal.expression()});
    logicals = new int[model.logicals().length];

    HalfReader first = new HalfReader(model, degrees, readsSquares, logicals);
    affineCost = first.split(goal.expression(), costs);
    first.assign(true, costs, !goal.maximize());
    HalfReader second = new HalfReader(model, degrees, readsSquares, logicals);
    second.assign(false, costs, !goal.maximize());
    SecondThread beside = SecondThread.start(second, model.graph().size());
    try {
      first.run();
    } finally {
      beside.finish();
    }
    leaves = first.leaves;
    members = first.members;
    rows = first.rows;
    rowSquares = first.rowSquares;
    objective = first.objective;

    // A template runs code that is still cold, so the halves are joined meanwhile.
    List<Family> found = members.likelyLarge();
    beside = SecondThread.start(new Joining(first, second), model.graph().size());
    try {
      for (Family family : found) {
        family.template(stage);
      }
    } finally {
      beside.finish();
    }
    first.readCostSquares(objectiveSquares, stage.problem().objective());
  }

  private record Joining(HalfReader first, HalfReader second) implements Runnable {
    @Override
    public void run() {
      first.append(second);
      first.members.mergeEqual();
    }
  }
}
