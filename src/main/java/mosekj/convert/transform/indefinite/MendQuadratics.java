package mosekj.convert.transform.indefinite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import mosekj.convert.ConvertOptions;
import mosekj.convert.Exactness;
import mosekj.convert.Origin;
import mosekj.convert.dag.Subgraph;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.transform.DerivedModel;
import mosekj.convert.transform.ExpressionWriter;
import mosekj.convert.transform.Stage;
import mosekj.convert.transform.Step;
import mosekj.convert.transform.Transform;

/**
 * Makes a quadratic convex that rounding left a hair indefinite, as it does a singular covariance
 * matrix. The diagonal grows by the least share that is enough, up to cvt:psdtol. That keeps the
 * matrix sparse, and a point of a mended row satisfies the row as it was written.
 */
public final class MendQuadratics implements Transform {
  @Override
  public Use use() {
    return Use.IF_INEXACT;
  }

  /** The tolerance declares that the convex quadratic is the one that was meant. */
  @Override
  public Exactness exactness() {
    return Exactness.EXACT;
  }

  @Override
  public boolean keepsVariables() {
    return false;
  }

  @Override
  public boolean savesIntegers() {
    return true;
  }

  @Override
  public Optional<Step> apply(Stage stage) {
    double tolerance = stage.problem().options().get(ConvertOptions.CONVEXITY_TOLERANCE);
    if (tolerance == 0) {
      return Optional.empty();
    }
    NormalizedModel normal = stage.normalForm();
    List<Patch> patches = new ArrayList<>();
    for (Site site : Site.all(normal)) {
      Patch patch = Patch.of(normal.algebra, site, tolerance);
      if (patch != null) {
        patches.add(patch);
      }
    }
    if (patches.isEmpty()) {
      return Optional.empty();
    }
    BitSet changed = new BitSet();
    patches.forEach(patch -> changed.set(patch.site().node()));
    Subgraph.markAbove(normal.dag, changed);
    DerivedModel derived = mended(stage, patches, changed);
    return Optional.of(new Mended(derived.build(), derived, normal, patches, changed));
  }

  private static DerivedModel mended(Stage stage, List<Patch> patches, BitSet changed) {
    NormalizedModel normal = stage.normalForm();
    DerivedModel derived = new DerivedModel(stage);
    ExpressionWriter writer = derived.writer();
    for (Patch patch : patches) {
      writer.substitute(
          patch.site().node(), normal.algebra.plus(patch.site().node(), patch.squares()));
    }
    if (changed.get(normal.objective)) {
      derived.setObjective(writer.body(normal.objective), normal.maximize);
      derived.keepDomain(new Origin(Origin.Kind.OBJECTIVE, normal.objectiveIndex), writer);
    }
    for (int row = 0; row < normal.body.length; row++) {
      int body = normal.body[row];
      if (body != NormalizedModel.LINEAR
          && changed.get(body)
          && normal.model.rows().complement()[row] < 0) {
        derived.setRow(row, writer.body(body), normal.bounds(row));
        derived.keepDomain(new Origin(Origin.Kind.ROW, row), writer);
      }
    }
    return derived;
  }
}
