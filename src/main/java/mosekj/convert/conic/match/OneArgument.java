package mosekj.convert.conic.match;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Terms;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import org.jspecify.annotations.Nullable;

/**
 * A node as a function of one affine argument r: every affine part beneath it is a·r + b. It is a
 * polynomial, or it has branches, made by if, min, max, abs or a comparison.
 */
public final class OneArgument {
  /** The work on a function grows with its nodes times its branches. */
  private static final int MOST_NODES = 400;

  /** Values of the argument that differ by this share of its terms are one point. */
  private static final double BLUR = 1e-14;

  final Dag dag;

  /** Children first. Affine nodes are not entered, nor listed where they are terms of a sum. */
  final int[] nodes;

  /** For each affine node or sum, its affine terms as a polynomial in r. */
  final Polynomial[] lines;

  private final int argument;
  private final boolean hasBranches;

  private OneArgument(Dag dag, int[] nodes, Polynomial[] lines, int argument, boolean hasBranches) {
    this.dag = dag;
    this.nodes = nodes;
    this.lines = lines;
    this.argument = argument;
    this.hasBranches = hasBranches;
  }

  /** Null for any other node, and for one that may be undefined whichever branch is taken. */
  public static @Nullable OneArgument of(Dag dag, int root) {
    int[] nodes = dag.isAffine(root) || dag.isPartial(root) ? null : nodesBeneath(dag, root);
    if (nodes == null) {
      return null;
    }
    int argument = -1;
    boolean hasBranches = false;
    boolean polynomial = true;
    for (int node : nodes) {
      if (dag.isAffine(node)) {
        argument = argument < 0 && !dag.isConstant(node) ? node : argument;
      } else {
        hasBranches |= isBranching(dag.kind(node));
        polynomial &= dag.kind(node) != NodeKind.FUNCTION && hasWholePowers(dag, node);
      }
    }
    if (argument < 0 || !(hasBranches || polynomial)) {
      return null;
    }
    Polynomial[] lines = new Polynomial[nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      Polynomial line = line(dag, nodes[k], argument);
      if (line == null) {
        return null;
      }
      lines[k] = line;
    }
    return new OneArgument(dag, nodes, lines, argument, hasBranches);
  }

  /** The node of r. */
  public int argument() {
    return argument;
  }

  public Interval range() {
    return dag.range(argument);
  }

  public boolean hasBranches() {
    return hasBranches;
  }

  /** Null if the function has branches, or too high a degree. */
  public @Nullable Polynomial polynomial() {
    return hasBranches ? null : new Branch(this, 0).polynomial();
  }

  /** The size of the numbers from which a value of r is computed. */
  double reach(double r) {
    return Math.abs(r) + Math.abs(new Terms(dag, argument).constant());
  }

  /** How far rounding may move a value of r. */
  double blur(double r) {
    return Math.max(BLUR * reach(r), Double.MIN_NORMAL);
  }

  int indexOf(int node) {
    return Arrays.binarySearch(nodes, node);
  }

  static boolean hasWholePowers(Dag dag, int node) {
    for (int k = 0; dag.kind(node) == NodeKind.PRODUCT && k < dag.count(node); k++) {
      if (dag.weight(node, k) < 0 || !Reals.isInteger(dag.weight(node, k))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBranching(NodeKind kind) {
    return switch (kind) {
      case ABS, MAX, IF, LE, EQ, NOT, AND, OR -> true;
      default -> false;
    };
  }

  private static int @Nullable [] nodesBeneath(Dag dag, int root) {
    IntArrayList found = IntArrayList.of(root);
    IntOpenHashSet seen = new IntOpenHashSet();
    for (int next = 0; next < found.size(); next++) {
      int node = found.getInt(next);
      if (dag.isAffine(node)) {
        continue;
      }
      NodeKind kind = dag.kind(node);
      boolean known =
          switch (kind) {
            case SUM, PRODUCT, FUNCTION, HELD -> true;
            default -> isBranching(kind);
          };
      for (int k = 0; known && k < dag.count(node) && found.size() <= MOST_NODES; k++) {
        int child = dag.child(node, k);
        if ((kind != NodeKind.SUM || !dag.isAffine(child)) && seen.add(child)) {
          found.add(child);
        }
      }
      if (!known || found.size() > MOST_NODES) {
        return null;
      }
    }
    int[] nodes = found.toIntArray();
    Arrays.sort(nodes);
    return nodes;
  }

  /** Null if the node's affine terms are no multiple of those of r. */
  private static @Nullable Polynomial line(Dag dag, int node, int argument) {
    Terms terms = new Terms(dag, node);
    Terms r = new Terms(dag, argument);
    double slope = terms.weightOf(r.node(0)) / r.weight(0);
    int matched = 0;
    for (int k = 0; k < terms.count(); k++) {
      if (dag.isAffine(terms.node(k))) {
        if (matched == r.count()
            || terms.node(k) != r.node(matched)
            || !Reals.same(terms.weight(k), slope * r.weight(matched))) {
          return null;
        }
        matched++;
      }
    }
    double shift = slope * r.constant();
    double offset = terms.constant() - shift;
    return matched > 0 && matched < r.count()
        ? null
        : Polynomial.of(Math.abs(offset) <= BLUR * Math.abs(shift) ? 0 : offset, slope);
  }
}
