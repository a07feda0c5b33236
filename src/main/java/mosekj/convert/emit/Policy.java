package mosekj.convert.emit;

import java.util.EnumSet;
import java.util.Set;
import mosekj.convert.AcceptanceOptions;
import mosekj.convert.ConvertOptions;
import mosekj.convert.analysis.Side;
import mosekj.convert.scalar.Interval;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.task.ConeKind;
import mosekj.task.Feature;

/** What a task may hold, given the user's options and what the engine accepts. */
public final class Policy {
  /** What cvt:pre:unnest lets be written in place, with no auxiliary column. */
  public enum Inlining {
    /** An "and" within an "and", or an "or" within an "or". */
    LOGIC(1),
    /** Linear expressions in cones and conditions. */
    LINEAR(2),
    /** The quadratic part of a row. */
    QUADRATIC(4);

    private final int bit;

    Inlining(int bit) {
      this.bit = bit;
    }
  }

  private final Options options;
  private final Set<Feature> accepted;
  private final Set<ConeKind> cones = EnumSet.noneOf(ConeKind.class);

  public Policy(Options options, Set<Feature> accepted) {
    this.options = options;
    this.accepted = accepted;
    for (ConeKind kind : ConeKind.values()) {
      if (accepted.contains(Feature.CONES) && level(optionOf(kind)) > 0) {
        cones.add(kind);
      }
    }
  }

  public <T> T get(Option<T> option) {
    return options.get(option);
  }

  public boolean isSet(Option<?> option) {
    return options.isSet(option);
  }

  /** An acc: option, or acc:_all if only that was set. */
  public int level(Option<Integer> option) {
    return options.get(options.isSet(option) ? option : AcceptanceOptions.EVERY);
  }

  /** Whether this kind of cone may appear in the task. */
  public boolean admits(ConeKind kind) {
    return cones.contains(kind);
  }

  /** Whether a cone is written as itself, rather than as the substitute kind. */
  public boolean prefers(ConeKind kind, ConeKind substitute) {
    return admits(kind)
        && (!admits(substitute) || level(optionOf(kind)) >= level(optionOf(substitute)));
  }

  /** Whether rules may ask for this kind of cone; it may be written in another exact form. */
  public boolean recognises(ConeKind kind) {
    return switch (kind) {
      case QUADRATIC, ROTATED ->
          get(ConvertOptions.SECOND_ORDER_CONES) > 0
              && (admitsSecondOrder()
                  || (accepted.contains(Feature.CONES) && quadraticRowLevel(Side.ABOVE) > 0));
      case EXPONENTIAL -> get(ConvertOptions.EXPONENTIAL_CONES) && admits(kind);
      case POWER, GEOMETRIC_MEAN ->
          get(ConvertOptions.POWER_CONES) && (admits(kind) || admits(ConeKind.EXPONENTIAL));
    };
  }

  /**
   * Whether no kind of cone is turned off, so that the options are not why a form is approximated.
   */
  public boolean recognisesEveryCone() {
    for (ConeKind kind : ConeKind.values()) {
      if (!recognises(kind)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a second-order cone can be written as cones of some kind. */
  public boolean admitsSecondOrder() {
    return admits(ConeKind.QUADRATIC) || admits(ConeKind.ROTATED) || admits(ConeKind.POWER);
  }

  public boolean writesConesAsQuadratics() {
    return !admitsSecondOrder()
        || (get(ConvertOptions.CONES_AS_QUADRATICS) == 2 && quadraticRowLevel(Side.ABOVE) > 0);
  }

  /** For a ≤ row if the side is ABOVE, else for a ≥ row. */
  public int quadraticRowLevel(Side side) {
    return quadraticLevel(
        side == Side.ABOVE ? AcceptanceOptions.QUADRATIC_LE : AcceptanceOptions.QUADRATIC_GE);
  }

  public boolean admitsQuadraticObjective() {
    boolean byDefault = get(AcceptanceOptions.EVERY) > 0;
    return accepted.contains(Feature.QUADRATIC_OBJECTIVE)
        && (isSet(ConvertOptions.QUADRATIC_OBJECTIVE)
            ? get(ConvertOptions.QUADRATIC_OBJECTIVE)
            : byDefault);
  }

  /** Whether a convex quadratic in a row can be written exactly, in one way or another. */
  public boolean admitsConvexQuadratics() {
    return admitsSecondOrder()
        || quadraticRowLevel(Side.ABOVE) > 0
        || quadraticRowLevel(Side.BELOW) > 0;
  }

  /** Whether the user asked for quadratic rows with such bounds as they are, convex or not. */
  public boolean insistsOnQuadratic(Interval bounds) {
    Option<Integer> option =
        bounds.width() == 0
            ? AcceptanceOptions.QUADRATIC_EQ
            : bounds.isBounded()
                ? AcceptanceOptions.QUADRATIC_RANGE
                : Double.isFinite(bounds.upper())
                    ? AcceptanceOptions.QUADRATIC_LE
                    : AcceptanceOptions.QUADRATIC_GE;
    return (isSet(option) || isSet(AcceptanceOptions.EVERY)) && quadraticLevel(option) == 2;
  }

  public boolean insistsOnQuadraticObjective() {
    return isSet(AcceptanceOptions.EVERY)
        && get(AcceptanceOptions.EVERY) == 2
        && admitsQuadraticObjective();
  }

  public boolean admitsDisjunctions() {
    return accepted.contains(Feature.DISJUNCTIONS)
        && level(AcceptanceOptions.CONDITIONAL_LE) > 0
        && level(AcceptanceOptions.CONDITIONAL_GE) > 0;
  }

  /** An inequality counts as ≥ if its first coefficient is negative. */
  public int conditionLevel(LinearCondition condition) {
    if (!accepted.contains(Feature.DISJUNCTIONS)) {
      return 0;
    }
    boolean turned = condition.body().size() > 0 && condition.body().value(0) < 0;
    return level(
        condition.equality()
            ? AcceptanceOptions.CONDITIONAL_EQ
            : turned ? AcceptanceOptions.CONDITIONAL_GE : AcceptanceOptions.CONDITIONAL_LE);
  }

  public boolean inlines(Inlining what) {
    return get(ConvertOptions.SIMPLIFY) && (get(ConvertOptions.UNNEST) & what.bit) != 0;
  }

  private int quadraticLevel(Option<Integer> option) {
    boolean allowed = isSet(option) || get(ConvertOptions.QUADRATIC_ROWS);
    return allowed && accepted.contains(Feature.QUADRATIC_ROWS) ? level(option) : 0;
  }

  private static Option<Integer> optionOf(ConeKind kind) {
    return switch (kind) {
      case QUADRATIC -> AcceptanceOptions.QUADRATIC_CONE;
      case ROTATED -> AcceptanceOptions.ROTATED_CONE;
      case EXPONENTIAL -> AcceptanceOptions.EXPONENTIAL_CONE;
      case POWER, GEOMETRIC_MEAN -> AcceptanceOptions.POWER_CONE;
    };
  }
}
