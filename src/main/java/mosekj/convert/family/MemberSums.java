package mosekj.convert.family;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.TermList;

/** Expressions of rows or of the objective, each as an affine leaf plus weighted members. */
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
