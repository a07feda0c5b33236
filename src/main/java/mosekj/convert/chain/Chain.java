package mosekj.convert.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mosekj.convert.Conversion;
import mosekj.convert.Exactness;
import mosekj.convert.Origin;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.lower.InexactTerms;
import mosekj.convert.lower.Postsolve;
import mosekj.convert.lower.Reformulation;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Step;
import mosekj.task.Result;
import mosekj.task.Task;
import mosekj.task.Variables;
import org.jspecify.annotations.Nullable;

/**
 * The way from a problem to a task: some transforms, then the lowering. The task's first variables
 * and rows are those of the {@link #lowered} model, which need not be the user's.
 */
public final class Chain {
  private final List<Step> steps;
  private final List<String> names;
  private final Problem lowered;
  private final Conversion lowering;
  private final Exactness exactness;

  Chain(Steps transformed, Conversion lowering) {
    steps = transformed.list();
    names = transformed.names();
    lowered = transformed.problem();
    this.lowering = lowering;
    exactness = transformed.exactness().worseOf(lowering.exactness());
  }

  private Chain(Chain like, List<Step> steps, List<String> names, Conversion lowering) {
    this.steps = steps;
    this.names = names;
    this.lowering = lowering;
    lowered = like.lowered;
    exactness = like.exactness;
  }

  public Task task() {
    return lowering.task();
  }

  /**
   * Null if the task stands for the whole model. An approximation's task holds only the exact part,
   * until {@link #withPieces} adds the rest.
   */
  public @Nullable FactorableTask factorable() {
    InexactTerms inexact = inexactTerms();
    return inexact == null ? null : inexact.factorable();
  }

  /**
   * The chain whose task stands for the whole model, within cvt:plapprox:reltol. Throws a
   * ConversionException if that would take too many pieces, or bounds that the model lacks.
   */
  public Chain withPieces() {
    InexactTerms inexact = inexactTerms();
    return inexact == null
        ? this
        : new Chain(this, steps, names, inexact.withinTolerance(lowering));
  }

  /** A sentence that names the variables to bound, so that no term lacks what these bounds lack. */
  public String adviceOnBounds(Variables bounds) {
    return Objects.requireNonNull(inexactTerms()).adviceOnBounds(bounds);
  }

  private @Nullable InexactTerms inexactTerms() {
    return lowering instanceof Reformulation general ? general.inexactTerms() : null;
  }

  /** This chain as one from an earlier problem, from which the step made this chain's own. */
  public Chain after(Step first) {
    return new Chain(this, prefixed(first, steps), prefixed(first.name(), names), lowering);
  }

  private static <T> List<T> prefixed(T first, List<T> others) {
    List<T> all = new ArrayList<>(others);
    all.add(0, first);
    return List.copyOf(all);
  }

  /** The problem that the transforms left. */
  public Problem lowered() {
    return lowered;
  }

  /** The last link, from the {@link #lowered} problem to the task. */
  public Conversion lowering() {
    return lowering;
  }

  public Exactness exactness() {
    return exactness;
  }

  public boolean isApproximation() {
    return exactness == Exactness.APPROXIMATION;
  }

  /** Whether the task is the model itself: linear, with nothing added or changed. */
  public boolean isLinearCopy() {
    return steps.isEmpty() && lowering.isLinearCopy();
  }

  /** The transforms that were applied, in order. */
  public List<Step> steps() {
    return steps;
  }

  /** The names of the transforms, in order. */
  public List<String> transforms() {
    return names;
  }

  /** From a result of the task to one with a value for each of the user's variables and rows. */
  public Result postsolve(Result result) {
    return Steps.postsolve(steps, postsolveLowering(result));
  }

  private Result postsolveLowering(Result result) {
    return Postsolve.of(lowered.model(), lowered.objective(), lowering, result);
  }

  /** Whether the point of a relaxation is also one of the model. */
  public boolean admits(Result result) {
    Result back = postsolveLowering(result);
    for (int k = steps.size() - 1; k >= 0; k--) {
      back = steps.get(k).postsolve(back);
      if (!steps.get(k).admits(back.primal())) {
        return false;
      }
    }
    return true;
  }

  /** The user's objective as the task has it at one of its points. */
  public double objective(double[] taskPoint) {
    double value = task().goal().value(taskPoint);
    for (int k = steps.size() - 1; k >= 0; k--) {
      value = steps.get(k).objectiveBefore(value);
    }
    return value;
  }

  /** The point of the {@link #lowered} model that stands for a point of the user's. */
  public double[] loweredPoint(double[] point) {
    double[] after = point;
    for (Step step : steps) {
      after = step.pointAfter(after);
    }
    return after;
  }

  /** The user's item that an item of the {@link #lowered} model was made for. */
  private Origin origin(Origin ofLowered) {
    Origin origin = ofLowered;
    for (int k = steps.size() - 1; k >= 0; k--) {
      origin = steps.get(k).originBefore(origin);
    }
    return origin;
  }

  public Origin originOfVariable(int variable) {
    return origin(lowering.originOfVariable(variable));
  }

  public Origin originOfRow(int row) {
    return origin(lowering.originOfRow(row));
  }

  public Origin originOfCone(int cone) {
    return origin(lowering.originOfCone(cone));
  }

  public Origin originOfDisjunction(int disjunction) {
    return origin(lowering.originOfDisjunction(disjunction));
  }

  /** The line of a message that says what was approximated. */
  public String approximationNotice() {
    return "Piecewise-linearly approximated: " + String.join("; ", lowering.approximations());
  }

  /** What was recognised as what. */
  public List<String> report() {
    List<String> lines = new ArrayList<>();
    for (Step step : steps) {
      lines.addAll(step.report());
    }
    lines.addAll(lowering.report());
    return lines;
  }
}
