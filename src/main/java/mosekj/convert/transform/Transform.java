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
    /** In a further chain, if the chain without it is refused or not exact. */
    IF_INEXACT
  }

  Use use();

  /** EXACT or RELAXATION. */
  Exactness exactness();

  /** Whether each variable and row keeps its place and meaning, whatever is added after them. */
  default boolean keepsVariables() {
    return true;
  }

  /** Empty if the transform does not apply, or would change nothing. */
  Optional<Step> apply(Stage stage);
}
