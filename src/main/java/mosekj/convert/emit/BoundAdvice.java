package mosekj.convert.emit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagPrinter;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;

/** Says which bounds would make some nodes finite. It names all that are needed, not the first. */
public final class BoundAdvice {
  private static final int MOST_NAMES = 10;

  private enum Need {
    BOTH("give ", " lower and upper bounds"),
    UPPER("give ", " an upper bound"),
    LOWER("give ", " a lower bound"),
    POSITIVE("give ", " a positive lower bound"),
    NEGATIVE("give ", " a negative upper bound"),
    NONZERO("give ", " bounds that exclude 0"),
    OFF_POLE("give ", " bounds that exclude the poles of its function"),
    OWN_NONZERO("replace ", " by a variable equal to it, with finite bounds that exclude 0"),
    OWN_OFF_POLE(
        "replace ", " by a variable equal to it, with finite bounds that exclude every pole"),
    NARROWER("narrow the bounds of ", "");

    private final String before;
    private final String after;

    Need(String before, String after) {
      this.before = before;
      this.after = after;
    }
  }

  private final DagPrinter printer;
  private final Dag dag;
  private final IntFunction<Interval> ranges;
  private final Map<Need, IntSet> needs = new EnumMap<>(Need.class);

  /** The ranges are those of nodes. They may be narrower than the graph's own. */
  public BoundAdvice(DagPrinter printer, IntFunction<Interval> ranges) {
    this.printer = printer;
    this.dag = printer.dag();
    this.ranges = ranges;
  }

  /** A sentence without its full stop. Nodes that lack no bound need narrower ones. */
  public String on(int... roots) {
    for (int node : beneath(roots, false)) {
      noteMissing(node);
    }
    if (needs.isEmpty()) {
      for (int node : beneath(roots, true)) {
        if (node < dag.variables()) {
          note(Need.NARROWER, node);
        }
      }
    }
    List<String> clauses = new ArrayList<>();
    needs.forEach((need, nodes) -> clauses.add(need.before + names(nodes) + need.after));
    String text = clauses.isEmpty() ? "narrow the bounds" : String.join(", and ", clauses);
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The roots and the nodes beneath them. A bounded node is entered only on request. */
  private int[] beneath(int[] roots, boolean entersBounded) {
    IntSet seen = new IntOpenHashSet(roots);
    IntArrayList found = new IntArrayList(roots);
    for (int next = 0; next < found.size(); next++) {
      for (int child : dag.children(found.getInt(next))) {
        if ((entersBounded || !ranges.apply(child).isBounded()) && seen.add(child)) {
          found.add(child);
        }
      }
    }
    return found.toIntArray();
  }

  private void noteMissing(int node) {
    Interval range = ranges.apply(node);
    if (node < dag.variables() && !range.isBounded()) {
      boolean hasLower = Double.isFinite(range.lower());
      note(hasLower ? Need.UPPER : Double.isFinite(range.upper()) ? Need.LOWER : Need.BOTH, node);
    } else if (dag.kind(node) == NodeKind.FUNCTION) {
      notePole(dag.function(node), dag.argument(node));
    } else if (dag.kind(node) == NodeKind.PRODUCT) {
      for (int k = 0; k < dag.count(node); k++) {
        notePole(new Univariate(Op.POWER, dag.weight(node, k)), dag.child(node, k));
      }
    }
  }

  private void notePole(Univariate function, int argument) {
    Interval range = ranges.apply(argument).meet(function.domain());
    if (!function.hasPoleIn(range)) {
      return;
    }
    int core = argument;
    while (dag.kind(core) == NodeKind.HELD || dag.kind(core) == NodeKind.FRESH) {
      core = dag.argument(core);
    }
    boolean atZero = function.hasPoleIn(new Interval(0, 0));
    if (core >= dag.variables()) {
      note(atZero ? Need.OWN_NONZERO : Need.OWN_OFF_POLE, core);
    } else if (!atZero) {
      note(Need.OFF_POLE, core);
    } else {
      note(
          range.lower() == 0 ? Need.POSITIVE : range.upper() == 0 ? Need.NEGATIVE : Need.NONZERO,
          core);
    }
  }

  private void note(Need need, int node) {
    needs.computeIfAbsent(need, none -> new IntRBTreeSet()).add(node);
  }

  private String names(IntSet nodes) {
    List<String> names = nodes.intStream().limit(MOST_NAMES).mapToObj(printer::print).toList();
    int more = nodes.size() - names.size();
    return String.join(", ", names) + (more > 0 ? " and " + more + " more" : "");
  }
}
