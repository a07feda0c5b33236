package mosekj.convert.family;

/** Hashes of runs of numbers. */
final class Hashes {
  private Hashes() {}

  static long mix(long hash, long bits) {
    long mixed = (hash ^ bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }
}
