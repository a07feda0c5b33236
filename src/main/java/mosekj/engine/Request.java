package mosekj.engine;

import mosekj.option.Options;
import mosekj.task.WarmStart;

/**
 * What one solve gets besides its task.
 *
 * @param seconds what is left of lim:time, or infinity
 * @param wantRanges whether to add the sensitivity of the final basis to the result
 */
public record Request(
    Options options, WarmStart start, double seconds, boolean wantRanges, Monitor monitor) {
  /** The same request for a further attempt, less the time since {@code startNanos}. */
  public Request remainingSince(long startNanos) {
    double left = Math.max(0, seconds - (System.nanoTime() - startNanos) / 1e9);
    return new Request(options, start, left, wantRanges, monitor);
  }
}
