package mosekj.convert.transform;

import java.util.List;
import mosekj.convert.transform.geometric.LogVariables;
import mosekj.convert.transform.indefinite.MendQuadratics;
import mosekj.convert.transform.monotone.MonotoneObjective;
import mosekj.convert.transform.posynomial.LogPosynomials;
import mosekj.convert.transform.ratio.CharnesCooper;

/** Every transform, in the order in which a chain applies them. */
public final class Transforms {
  public static final List<Transform> ALL =
      List.of(
          new RelaxIntegrality(),
          new TightenBigM(),
          new LogPosynomials(),
          new MendQuadratics(),
          new NarrowBounds(),
          new InlineObjective(),
          MonotoneObjective.EXACT,
          LogVariables.EXACT,
          MonotoneObjective.CONDITIONAL,
          new RelaxEqualities(),
          RelaxDefinitions.PAST_BOUNDS,
          LogVariables.RELAXED,
          RelaxDefinitions.EXACT,
          new CharnesCooper());

  private Transforms() {}
}
