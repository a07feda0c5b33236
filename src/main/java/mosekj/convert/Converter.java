package mosekj.convert;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import mosekj.convert.dag.Simplifications;
import mosekj.convert.direct.DirectConverter;
import mosekj.convert.emit.Policy;
import mosekj.convert.lower.LinearCopy;
import mosekj.convert.lower.Lowering;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.transform.Definitions;
import mosekj.convert.transform.NarrowedBounds;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.option.Options;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Feature;
import org.jspecify.annotations.Nullable;

/** Turns a model into a task. */
public final class Converter {
  /** Narrower bounds can narrow others in turn; a few rounds get most of that. */
  private static final int MOST_NARROWINGS = 4;

  /** One more than any value of cvt:dvelim: every defined variable is replaced. */
  private static final int SUBSTITUTE_ALL = 3;

  private final Model model;
  private final int objective;
  private final Options options;
  private final Set<Feature> accepted;

  private Converter(Model model, int objective, Options options, Set<Feature> accepted) {
    this.model = model;
    this.objective = objective;
    this.options = options;
    this.accepted = accepted;
  }

  /** Converts the model with one of its objectives, or with none if the index is -1. */
  public static Conversion convert(
      Model model, int objective, Options options, Set<Feature> accepted) {
    if (LinearCopy.fits(model, objective, options)) {
      return new LinearCopy(model, objective);
    }
    if (DirectConverter.isWorthTrying(model, options)) {
      Conversion direct = DirectConverter.convert(model, objective, accepted);
      if (direct != null) {
        return direct;
      }
    }
    Conversion conversion = new Converter(model, objective, options, accepted).asExactAsPossible();
    if (accepted.containsAll(conversion.task().features())) {
      return conversion;
    }
    // Whether quadratics meet integers is known only now, and this engine takes them only apart.
    Set<Feature> linear = EnumSet.noneOf(Feature.class);
    linear.addAll(accepted);
    linear.removeAll(Set.of(Feature.QUADRATIC_OBJECTIVE, Feature.QUADRATIC_ROWS));
    return new Converter(model, objective, options, linear).asExactAsPossible();
  }

  /**
   * For a model that does not convert exactly: an exact task for a relaxation of it, or null. In z
   * = f(x) with z pushed down, z ≥ f(x) is taken although z has a lower bound that f might pass. If
   * the point that comes back is within the model's bounds, it solves the model; else it proves
   * nothing.
   */
  public static @Nullable Conversion relaxDefinitions(
      Model model, int objective, Options options, Set<Feature> accepted) {
    NormalizedModel problem =
        new Converter(model, objective, options, accepted).normalize(model.columns(), false);
    if (!Definitions.hasNonlinearEquality(problem)) {
      return null;
    }
    try {
      Conversion relaxed =
          new Lowering(problem, model.columns(), new Policy(options, accepted)).run(true);
      return relaxed.approximations().isEmpty() && accepted.containsAll(relaxed.task().features())
          ? relaxed
          : null;
    } catch (ConversionException refusal) {
      return null;
    }
  }

  /** Most models convert exactly at once. The others get a second try, with more known. */
  private Conversion asExactAsPossible() {
    NormalizedModel problem = normalize(model.columns(), false);
    Conversion first;
    try {
      first = lower(problem, model.columns());
    } catch (ConversionException refusal) {
      Conversion second = retry(problem);
      if (second == null) {
        throw refusal;
      }
      return second;
    }
    if (first.approximations().isEmpty() && first.warnings().isEmpty()) {
      return first;
    }
    try {
      return Objects.requireNonNullElse(retry(problem), first);
    } catch (ConversionException refusal) {
      return first;
    }
  }

  /** Null if nothing new is known. */
  private @Nullable Conversion retry(NormalizedModel plain) {
    Columns bounds = model.columns();
    NormalizedModel problem = normalize(bounds, true);
    boolean changed = plain.keptDefinedVariable || problem.substitutedFixed;
    for (int round = 0; round < MOST_NARROWINGS; round++) {
      Columns narrowed = NarrowedBounds.of(problem, bounds);
      if (narrowed == null) {
        break;
      }
      bounds = narrowed;
      problem = normalize(bounds, true);
      changed = true;
    }
    return changed ? lower(problem, bounds) : null;
  }

  private Conversion lower(NormalizedModel problem, Columns bounds) {
    Lowering attempt = new Lowering(problem, bounds, new Policy(options, accepted));
    Conversion conversion = attempt.run(false);
    boolean mixed =
        options.get(ConvertOptions.CONES_AS_QUADRATICS) == 1
            && attempt.sentNonconvexQuadratic()
            && hasOnlySecondOrderCones(conversion.task().cones());
    Options quadratic = options.with(ConvertOptions.CONES_AS_QUADRATICS, 2);
    return mixed
        ? new Lowering(problem, bounds, new Policy(quadratic, accepted)).run(false)
        : conversion;
  }

  private static boolean hasOnlySecondOrderCones(Cones cones) {
    for (ConeKind kind : cones.kind()) {
      if (kind != ConeKind.QUADRATIC && kind != ConeKind.ROTATED) {
        return false;
      }
    }
    return cones.count() > 0;
  }

  private NormalizedModel normalize(Columns bounds, boolean thorough) {
    boolean on = options.get(ConvertOptions.SIMPLIFY);
    Simplifications simplify =
        new Simplifications(
            on && options.get(ConvertOptions.BINARY_EQUALITIES),
            on && options.get(ConvertOptions.DECIDE_EQUALITIES),
            on && options.get(ConvertOptions.DECIDE_INEQUALITIES),
            on && options.get(ConvertOptions.ROUND_INEQUALITIES),
            on && (options.get(ConvertOptions.UNNEST) & 1) != 0,
            thorough ? SUBSTITUTE_ALL : options.get(ConvertOptions.DEFINED_VARIABLES),
            options.get(ConvertOptions.COUNT_DIRECTION),
            thorough);
    return new NormalizedModel(model, objective, bounds, options, simplify);
  }

  /** The kinds of constraint that a task can hold, for the -c flag. */
  public static List<String> constraintKinds() {
    return List.of(
        "Constraints that can reach the engine, and the options that admit them:",
        "",
        "  linear row           a'x <= b, >= b, == b, or in a range    acc:linle linge lineq linrange",
        "  quadratic row        the same with x'Qx added               acc:quadle quadge quadeq quadrange",
        "  quadratic cone       a >= norm(z)                           acc:quadcone",
        "  rotated cone         2ab >= norm(z)^2; a, b >= 0            acc:rotatedquadcone",
        "  exponential cone     a >= b exp(c/b); b >= 0                acc:expcone",
        "  power cone           a1^w1 ... ak^wk >= abs(z); sum w = 1   acc:powcone",
        "  geometric-mean cone  (a1 ... ak)^(1/k) >= abs(z)            acc:powcone",
        "  disjunction          one of several sets of linear          acc:indle indge indeq",
        "  (indicator)          conditions holds",
        "",
        "Rewritten exactly into those: comparisons, and, or, not, ==>, <==>, forall, exists, if, abs,",
        "min, max, less, count, atleast, atmost, exactly, numberof, alldiff, piecewise-linear terms,",
        "floor, ceil, round, trunc, div, mod, complementarity, SOS1, SOS2, convex uses of functions,",
        "and products and functions of bounded integers.",
        "Made piecewise-linear: other uses of functions, and products of continuous values.",
        "Refused: imported functions and string expressions.");
  }
}
