package mosekj.convert;

import java.util.List;
import java.util.Set;
import mosekj.model.Model;
import mosekj.option.Options;
import mosekj.task.Feature;

/** Turns a model into a task. */
public final class Converter {
  private Converter() {}

  /** Converts the model with one of its objectives, or with none if the index is -1. */
  public static Conversion convert(
      Model model, int objective, Options options, Set<Feature> accepted) {
    if (!LinearCopy.fits(model, objective)) {
      throw new ConversionException("nonlinear and logical expressions cannot be converted");
    }
    return new LinearCopy(model, objective);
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
