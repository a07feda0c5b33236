package mosekj.convert.family;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.TermList;

/**
 * Expressions of rows or of the objective, each as an affine leaf plus weighted members. A sum of
 * squares has their leaves in place of members.
 */
final class MemberSums {
  /** The members and their weights. Those after the last sum belong to the open one. */
  final TermList terms = new TermList();

  private final IntArrayList owner = new IntArrayList();
  private final IntArrayList affine = new IntArrayList();
  private final IntArrayList start = IntArrayList.of(0);

  void close(int index, int leaf) {
    owner.add(index);
    affine.add(leaf);
    start.add(terms.size);
  }

  /** Forgets the terms of the open sum. */
  void abandon() {
    terms.size = from(count());
  }

  /** Adds the sums of another list, and its open sum to this one's, with new numbers. */
  void append(MemberSums other, int memberOffset, int leafOffset) {
    int first = terms.size;
    terms.reserve(other.terms.size);
    for (int k = 0; k < other.terms.size; k++) {
      int member = other.terms.node[k];
      terms.node[first + k] = member == Members.NONE ? member : member + memberOffset;
    }
    System.arraycopy(other.terms.weight, 0, terms.weight, first, other.terms.size);
    terms.size += other.terms.size;
    owner.addAll(other.owner);
    for (int sum = 0; sum < other.count(); sum++) {
      affine.add(other.affine(sum) + leafOffset);
      start.add(first + other.to(sum));
    }
  }

  void clear() {
    owner.clear();
    affine.clear();
    start.size(1);
    terms.size = 0;
  }

  /** Makes room for so many times the present sums. */
  void reserve(double factor) {
    int sums = Forecast.capacity(0, count(), factor);
    owner.ensureCapacity(sums);
    affine.ensureCapacity(sums);
    start.ensureCapacity(sums + 1);
    terms.reserve(Forecast.capacity(0, terms.size, factor) - terms.size);
  }

  int count() {
    return owner.size();
  }

  /** The number of the row or objective. */
  int owner(int sum) {
    return owner.getInt(sum);
  }

  int affine(int sum) {
    return affine.getInt(sum);
  }

  int from(int sum) {
    return start.getInt(sum);
  }

  int to(int sum) {
    return start.getInt(sum + 1);
  }
}
