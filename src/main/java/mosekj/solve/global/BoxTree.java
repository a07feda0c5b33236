package mosekj.solve.global;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import mosekj.convert.relax.Relaxation;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.WarmStart;
import mosekj.task.derive.Tasks;

/**
 * Spatial branch and bound: cuts the box with the worst bound in two, each half with a convex
 * relaxation of its own. The engine never has to branch. The task must have no disjunctions.
 */
final class BoxTree implements GapCloser {
  /** A local search starts from the first nodes, and then from one in so many. */
  private static final int SEARCH_INTERVAL = 10;

  /**
   * An engine that fails on a wide box may cope with its parts. This is how often that is tried.
   */
  private static final int MOST_FAILURES = 50;

  /** Limits the memory: the open nodes times their columns. */
  private static final long MOST_BOUNDS = 20_000_000;

  private static final double TOLERANCE = 1e-6;

  private record Node(Variables box, double bound, int number) {}

  private final Search search;
  private final Incumbent incumbent;
  private final Rounds whole;
  private final Tightening tightening;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingInt(Node::number));

  /** The least bound of the boxes that could be neither cut nor ruled out. */
  private double stuck = Double.POSITIVE_INFINITY;

  private int made;
  private int visited;
  private int failures;

  /** Searches the box of the rounds, and profits when they narrow it. */
  BoxTree(Search search, Rounds whole) {
    this.search = search;
    this.whole = whole;
    incumbent = search.incumbent;
    tightening = search.newTightening();
    add(whole.box(), Double.NEGATIVE_INFINITY);
  }

  @Override
  public double bound() {
    return Math.min(stuck, open.isEmpty() ? incumbent.cost() : open.element().bound());
  }

  @Override
  public Optional<Ending> step(GapTarget target) {
    if (bound() == Double.POSITIVE_INFINITY) {
      return Optional.of(Ending.EMPTY);
    }
    search.prove(Math.min(bound(), incumbent.cost()));
    Optional<Ending> ending = search.ending(target);
    if (ending.isPresent()) {
      return ending;
    }
    if (open.isEmpty()
        || (incumbent.exists() && open.element().bound() > stuck)
        || (long) open.size() * whole.box().count() > MOST_BOUNDS) {
      return Optional.of(Ending.STALLED);
    }
    Node node = open.remove();
    Variables left = Boxes.meet(node.box(), whole.box());
    return Boxes.isEmpty(left)
        ? Optional.empty()
        : tightening.propagate(left).flatMap(box -> visit(box, node.bound()));
  }

  private Optional<Ending> visit(Variables box, double known) {
    Task task =
        Tasks.withoutIntegrality(
            Relaxation.convex(search.factorable, box, search.partition).task());
    RelaxationSolver.Answer answer =
        search.solver.solve(task, 0, WarmStart.NONE, cost -> isRefuted(box, cost));
    Result result = answer.result();
    if (Verdict.isLimit(result.stop())) {
      add(box, known);
      return Optional.of(Ending.at(result.stop()));
    }
    double bound = Math.max(known, answer.bound());
    if (Integer.bitCount(++visited) == 1) {
      search.logStep("box " + visited, task);
    }
    if (bound < incumbent.cost()) {
      Optional<Split> split =
          result.primal().length > 0 ? learn(box, task, result) : afterFailure(box);
      split.ifPresentOrElse(
          cut -> cut.halves(box).forEach(half -> add(half, bound)),
          () -> stuck = Math.min(stuck, bound));
    }
    return Optional.empty();
  }

  private boolean isRefuted(Variables box, double bound) {
    return incumbent.clearlyBeats(bound) && Boxes.holds(box, incumbent.point());
  }

  /** Makes the most of a box's answer: tangents, a true point, and where to cut. */
  private Optional<Split> learn(Variables box, Task task, Result answer) {
    search.partition.addTangents(box, answer.primal(), TOLERANCE);
    Optional<Split> split = Split.of(search.factorable, whole.box(), box, task, answer);
    if (split.isEmpty() || visited < SEARCH_INTERVAL || visited % SEARCH_INTERVAL == 0) {
      search.improveFrom(answer.primal());
    }
    return split;
  }

  private Optional<Split> afterFailure(Variables box) {
    return failures++ < MOST_FAILURES
        ? Split.ofWidest(search.factorable, whole.box(), box)
        : Optional.empty();
  }

  private void add(Variables box, double bound) {
    open.add(new Node(box, bound, made++));
  }
}
