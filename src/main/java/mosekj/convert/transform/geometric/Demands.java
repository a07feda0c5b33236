package mosekj.convert.transform.geometric;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import mosekj.convert.analysis.Directions;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.model.Op;

/**
 * Passes the demand that a node's value, or its logarithm, be convex (side ABOVE) or concave
 * (BELOW) down to the variables. A variable whose logarithm must be convex has to become that
 * logarithm. Its value is then exp y, and the choice fails if that must be concave.
 *
 * <p>Demands also prove that fixing variables at 0 loses nothing. They follow the directions in
 * which the model pushes, and the choice fails if one asks a vanishing node to move away from 0.
 */
final class Demands {
  /** The nodes whose logarithm is written. */
  final BitSet logarithms = new BitSet();

  /** Those of them that get it as the log of their value. */
  final BitSet logsOfValues = new BitSet();

  /** Those of them that are sizes from a catalogue. */
  final BitSet sizes = new BitSet();

  /** The products and logs whose value is written by the logarithms of their children. */
  final BitSet valuesOfLogs = new BitSet();

  /** The stepped nodes whose logarithm must be convex, which only a table makes it. */
  final BitSet tables = new BitSet();

  /** The other variables whose logarithm must be convex. */
  final BitSet needed = new BitSet();

  private final Dag dag;
  private final Signs signs;
  private final Catalogues catalogues;
  private final LogShapes shapes;
  private final LoggedVariables logged;
  private final Int2ObjectMap<IntList> beneath;

  /** A demand is 4 · node, plus 2 if it is on the logarithm, plus 1 for the side BELOW. */
  private final BitSet made = new BitSet();

  private final IntArrayList open = new IntArrayList();
  private boolean failed;

  Demands(Analysis analysis, LoggedVariables logged) {
    this.logged = logged;
    dag = analysis.normal().dag;
    signs = analysis.signs();
    catalogues = analysis.catalogues();
    shapes = analysis.shapes();
    beneath = analysis.beneath();
  }

  void ofValue(int node, Side side) {
    add(4 * node, side);
  }

  void ofLogarithm(int node, Side side) {
    add(4 * node + 2, side);
  }

  void fail() {
    failed = true;
  }

  /** Passes every demand down, and returns whether all can be met. */
  boolean settle() {
    while (!open.isEmpty()) {
      int demand = open.popInt();
      Side side = demand % 2 == 0 ? Side.ABOVE : Side.BELOW;
      if (demand % 4 < 2) {
        meetInValue(demand / 4, side);
      } else {
        meetInLogarithm(demand / 4, side);
      }
    }
    return !failed;
  }

  private void add(int first, Side side) {
    for (Side half : side.halves()) {
      int demand = half == Side.ABOVE ? first : first + 1;
      if (!made.get(demand)) {
        made.set(demand);
        open.push(demand);
      }
    }
  }

  private void meetInValue(int node, Side side) {
    NodeKind kind = dag.kind(node);
    if (logged.vanishes(node)) {
      failed |= !dag.isConstant(node) && side.sign() != signs.of(node);
    } else if (kind == NodeKind.VARIABLE) {
      failed |= side == Side.BELOW && logged.changes(node);
    } else if (kind == NodeKind.SUM) {
      for (int k : logged.openTerms(node, side).toIntArray()) {
        ofValue(dag.child(node, k), side.through(dag.weight(node, k)));
      }
    } else if (!logged.leavesExact(node, side)) {
      openValue(node, side);
    }
  }

  private void openValue(int node, Side side) {
    if (dag.isFunction(node, Op.LOG) && shapes.has(dag.argument(node), side)) {
      valuesOfLogs.set(node);
      ofLogarithm(dag.argument(node), side);
    } else if (becomesExponential(node, side)) {
      valuesOfLogs.set(node);
      for (int k = 0; k < dag.count(node); k++) {
        if (!shapes.isSwitch(node, k)) {
          ofLogarithm(dag.child(node, k), Side.ABOVE.through(dag.weight(node, k)));
        }
      }
    } else {
      for (int k = 0; k < dag.count(node); k++) {
        ofValue(dag.child(node, k), Directions.argumentSide(dag, node, k, side));
      }
    }
  }

  /** A power above 1 of a sum is convex as it stands, and its other terms may stay as they are. */
  private boolean becomesExponential(int node, Side side) {
    return dag.kind(node) == NodeKind.PRODUCT
        && side.sign() == signs.of(node)
        && shapes.isSwitchedConvex(node)
        && (dag.count(node) > 1 || dag.weight(node, 0) < 1 || logged.changesWholly(node));
  }

  private void meetInLogarithm(int node, Side side) {
    logarithms.set(node);
    failed |= !signs.isNonzero(node) || logged.vanishes(node);
    if (node < dag.variables() || shapes.isStepped(node)) {
      if (side == Side.ABOVE) {
        need(node);
      }
    } else if (dag.isFunction(node, Op.EXP)) {
      ofValue(dag.argument(node), side);
    } else if (catalogues.isSize(node)) {
      sizes.set(node);
    } else if (!composes(node, side)) {
      logsOfValues.set(node);
      ofValue(node, side.through(signs.of(node)));
    } else {
      for (int k = 0; k < dag.count(node); k++) {
        int child = dag.child(node, k);
        Side own = sideOfChild(node, k, side);
        if (own == Side.BELOW || dag.kind(node) == NodeKind.PRODUCT || !logged.vanishes(child)) {
          ofLogarithm(child, own);
        }
      }
    }
  }

  /**
   * A row posynomial ≤ x goes into logarithms once x does. Following it at once saves a pass over
   * the model for each link of a chain of such rows.
   */
  private void need(int node) {
    (shapes.isStepped(node) ? tables : needed).set(node);
    if (needed.get(node) && !logged.changes(node)) {
      for (int small : beneath.getOrDefault(node, IntList.of())) {
        if (!logged.vanishes(small)) {
          ofLogarithm(small, Side.ABOVE);
        }
      }
    }
  }

  /** A difference that is concave in value, such as 1 - x·y, leaves more variables alone. */
  private boolean composes(int node, Side side) {
    if (!shapes.composes(node, side)) {
      return false;
    }
    if (side == Side.ABOVE || dag.kind(node) != NodeKind.SUM || dag.count(node) == 0) {
      return true;
    }
    int leading = signs.leadingTerm(node);
    return dag.isMultiple(node)
        || (leading >= 0 && !logged.leavesExact(dag.child(node, leading), Side.BELOW));
  }

  private Side sideOfChild(int node, int position, Side side) {
    return switch (dag.kind(node)) {
      case PRODUCT -> side.through(dag.weight(node, position));
      case SUM ->
          side.through(
              signs.of(node) * signs.of(dag.child(node, position)) * dag.weight(node, position));
      default -> side;
    };
  }
}
