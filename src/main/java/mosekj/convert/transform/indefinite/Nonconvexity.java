package mosekj.convert.transform.indefinite;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mosekj.convert.ConvertOptions;
import mosekj.convert.Origin;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagPrinter;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.quadratic.Blocks;
import mosekj.convert.quadratic.Expansion;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import mosekj.linalg.Eigenpair;
import mosekj.linalg.Form;
import mosekj.linalg.SymmetricMatrix;
import mosekj.task.Feature;
import mosekj.text.Words;

/** Names the quadratic of a model that is furthest from the curvature that the model needs. */
public final class Nonconvexity {
  /** A variable is involved if its part of the eigenvector is this share of the largest part. */
  private static final double INVOLVED = 0.1;

  private static final int MOST_NAMED = 6;

  /** A model with more nonconvex forms has no single culprit. */
  private static final int MOST_COMPARED = 200;

  /** Up to this share of the diagonal, rounded data may be the cause. */
  private static final double PLAUSIBLE_ROUNDING = 0.05;

  private record Finding(Site site, Oriented oriented, Eigenpair pair) {}

  private Nonconvexity() {}

  /** A sentence for the message; empty if no quadratic stands in the way of an exact solve. */
  public static Optional<String> describe(Problem problem) {
    Stage stage = new Stage(problem, EnumSet.allOf(Feature.class));
    NormalizedModel normal = stage.normalForm();
    return Site.all(normal).stream()
        .filter(site -> !isConvex(stage, site.item()))
        .flatMap(site -> findings(normal, site))
        .limit(MOST_COMPARED)
        .min(Comparator.comparingDouble(finding -> finding.pair().value()))
        .map(finding -> sentence(stage, finding));
  }

  private static Stream<Finding> findings(NormalizedModel normal, Site site) {
    return Blocks.of(normal.algebra, site.node()).stream()
        .filter(form -> hasContinuousProduct(normal.dag, form))
        .map(form -> Oriented.of(form, site.side()))
        .filter(oriented -> !oriented.form().isConvex())
        .map(oriented -> new Finding(site, oriented, Eigenpair.least(oriented.form())))
        .filter(finding -> finding.pair().value() < 0);
  }

  /** A row such as x² + y² ≤ t² is convex, whatever its eigenvalues. */
  private static boolean isConvex(Stage stage, Origin item) {
    NormalizedModel normal = stage.normalForm();
    if (item.kind() == Origin.Kind.OBJECTIVE) {
      return stage
          .curvature()
          .isConvex(normal.objective, normal.maximize ? Side.BELOW : Side.ABOVE);
    }
    int body = normal.body[item.index()];
    Interval bounds = normal.bounds(item.index());
    return (Double.isInfinite(bounds.upper())
            || stage.isConvexRow(body, new Interval(-Reals.INFINITY, bounds.upper())))
        && (Double.isInfinite(bounds.lower())
            || stage.isConvexRow(body, new Interval(bounds.lower(), Reals.INFINITY)));
  }

  /** Products with an integer factor are exact, convex or not. */
  private static boolean hasContinuousProduct(Dag dag, Form form) {
    SymmetricMatrix matrix = form.matrix();
    for (int k = 0; k < matrix.size(); k++) {
      if (!dag.isIntegral(form.leaves()[matrix.first()[k]])
          && !dag.isIntegral(form.leaves()[matrix.second()[k]])) {
        return true;
      }
    }
    return false;
  }

  private static String sentence(Stage stage, Finding finding) {
    Oriented oriented = finding.oriented();
    String curvature = oriented.sign() > 0 ? "convex" : "concave";
    String sentence =
        "A quadratic in "
            + finding.site().item().phrase(stage.model().names())
            + " is not "
            + curvature
            + ": its worst eigenvalue is "
            + Words.amount(oriented.sign() * finding.pair().value())
            + ", along "
            + Words.some(involved(stage.normalForm(), finding), MOST_NAMED, ", ")
            + ".";
    double share = oriented.missingShare(PLAUSIBLE_ROUNDING);
    double tolerance = stage.problem().options().get(ConvertOptions.CONVEXITY_TOLERANCE);
    if (share <= tolerance || share > PLAUSIBLE_ROUNDING) {
      return sentence;
    }
    String enough = Words.number(Math.pow(10, Math.ceil(Math.log10(share))), 1);
    return sentence
        + " If that is only rounding, cvt:psdtol="
        + enough
        + " takes it as "
        + curvature
        + ".";
  }

  /** The largest parts of the eigenvector first. */
  private static List<String> involved(NormalizedModel normal, Finding finding) {
    double[] vector = finding.pair().vector();
    int[] leaves = finding.oriented().form().leaves();
    double largest =
        IntStream.range(0, vector.length).mapToDouble(k -> Math.abs(vector[k])).max().orElseThrow();
    DagPrinter printer = new DagPrinter(normal.dag, normal.model.names());
    return IntStream.range(0, vector.length)
        .filter(k -> Math.abs(vector[k]) >= INVOLVED * largest)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -(float) Math.abs(vector[k])))
        .map(k -> printer.print(Expansion.variableOf(normal.dag, leaves[k])))
        .toList();
  }
}
