package mosekj.convert.family;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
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
  private final Map<Outline, Family> byOutline = new LinkedHashMap<>();
  private final Long2IntOpenHashMap byHash;
  private final List<Family> family = new ArrayList<>();
  private final IntArrayList firstLeaf = new IntArrayList();

  Members(Leaves leaves) {
    this.leaves = leaves;
    byHash = new Long2IntOpenHashMap();
    byHash.defaultReturnValue(NONE);
  }

  int count() {
    return firstLeaf.size();
  }

  Collection<Family> families() {
    return byOutline.values();
  }

  Family family(int member) {
    return family.get(member);
  }

  int firstLeaf(int member) {
    return firstLeaf.getInt(member);
  }

  /** The member with this outline and the leaves from this one on, or NONE. */
  int intern(Outline outline, int first, boolean quadratic) {
    Family own = byOutline.get(outline);
    if (own == null) {
      if (byOutline.size() == MOST_FAMILIES) {
        leaves.dropFrom(first);
        return NONE;
      }
      own = new Family(new Outline(outline), leaves.count() - first, quadratic);
      byOutline.put(new Outline(outline), own);
    }
    int known = byHash.putIfAbsent(leaves.hashFrom(first, outline.hashCode()), count());
    if (known != NONE && own.equals(family(known)) && hasLeaves(known, first)) {
      leaves.dropFrom(first);
      return known;
    }
    own.addMember(leaves, first);
    family.add(own);
    firstLeaf.add(first);
    return count() - 1;
  }

  private boolean hasLeaves(int member, int first) {
    for (int k = 0; k < family(member).leaves(); k++) {
      if (leaves.ratio(first + k, firstLeaf(member) + k) != 1) {
        return false;
      }
    }
    return true;
  }
}
