package mosekj.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mosekj.convert.chain.Chain;
import mosekj.convert.chain.ChainSearch;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Transform;
import mosekj.convert.transform.Transforms;
import mosekj.model.Model;
import mosekj.option.Options;
import mosekj.task.Feature;
import org.jspecify.annotations.Nullable;

/** Turns a model into a task whose first variables and rows are the model's. */
public final class Converter {
  private Converter() {}

  /** Converts the model with one of its objectives, or with none if the index is -1. */
  public static Conversion convert(
      Model model, int objective, Options options, Set<Feature> accepted) {
    Chain chain = search(accepted).best(new Problem(model, objective, options)).orElseThrow();
    return new ChainConversion(model, chain.withPieces());
  }

  /**
   * For a model that does not convert exactly: an exact task for a relaxation of it, or null. In z
   * = f(x) with z pushed down, z ≥ f(x) is taken although z has a lower bound that f might pass. If
   * the point that comes back is within the model's bounds, it solves the model; else it proves
   * nothing.
   */
  public static @Nullable Conversion relaxDefinitions(
      Model model, int objective, Options options, Set<Feature> accepted) {

    List<Chain> chains = search(accepted).relaxations(new Problem(model, objective, options));
    return chains.isEmpty() ? null : new ChainConversion(model, chains.get(0));
  }

  private static ChainSearch search(Set<Feature> accepted) {
    List<Transform> transforms = new ArrayList<>();
    for (Transform transform : Transforms.ALL) {
      if (transform.keepsVariables()) {
        transforms.add(transform);
      }
    }
    return new ChainSearch(transforms, accepted);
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
        "Enclosed in linear pieces: other uses of functions, and products of continuous values.",
        "Refused: imported functions and string expressions.");
  }
}
