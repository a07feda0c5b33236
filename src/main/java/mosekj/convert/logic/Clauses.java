package mosekj.convert.logic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import mosekj.convert.ConvertOptions;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.SetRules;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Logic;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.LinearCondition;
import mosekj.convert.emit.Policy;
import mosekj.convert.scalar.Interval;

/**
 * Enforces conditions. "Or" of "and" of comparisons is one disjunction, with no binary; whatever
 * lies deeper gets a binary column, tied only in the direction that is needed.
 */
public final class Clauses {
  /**
   * How many levels of "or" are merged into one clause; with shared subtrees its size is
   * exponential in this.
   */
  private static final int MERGED_LEVELS = 2;

  private final Emitter emitter;
  private final Algebra algebra;
  private final Logic logic;
  private final Dag dag;
  private final Comparisons comparisons;
  private final DisjunctionWriter writer;
  private final UnaryEncodings unary;
  private final AllDifferent allDifferent;
  private final boolean flattens;

  /** Inequalities numbered below this are tied both ways, as cvt:pre:ctx2ineq=0 asks. */
  private final int twoWayBelow;

  private final BitSet required = new BitSet();

  public Clauses(Emitter emitter, Logic logic, SetRules sets, UnaryEncodings unary) {
    this.emitter = emitter;
    this.algebra = emitter.algebra();
    this.logic = logic;
    this.dag = algebra.dag();
    this.unary = unary;
    comparisons = new Comparisons(emitter, sets);
    writer = new DisjunctionWriter(emitter);
    allDifferent = new AllDifferent(emitter, logic, unary);
    flattens = emitter.policy().inlines(Policy.Inlining.LOGIC);
    twoWayBelow = emitter.policy().get(ConvertOptions.INEQUALITY_DIRECTION) ? 0 : dag.size();
  }

  /** The condition must hold. */
  public void require(int root) {
    IntArrayList open = IntArrayList.of(root);
    while (!open.isEmpty()) {
      int condition = open.popInt();
      if (condition == logic.of(true) || required.get(condition)) {
        continue;
      }
      required.set(condition);
      if (dag.kind(condition) == NodeKind.ALLDIFF && allDifferent.requireByValues(condition)) {
        continue;
      }
      int[] parts = parts(condition, NodeKind.AND);
      if (parts.length != 1 || parts[0] != condition) {
        open.addElements(open.size(), parts);
      } else if (Comparisons.isSimple(dag, condition)) {
        comparisons.require(condition);
      } else {
        clause(new Affine(), condition);
      }
    }
  }

  /**
   * Ties a condition to its binary b. BELOW writes "b = 1 implies the condition", and ABOVE the
   * converse.
   */
  public void tie(int condition, Side side) {
    int column = emitter.auxiliaries().column(condition);
    if (side != Side.ABOVE) {
      requireUnless(Affine.number(1).add(-1, column), condition);
    }
    if (side != Side.BELOW) {
      requireUnless(Affine.of(column), logic.not(condition));
    }
  }

  /** Whether the options want this inequality tied both ways, whatever the model needs. */
  public boolean isTwoWay(int inequality) {
    return inequality < twoWayBelow && !dag.guardsPartial(inequality);
  }

  /** A node must be 0 unless a sum of binaries is at least 1. */
  void requireZeroUnless(Affine escape, int node) {
    LinearCondition zero =
        new LinearCondition(emitter.affine(node, Side.BOTH), true, dag.range(node), node);
    writer.write(escape, List.of(List.of(zero)));
  }

  private void requireUnless(Affine escape, int condition) {
    List<LinearCondition> term = new ArrayList<>();
    boolean possible = true;
    for (int part : parts(condition, NodeKind.AND)) {
      if (part == condition ? Comparisons.isSimple(dag, part) : isInlined(part)) {
        possible &= comparisons.addTo(term, part);
      } else if (part == condition
          || (flattens && isDisjunction(part) && !unary.covers(core(part)))) {
        clause(escape.times(1), part);
      } else {
        writer.write(escape.times(1).add(1, literal(part)), List.of());
      }
    }
    if (!possible || !term.isEmpty()) {
      writer.write(escape, possible ? List.of(term) : List.of());
    }
  }

  private void clause(Affine escape, int condition) {
    List<List<LinearCondition>> terms = new ArrayList<>(2);
    IntArrayList alternatives = new IntArrayList(2);
    collect(condition, flattens ? MERGED_LEVELS : 0, alternatives);
    if (alternatives.contains(logic.of(true))) {
      return;
    }
    for (int k = 0; k < alternatives.size(); k++) {
      int alternative = alternatives.getInt(k);
      boolean single = isInlined(alternative);
      int[] parts =
          single || !flattens || isAllDifferent(alternative)
              ? new int[] {alternative}
              : parts(alternative, NodeKind.AND);
      if (single || anyInlined(parts)) {
        addTerm(terms, parts);
      } else {
        escape.add(1, literal(alternative));
      }
    }
    if (!terms.isEmpty()) {
      emitter.journal().recognised(condition, "disjunction");
    }
    writer.write(escape, terms);
  }

  private void collect(int condition, int levelsLeft, IntArrayList alternatives) {
    for (int part : parts(condition, NodeKind.OR)) {
      boolean opens =
          part != condition
              && isDisjunction(part)
              && !isAllDifferent(part)
              && !unary.covers(core(part));
      if (opens && (levelsLeft > 0 || dag.kind(core(part)) == NodeKind.EQ)) {
        collect(part, levelsLeft - 1, alternatives);
      } else if (part != logic.of(false)) {
        alternatives.add(part);
      }
    }
  }

  private void addTerm(List<List<LinearCondition>> terms, int[] parts) {
    List<LinearCondition> term = new ArrayList<>(parts.length);
    for (int part : parts) {
      if (!isInlined(part)) {
        term.add(
            new LinearCondition(
                Affine.number(1).add(-1, literal(part)), false, Interval.UNIT, part));
      } else if (!comparisons.addTo(term, part)) {
        return;
      }
    }
    terms.add(term);
  }

  /** A binary value that is 1 only if the condition holds. */
  private Affine literal(int condition) {
    return emitter.affine(logic.number(condition), Side.BELOW);
  }

  /** The parts of a conjunction or of a disjunction, negations pushed inside; else the whole. */
  private int[] parts(int condition, NodeKind wanted) {
    boolean negated = dag.kind(condition) == NodeKind.NOT;
    int core = core(condition);
    NodeKind kind = dag.kind(core);
    if (kind == NodeKind.EQ && negated && wanted == NodeKind.OR) {
      int zero = algebra.constant(0);
      return new int[] {
        logic.below(dag.argument(core), zero), logic.below(zero, dag.argument(core))
      };
    }
    boolean isList = kind == NodeKind.AND || kind == NodeKind.OR || kind == NodeKind.ALLDIFF;
    if (!isList || isDisjunction(condition) != (wanted == NodeKind.OR)) {
      return new int[] {condition};
    }
    int[] parts = kind == NodeKind.ALLDIFF ? allDifferent.pairs(core) : dag.children(core);
    if (negated) {
      Arrays.setAll(parts, k -> logic.not(parts[k]));
    }
    return parts;
  }

  private boolean isDisjunction(int condition) {
    NodeKind kind = dag.kind(core(condition));
    return dag.kind(condition) == NodeKind.NOT
        ? kind == NodeKind.AND || kind == NodeKind.EQ || kind == NodeKind.ALLDIFF
        : kind == NodeKind.OR;
  }

  private boolean isAllDifferent(int condition) {
    return dag.kind(core(condition)) == NodeKind.ALLDIFF;
  }

  /** Whether a comparison goes into a disjunction itself, rather than by a binary. */
  private boolean isInlined(int condition) {
    if (!Comparisons.isSimple(dag, condition)) {
      return false;
    }
    return dag.kind(condition) == NodeKind.EQ
        ? !unary.covers(condition)
        : !isTwoWay(core(condition));
  }

  private boolean anyInlined(int[] conditions) {
    for (int condition : conditions) {
      if (isInlined(condition)) {
        return true;
      }
    }
    return false;
  }

  private int core(int condition) {
    return dag.kind(condition) == NodeKind.NOT ? dag.argument(condition) : condition;
  }
}
