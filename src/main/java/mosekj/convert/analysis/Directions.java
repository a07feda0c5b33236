package mosekj.convert.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import mosekj.convert.dag.Dag;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;

/** The directions in which a model pushes each node, passed down by monotonicity. */
public final class Directions {
  /** The trend in one factor looks at all the others, so long products are not analysed. */
  private static final int MOST_FACTORS = 32;

  private final Dag dag;
  private byte[] sides;
  private final IntArrayList changed = new IntArrayList();

  public Directions(Dag dag) {
    this.dag = dag;
    sides = new byte[dag.size()];
  }

  /** Whether something wants the node small (ABOVE) or large (BELOW). */
  public boolean needs(int node, Side side) {
    return node < sides.length && (sides[node] & side.bits()) != 0;
  }

  /** Each node changes at most twice, so all pushes together take linear time. */
  public void push(int root, Side side) {
    if (root >= sides.length) {
      sides = Arrays.copyOf(sides, dag.size() + dag.size() / 2);
    }
    mark(root, side);
    while (!changed.isEmpty()) {
      int node = changed.popInt();
      Side own = Side.ofBits(sides[node]);
      for (int k = 0; k < dag.count(node); k++) {
        mark(dag.child(node, k), argumentSide(dag, node, k, own));
      }
    }
  }

  /** The side on which a child must be tied for its parent to be tied on the given side. */
  public static Side argumentSide(Dag dag, int node, int position, Side side) {
    Interval argument = dag.range(dag.child(node, position));
    return switch (dag.kind(node)) {
      case SUM -> side.through(dag.weight(node, position));
      case PRODUCT ->
          through(
              new Univariate(Op.POWER, dag.weight(node, position)),
              argument,
              side.through(cofactorSign(dag, node, position)));
      case FUNCTION -> through(dag.function(node), argument, side);
      case PIECEWISE -> side.through(dag.polyline(node).trend());
      case MAX, FLOOR, AND, OR, HELD -> side;
      case LE, NOT -> side.flip();
      case IF -> position == 0 ? Side.BOTH : side;
      case VARIABLE, ABS, EQ, ALLDIFF, PINNED, ALIAS, FRESH, BIT, UNSUPPORTED -> Side.BOTH;
    };
  }

  /** An argument that is pushed towards the edge of the domain must also be kept inside it. */
  private static Side through(Univariate function, Interval argument, Side side) {
    Side result = side.through(function.trend(argument));
    Interval domain = function.domain();
    boolean leaves =
        result == Side.ABOVE
            ? argument.lower() < domain.lower()
            : argument.upper() > domain.upper();
    return leaves ? Side.BOTH : result;
  }

  private static int cofactorSign(Dag dag, int product, int position) {
    int sign = dag.count(product) > MOST_FACTORS ? 0 : 1;
    for (int k = 0; sign != 0 && k < dag.count(product); k++) {
      if (k != position && Reals.isOdd(dag.weight(product, k))) {
        sign *= dag.sign(dag.child(product, k));
      }
    }
    return sign;
  }

  private void mark(int node, Side side) {
    if ((sides[node] & side.bits()) != side.bits()) {
      sides[node] = (byte) (sides[node] | side.bits());
      changed.push(node);
    }
  }
}
