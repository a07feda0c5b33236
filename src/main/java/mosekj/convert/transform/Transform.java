package mosekj.convert.transform;

import java.util.Optional;
import mosekj.convert.Exactness;

/** Turns a model into another that is easier to solve. {@link Transforms} lists them in order. */
public interface Transform {
  /** When a transform is tried. */
  enum Use {
    /** Once, before anything is solved. The user asked for its model, so claims are about that. */
    ON_REQUEST,
    /** In every chain. */
    ALWAYS,
    /**
     * Alone, before the plain chain is lowered, which it spares if it is exact. Such a transform
     * applies only where a look at a sample shows that it is needed.
     */
    FIRST,
    /** In a further chain, alone or with others, if the plain chain is refused or not exact. */
    IF_INEXACT,
    /** The same, but only before another such transform, since alone it gains nothing. */
    TO_PREPARE
  }

  Use use();

  /** EXACT or RELAXATION. */
  Exactness exactness();

  /**
   * Whether the objective and each variable and row keep their place and meaning, whatever is added
   * after them. If not, a chain with this transform is of use only where it needs no approximation.
   */
  default boolean keepsVariables() {
    return true;
  }

  /** Whether it is also worth a try where the plain chain is exact only by adding many integers. */
  default boolean savesIntegers() {
    return false;
  }

  /** Empty if the transform does not apply, or would change nothing. */
  Optional<Step> apply(Stage stage);
}
