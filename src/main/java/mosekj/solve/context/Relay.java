package mosekj.solve.context;

import mosekj.convert.Exactness;
import mosekj.convert.chain.Chain;
import mosekj.convert.chain.Steps;
import mosekj.engine.Monitor;
import mosekj.solve.Observer;
import org.jspecify.annotations.Nullable;

/**
 * Takes what an engine says to the observer, in the user's terms. Its warnings become notes.
 *
 * @param heard false for a solve that the user did not ask for, whose warnings would mislead
 * @param chain from the user's objective to the task's; null if the task has an aim of its own
 */
record Relay(Observer observer, Notes notes, boolean heard, @Nullable Chain chain)
    implements Monitor {
  @Override
  public boolean wantsLog() {
    return heard && observer.wantsLog();
  }

  @Override
  public void log(String line) {
    if (heard) {
      observer.log(line);
    }
  }

  @Override
  public void warn(String message) {
    if (heard) {
      notes.warn(message);
    }
  }

  @Override
  public void gap(double relative) {
    if (heard) {
      observer.gap(relative);
    }
  }

  /** A relaxation's bound holds for the model, but its incumbent need not be a point of it. */
  @Override
  public void standing(double value, double bound) {
    if (chain != null) {
      boolean relaxed = chain.exactness() == Exactness.RELAXATION;
      observer.standing(relaxed ? Double.NaN : before(chain, value), before(chain, bound));
    }
  }

  /** A transform could turn the infinity that means "none yet" into a number. */
  private static double before(Chain chain, double value) {
    return Double.isFinite(value) ? Steps.objectiveBefore(chain.steps(), value) : Double.NaN;
  }

  @Override
  public boolean interrupted() {
    return observer.interrupted();
  }
}
