package mosekj.convert.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The members of all families. A term that occurs in many rows is one member, and gets one cone.
 */
final class Members {
  static final int NONE = -1;

  /** A model whose numbers make ever new outlines has no families to find. */
  private static final int MOST_FAMILIES = 1024;

  private final Leaves leaves;
  private final Map<Outline, Family> byOutline = new HashMap<>();
  private final List<Family> families = new ArrayList<>();
  private Family[] byNumber = {};
  private short[] family = new short[16];
  private int[] firstLeaf = new int[16];

  /** Each member's hash; after {@link #mergeEqual}, the first member that equals it. */
  private int[] key = new int[16];

  private int count;

  Members(Leaves leaves) {
    this.leaves = leaves;
  }

  int count() {
    return count;
  }

  List<Family> families() {
    return families;
  }

  /** The families that will be large unless their members turn out to be equal. */
  List<Family> likelyLarge() {
    int[] read = new int[byNumber.length];
    List<Family> large = new ArrayList<>();
    for (int member = 0; member < count && large.size() < read.length; member++) {
      if (++read[family[member]] == Family.LEAST_MEMBERS) {
        large.add(family(member));
      }
    }
    return large;
  }

  Family family(int member) {
    return byNumber[family[member]];
  }

  int firstLeaf(int member) {
    return firstLeaf[member];
  }

  /** The first member that equals this one. */
  int original(int member) {
    return key[member];
  }

  /** Makes room for so many members in all. */
  void reserve(int capacity) {
    if (capacity > key.length) {
      family = Arrays.copyOf(family, capacity);
      firstLeaf = Arrays.copyOf(firstLeaf, capacity);
      key = Arrays.copyOf(key, capacity);
    }
  }

  /** A member with this outline and the leaves from this one on, or NONE. */
  int add(Outline outline, int first, boolean quadratic) {
    Family own = byOutline.get(outline);
    if (own == null) {
      if (families.size() >= MOST_FAMILIES) {
        leaves.dropFrom(first);
        return NONE;
      }
      own = addFamily(new Outline(outline), leaves.count() - first, quadratic);
    }
    return add(own, first, (int) leaves.hashFrom(first, outline.hashCode()));
  }

  /** Adds the members of another list, and returns by how much their numbers grow. */
  int append(Members other, int leafOffset) {
    Family[] own = new Family[other.byNumber.length];
    for (Family each : other.byNumber) {
      Family known = byOutline.get(each.outline);
      own[each.number] =
          known != null ? known : addFamily(each.outline, each.leaves(), each.isQuadratic());
    }
    reserve(count + other.count);
    int offset = count;
    for (int k = 0; k < other.count; k++) {
      add(own[other.family[k]], other.firstLeaf[k] + leafOffset, other.key[k]);
    }
    return offset;
  }

  private Family addFamily(Outline outline, int leafCount, boolean quadratic) {
    Family added = new Family(families.size(), outline, leafCount, quadratic);
    byOutline.put(outline, added);
    families.add(added);
    byNumber = families.toArray(new Family[0]);
    return added;
  }

  private int add(Family own, int first, int hash) {
    if (count == key.length) {
      reserve(2 * count);
    }
    family[count] = (short) own.number;
    firstLeaf[count] = first;
    key[count] = hash;
    return count++;
  }

  /**
   * Finds the members that are equal, and counts the others in their families. In a loop of its
   * own, the table has its final size, and the processor waits for several slots at once.
   */
  void mergeEqual() {
    int[] hash = key;
    int[] slots = new int[4 * Integer.highestOneBit(count + 1)];
    int mask = slots.length - 1;
    key = new int[count];
    for (int member = 0; member < count; member++) {
      int slot = hash[member] & mask;
      int known;
      while ((known = slots[slot] - 1) != NONE
          && !(hash[known] == hash[member] && areEqual(known, member))) {
        slot = (slot + 1) & mask;
      }
      if (known == NONE) {
        slots[slot] = member + 1;
      }
      key[member] = known == NONE ? member : known;
    }
    for (int member = 0; member < count; member++) {
      if (key[member] == member) {
        family(member).addMember(leaves, firstLeaf[member]);
      }
    }
  }

  private boolean areEqual(int member, int other) {
    boolean equal = family[member] == family[other];
    for (int k = 0; equal && k < family(member).leaves(); k++) {
      equal = leaves.ratio(firstLeaf[other] + k, firstLeaf[member] + k) == 1;
    }
    return equal;
  }
}
