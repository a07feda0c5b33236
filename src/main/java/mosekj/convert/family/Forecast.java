package mosekj.convert.family;

/**
 * Sizes the arrays for a long list from its first part. Arrays that double all the way would leave
 * as much garbage as they hold, and fresh memory is slow to touch.
 */
final class Forecast {
  private static final int SHARE = 16;

  /** A shorter list is not worth a forecast. */
  private static final int LEAST_ITEMS = 1024;

  /** Later items may be a little larger than the first. */
  private static final double SPARE = 1.05;

  private Forecast() {}

  /** After how many items of a list the forecast is made; -1 for never. */
  static int sample(int items) {
    return items < LEAST_ITEMS ? -1 : items / SHARE;
  }

  /** How many times the room of the sample the whole list needs. */
  static double factor(int sample, int items) {
    return SPARE * items / sample;
  }

  /** The length of an array that grew from one size to another during the sample. */
  static int capacity(int before, int after, double factor) {
    return (int) Math.min(before + factor * (after - before), Integer.MAX_VALUE / 2.0);
  }
}
