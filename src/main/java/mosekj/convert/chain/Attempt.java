package mosekj.convert.chain;

import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;

/** How the try for a chain ended. */
public sealed interface Attempt {
  /** The chain. For a refusal, this throws it. */
  Chain orElseThrow();

  /** Whether there is a chain, and it is at least this exact. */
  boolean reaches(Exactness wanted);

  /** The model has a task. */
  record Converted(Chain chain) implements Attempt {
    @Override
    public Chain orElseThrow() {
      return chain;
    }

    @Override
    public boolean reaches(Exactness wanted) {
      return chain.exactness().compareTo(wanted) <= 0;
    }
  }

  /** Some part of the model has no form that the engine takes. */
  record Refused(ConversionException refusal) implements Attempt {
    @Override
    public Chain orElseThrow() {
      throw refusal;
    }

    @Override
    public boolean reaches(Exactness wanted) {
      return false;
    }
  }
}
