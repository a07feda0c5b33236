package mosekj.convert.chain;

import java.util.Objects;
import java.util.Optional;
import mosekj.convert.Conversion;
import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;
import mosekj.convert.family.Families;
import mosekj.convert.lower.LinearCopy;
import mosekj.convert.lower.Lowering;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Some transforms, and the lowering of the model that they leave. A large model that is plainly
 * inexact is lowered only when it is asked for, since a later candidate usually takes its place.
 */
final class Candidate {
  final Steps steps;
  private @Nullable Attempt attempt;

  Candidate(Steps steps) {
    this.steps = steps;
    attempt = lower(true);
  }

  /** Whether it is lowered already, and at least this exact. */
  boolean isKnownToReach(Exactness wanted) {
    return attempt != null && attempt.reaches(wanted);
  }

  Attempt attempt() {
    if (attempt == null) {
      attempt = Objects.requireNonNull(lower(false));
    }
    return attempt;
  }

  /** Rules refuse from deep within the lowering. This is the one place that catches that. */
  private @Nullable Attempt lower(boolean isFirstTry) {
    try {
      Conversion lowering = isFirstTry ? unlessPlainlyInexact() : termByTerm();
      return lowering == null ? null : new Attempt.Converted(new Chain(steps, lowering));
    } catch (ConversionException refusal) {
      return new Attempt.Refused(refusal);
    }
  }

  private @Nullable Conversion unlessPlainlyInexact() {
    Stage stage = steps.last();
    Problem problem = stage.problem();
    if (LinearCopy.fits(problem.model(), problem.objective(), problem.options())) {
      return new LinearCopy(problem.model(), problem.objective());
    }
    Optional<Conversion> byFamilies = Families.lower(stage);
    if (byFamilies.isPresent()) {
      return byFamilies.get();
    }
    return Lowering.hasInexactSample(stage.normalForm(), problem.options(), stage.accepted())
        ? null
        : termByTerm();
  }

  private Conversion termByTerm() {
    Stage stage = steps.last();
    return Lowering.lower(stage.normalForm(), stage.problem().options(), stage.accepted());
  }
}
