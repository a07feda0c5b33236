package mosekj.convert.family;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import mosekj.model.GraphBuilder;
import mosekj.model.Op;

/**
 * A shape: an expression whose affine arguments are left blank, with what the model asks of it. Its
 * tokens are in postfix order. One outline is written again and again while the model is read, and
 * copied only when it is new.
 */
@SuppressWarnings(
    "EnumOrdinal") // Tokens are packed, since every term of a model is written as one.
final class Outline {
  /** What the model asks of the expression. */
  enum Demand {
    LOW,
    HIGH,
    TRUE
  }

  static final int MOST_TOKENS = 512;
  private static final Op[] OPS = Op.values();
  private static final LeafKind[] KINDS = LeafKind.values();

  /**
   * An operator's ordinal in the lower half. Above it, its arguments, or a leaf's place and kind.
   */
  private final long[] tokens;

  private int size;
  private long hash;
  private Demand demand = Demand.TRUE;

  Outline() {
    tokens = new long[MOST_TOKENS];
  }

  Outline(Outline other) {
    tokens = Arrays.copyOf(other.tokens, other.size);
    size = other.size;
    hash = other.hash;
    demand = other.demand;
  }

  void clear() {
    size = 0;
    hash = 0;
  }

  /** Whether the outline has grown too long to be worth a family. */
  boolean overflows() {
    return size > MOST_TOKENS;
  }

  void addLeaf(int place, LeafKind kind) {
    add(Op.VARIABLE, place * KINDS.length + kind.ordinal());
  }

  void addNumber(double number) {
    add(Op.CONSTANT, 0);
    append(Double.doubleToRawLongBits(number + 0.0));
  }

  void add(Op op, int arguments) {
    append((long) arguments << 32 | op.ordinal());
  }

  void ask(Demand wanted) {
    demand = wanted;
  }

  Demand demand() {
    return demand;
  }

  /** Writes the expression over one variable for each leaf, whose kinds go to the list. */
  int write(GraphBuilder graph, List<LeafKind> leaves) {
    IntArrayList stack = new IntArrayList();
    for (int k = 0; k < size; k++) {
      Op op = OPS[(int) tokens[k]];
      int number = (int) (tokens[k] >> 32);
      if (op == Op.CONSTANT) {
        stack.add(graph.constant(Double.longBitsToDouble(tokens[++k])));
      } else if (op == Op.VARIABLE) {
        int place = number / KINDS.length;
        if (place == leaves.size()) {
          leaves.add(KINDS[number % KINDS.length]);
        }
        stack.add(graph.variable(place));
      } else {
        int node = graph.node(op, stack.elements(), stack.size() - number, number);
        stack.size(stack.size() - number);
        stack.add(node);
      }
    }
    return stack.getInt(0);
  }

  private void append(long token) {
    if (size < tokens.length) {
      tokens[size] = token;
    }
    size++;
    hash = 31 * hash + token;
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Outline that && size == that.size && demand == that.demand)) {
      return false;
    }
    int k = 0;
    while (k < size && tokens[k] == that.tokens[k]) {
      k++;
    }
    return k == size;
  }

  @Override
  public int hashCode() {
    return (int) Hashes.mix(0, hash);
  }
}
