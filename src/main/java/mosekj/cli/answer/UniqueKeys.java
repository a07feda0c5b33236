package mosekj.cli.answer;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/**
 * Keeps the names of one JSON object apart, since a reader would drop all but one of a kind. Only
 * 64-bit hashes are held: a million strings would outweigh the model.
 */
final class UniqueKeys {
  private static final long FNV_BASIS = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  private final LongOpenHashSet taken = new LongOpenHashSet();

  /** The name, with "#" and the item's number added for as long as it is taken. */
  String of(String name, int index) {
    String key = name;
    while (!taken.add(hash(key))) {
      key += "#" + (index + 1);
    }
    return key;
  }

  private static long hash(String text) {
    long hash = FNV_BASIS;
    for (int at = 0; at < text.length(); at++) {
      hash = (hash ^ (text.charAt(at) & 0xff)) * FNV_PRIME;
      hash = (hash ^ (text.charAt(at) >> 8)) * FNV_PRIME;
    }
    return hash;
  }
}
