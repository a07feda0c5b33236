package mosekj.engine.clarabel;

import mosekj.engine.Request;
import mosekj.task.Stop;

/**
 * Clarabel's termination callback. It ends a run at an interrupt, at the time limit, and when an
 * error that is already acceptable has stopped falling.
 */
final class Convergence implements ClarabelApi.IterationCallback {
  /** Iterations that may pass without the error being halved. */
  private static final int PATIENCE = 3;

  private final Request request;
  private final int lastIteration;
  private final long start = System.nanoTime();

  private int iterations;
  private int bestIteration;
  private double bestError = Double.POSITIVE_INFINITY;
  private int lastProgress;
  private double errorAtProgress = Double.POSITIVE_INFINITY;
  private Stop stop = Stop.FINISHED;

  Convergence(Request request, int lastIteration) {
    this.request = request;
    this.lastIteration = lastIteration;
  }

  @Override
  public int invoke(int iteration, double error) {
    iterations = iteration;
    if (error < bestError) {
      bestError = error;
      bestIteration = iteration;
    }
    if (error < errorAtProgress / 2) {
      errorAtProgress = error;
      lastProgress = iteration;
    }
    if (request.monitor().interrupted()) {
      stop = Stop.INTERRUPT;
    } else if ((System.nanoTime() - start) / 1e9 >= request.seconds()) {
      stop = Stop.TIME;
    }
    boolean stalled =
        bestError <= ClarabelSettings.ACCEPTABLE && iteration - lastProgress >= PATIENCE;
    return stop != Stop.FINISHED || stalled || iteration >= lastIteration ? 1 : 0;
  }

  /** INTERRUPT or TIME if one of them ended the run, otherwise FINISHED. */
  Stop stop() {
    return stop;
  }

  int iterations() {
    return iterations;
  }

  int bestIteration() {
    return bestIteration;
  }

  double bestError() {
    return bestError;
  }
}
