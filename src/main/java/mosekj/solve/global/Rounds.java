package mosekj.solve.global;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import mosekj.convert.relax.Relaxation;
import mosekj.solve.verdict.Verdict;
import mosekj.task.Basis;
import mosekj.task.Result;
import mosekj.task.Stop;
import mosekj.task.Task;
import mosekj.task.Variables;
import mosekj.task.WarmStart;
import mosekj.task.derive.Results;
import mosekj.task.derive.Tasks;
import org.jspecify.annotations.Nullable;

/**
 * A box, and the rounds that close the gap in it. Each solves a relaxation for a bound, looks for a
 * true point near its answer, narrows the box, and refines the terms that the answer violates.
 */
final class Rounds implements GapCloser {
  /** The violations that may stay, tried in turn until one changes the relaxation. */
  private static final double[] TOLERANCES = {1e-4, 1e-6, 1e-8};

  /** A gap or a box makes progress if it loses this share. */
  private static final double PROGRESS = 0.1;

  /** A box that loses this share in one round shrinks fast. */
  private static final double FAST = 0.3;

  /** Without all bounds, or within stand-ins, a proof is unlikely: so many idle rounds end it. */
  private static final int MOST_IDLE = 4;

  /** The engine's own gap may take this share of the target, between these limits. */
  private static final double SHARE_OF_GAP = 0.25;

  private static final double WIDEST_GAP = 0.01;
  private static final double FINEST_GAP = 1e-8;

  private final Search search;
  private final Incumbent incumbent;
  private final Tightening tightening;

  /** Whether the box holds every point of the model that is as good as the incumbent. */
  private final boolean whole;

  private Variables box;
  private int count;
  private double bound = Double.NEGATIVE_INFINITY;

  /** The last relaxation's answer, and the engine's gap and the incumbent's cost at the time. */
  private @Nullable Result last;

  private double engineGap = WIDEST_GAP;
  private double lastCost = Double.POSITIVE_INFINITY;

  private Rounds(Search search, Variables box, boolean whole) {
    this.search = search;
    this.box = box;
    this.whole = whole;
    incumbent = search.incumbent;
    tightening = search.newTightening();
  }

  static Rounds whole(Search search) {
    return new Rounds(search, search.factorable.bounds(), true);
  }

  /** A part of the model, whose bound says nothing of the rest. */
  static Rounds part(Search search, Variables box) {
    return new Rounds(search, box, false);
  }

  Variables box() {
    return box;
  }

  boolean lacksBounds() {
    return search.factorable.lacksBounds(box);
  }

  /** Goes on while the gap narrows. */
  Ending close(GapTarget target) {
    return closeWhile(() -> true, target);
  }

  /** The same until there is a bound, and no term lacks any. */
  Ending closeWhileLacking(GapTarget target) {
    return closeWhile(() -> lacksBounds() || search.bound() == Double.NEGATIVE_INFINITY, target);
  }

  private Ending closeWhile(BooleanSupplier condition, GapTarget target) {
    return search.allowance.steps(
        Allowance.Part.WITHOUT_BOUNDS, () -> stepWhile(condition, target));
  }

  private Ending stepWhile(BooleanSupplier condition, GapTarget target) {
    double least = Double.POSITIVE_INFINITY;
    for (int idle = 0; idle < MOST_IDLE && condition.getAsBoolean(); ) {
      Optional<Ending> ending = step(target);
      if (ending.isPresent()) {
        return ending.get();
      }
      double gap = incumbent.cost() - proved();
      idle = gap < (1 - PROGRESS) * least ? 0 : idle + 1;
      least = idle == 0 ? gap : least;
    }
    return stalled();
  }

  private Ending stalled() {
    return last != null && Results.deniesOptimum(last) ? Ending.NO_BOUND : Ending.STALLED;
  }

  @Override
  public Optional<Ending> step(GapTarget target) {
    if (last != null && isClosed(target)) {
      return Optional.of(Ending.CLOSED);
    }
    Variables before = box;
    if (search.halt() == null && !tighten()) {
      return Optional.of(Ending.EMPTY);
    }
    Stop halt = search.halt();
    if (halt != null) {
      return Optional.of(Ending.at(halt));
    }
    engineGap = Math.min(engineGap, SHARE_OF_GAP * target.relative());
    if (!refine(tightening.shrinkage(before, box)) && last != null && last.stop() != Stop.TIME) {
      if (!(last.gap().absolute() > 0) || engineGap <= FINEST_GAP) {
        return Optional.of(stalled());
      }
      engineGap = FINEST_GAP; // the relaxation is tight, and what is left is the engine's own gap
    }
    RelaxationSolver.Answer answer = solve();
    last = answer.result();
    if (answer.isEmpty()) {
      return Optional.of(Ending.EMPTY);
    }
    if (isClosed(target)) {
      return Optional.of(Ending.CLOSED);
    }
    boolean atUsersLimit = Verdict.isLimit(last.stop()) && last.stop() != Stop.TIME;
    return atUsersLimit ? Optional.of(Ending.at(last.stop())) : Optional.empty();
  }

  @Override
  public double bound() {
    return bound;
  }

  private double proved() {
    return whole ? search.bound() : Math.min(bound, incumbent.cost());
  }

  private boolean isClosed(GapTarget target) {
    return incumbent.isWithin(target, proved());
  }

  /** Returns false if the box is left empty. */
  private boolean tighten() {
    if (!propagate()) {
      return false;
    }
    if (last == null) {
      return true;
    }
    double[] relaxed = last.primal();
    box =
        search.allowance.spend(
            Allowance.Part.PROBING, () -> tightening.probe(box, search.partition, relaxed));
    return propagate();
  }

  /** The whole holds the incumbent, so only rounding can make it look empty then. */
  private boolean propagate() {
    Optional<Variables> narrowed = tightening.propagate(box);
    box = narrowed.orElse(box);
    return narrowed.isPresent() || (whole && incumbent.exists());
  }

  /** Returns whether the next relaxation will differ much from the last. */
  private boolean refine(double shrinkage) {
    boolean changed = shrinkage > PROGRESS;
    double[] relaxed = last == null ? new double[0] : last.primal();
    if (relaxed.length > 0 && shrinkage > FAST) {
      // While the box shrinks fast, breakpoints would soon be in the wrong places.
      search.partition.addTangents(box, relaxed, TOLERANCES[1]);
    } else if (relaxed.length > 0) {
      changed |= refineAt(relaxed);
    }
    if (incumbent.cost() < lastCost) {
      search.partition.focus(box, incumbent.point());
      changed |= incumbent.clearlyBeats(lastCost);
      lastCost = incumbent.cost();
    }
    return changed;
  }

  private boolean refineAt(double[] relaxed) {
    for (double tolerance : TOLERANCES) {
      if (search.context.enginesBranch()
          ? search.partition.refine(box, relaxed, tolerance)
          : search.partition.addTangents(box, relaxed, tolerance)) {
        return true;
      }
    }
    return false;
  }

  /** Solves the relaxation, and takes its bound and what can be made of its point. */
  private RelaxationSolver.Answer solve() {
    Relaxation relaxation = Relaxation.of(search.factorable, box, search.partition);
    Task task =
        search.context.enginesBranch()
            ? relaxation.task()
            : Tasks.withoutIntegrality(relaxation.task());
    WarmStart start =
        whole && incumbent.exists() && task.isDiscrete()
            ? new WarmStart(relaxation.lift(incumbent.point()), new double[0], Basis.NONE)
            : WarmStart.NONE;
    RelaxationSolver.Answer answer =
        search.solver.solve(task, engineGap, start, cost -> whole && incumbent.clearlyBeats(cost));
    bound = Math.max(bound, answer.bound());
    if (whole) {
      search.prove(answer.bound());
    }
    if (answer.result().primal().length > 0 && !isClosed(GapTarget.EXACT)) {
      search.improveFrom(answer.result().primal());
    }
    search.logStep("round " + ++count, task);
    return answer;
  }
}
