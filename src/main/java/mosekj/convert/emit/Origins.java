package mosekj.convert.emit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.Origin;

/** The origin of each item in a list, packed into ints. */
public final class Origins {
  private static final Origin.Kind[] KINDS = Origin.Kind.values();

  private final IntArrayList codes = new IntArrayList();

  public static int pack(Origin.Kind kind, int index) {
    return index * KINDS.length + kind.ordinal();
  }

  public static Origin unpack(int code) {
    return new Origin(KINDS[code % KINDS.length], code / KINDS.length);
  }

  void reserve(int count) {
    codes.ensureCapacity(codes.size() + count);
  }

  void add(int code) {
    codes.add(code);
  }

  public int code(int position) {
    return codes.getInt(position);
  }

  public Origin get(int position) {
    return unpack(code(position));
  }
}
