package mosekj.convert.conic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.rules.BranchRule;
import mosekj.convert.conic.rules.Cone;
import mosekj.convert.conic.rules.DeterminantRule;
import mosekj.convert.conic.rules.EntropyRule;
import mosekj.convert.conic.rules.ExponentialRule;
import mosekj.convert.conic.rules.FractionRule;
import mosekj.convert.conic.rules.JointTermsRule;
import mosekj.convert.conic.rules.LogarithmRule;
import mosekj.convert.conic.rules.LogisticRule;
import mosekj.convert.conic.rules.NormRule;
import mosekj.convert.conic.rules.PerspectiveRule;
import mosekj.convert.conic.rules.Plan;
import mosekj.convert.conic.rules.PolyhedralRule;
import mosekj.convert.conic.rules.PolynomialRule;
import mosekj.convert.conic.rules.PowerRule;
import mosekj.convert.conic.rules.ProductRule;
import mosekj.convert.conic.rules.QuarticRule;
import mosekj.convert.conic.rules.Rule;
import mosekj.convert.conic.rules.SharedLogarithmRule;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.Terms;
import mosekj.convert.emit.Emitter;
import mosekj.convert.quadratic.QuadraticPart;
import mosekj.task.ConeKind;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a node is convex (side ABOVE) or concave (BELOW) by the composition rule: it is
 * if some rule has a plan for it in which every part is, in the direction of its slot. Each node is
 * decided once per side, with an explicit stack.
 */
public final class Curvature {
  /** The rules for a single function, of which a perspective can be taken. */
  private static final List<Rule> BASIC =
      List.of(
          new PolyhedralRule(),
          new NormRule(),
          new PowerRule(),
          new ExponentialRule(),
          new LogarithmRule());

  private static final List<Rule> RULES = inOrderOfPreference();

  private static final short UNKNOWN = 0;

  /** Also marks a node while it is being decided, so that no proof of convexity is circular. */
  private static final short NOT_CONVEX = -1;

  /**
   * Convex because each term is, with no plan. A greater verdict is (rule + 1) · PLANS_PER_RULE +
   * plan, by their indices.
   */
  private static final short BY_TERMS = 1;

  private static final int PLANS_PER_RULE = 256;

  /** Rules make new nodes, to which rules apply again; the search gives up at this depth. */
  private static final int DEEPEST_REWRITE = 12;

  /** How many nodes the search may look at beneath one node of the model, for each of its terms. */
  private static final int TRIALS_PER_TERM = 300;

  private final Emitter emitter;
  private final Algebra algebra;
  private final Dag dag;
  private final Set<ConeKind> cones = EnumSet.noneOf(ConeKind.class);

  /** The rules for a sum that is not convex term by term. Each of their plans is an equal sum. */
  private final List<Rule> sumRules =
      List.of(new JointTermsRule(), new SharedLogarithmRule(), new QuarticRule());

  private short[] verdicts = new short[0];

  public Curvature(Emitter emitter) {
    this.emitter = emitter;
    algebra = emitter.algebra();
    dag = algebra.dag();
    for (ConeKind kind : ConeKind.values()) {
      if (emitter.policy().recognises(kind)) {
        cones.add(kind);
      }
    }
  }

  private static List<Rule> inOrderOfPreference() {
    List<Rule> rules = new ArrayList<>(BASIC);
    rules.add(new FractionRule());
    rules.add(new EntropyRule());
    rules.add(new PerspectiveRule(BASIC));
    rules.add(new ProductRule());
    rules.add(new LogisticRule());
    rules.add(new DeterminantRule());
    rules.add(new PolynomialRule());
    rules.add(new BranchRule());
    return List.copyOf(rules);
  }

  /**
   * Whether the node's epigraph (ABOVE) or hypograph (BELOW) can be written exactly, with no
   * integer variable.
   */
  public boolean isConvex(int node, Side side) {
    if (dag.isAffine(node)) {
      return true;
    }
    for (Side half : side.halves()) {
      if (verdict(key(node, half)) == UNKNOWN) {
        decide(key(node, half));
      }
      if (verdict(key(node, half)) == NOT_CONVEX) {
        return false;
      }
    }
    return true;
  }

  /** The plan that makes a node convex; null if it is not, or if it is a convex quadratic. */
  @Nullable Plan convexPlan(int node, Side side) {
    int key = key(node, side);
    if (verdict(key) == UNKNOWN) {
      return decide(key);
    }
    int verdict = verdict(key);
    return verdict <= BY_TERMS
        ? null
        : proposals(key, verdict / PLANS_PER_RULE - 1).get(verdict % PLANS_PER_RULE);
  }

  /** Whether a sum is convex as it stands, with no plan. */
  boolean isConvexByTerms(int sum, Side side) {
    return isConvex(sum, side) && verdict(key(sum, side)) == BY_TERMS;
  }

  /** A quick test that spares most sums the search. */
  boolean hasPlansAsSum(int node, Side side) {
    for (int rule = 0; dag.kind(node) == NodeKind.SUM && rule < rulesFor(node).size(); rule++) {
      if (!proposals(key(node, side), rule).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** A plan that is exact and leaves simpler nodes, though not all of them are convex. */
  @Nullable Plan simplifyingPlan(int node, Side side) {
    for (int rule = 0; rule < rulesFor(node).size(); rule++) {
      for (Plan plan : proposals(key(node, side), rule)) {
        if (plan.simplifies && isAvailable(plan)) {
          return plan;
        }
      }
    }
    return null;
  }

  /** The search at one node: which plan is being tried, and which of its parts are still open. */
  private static final class Trial {
    final int key;
    int rule = -1;
    List<Plan> plans = List.of();
    int plan = -1;
    final IntArrayList open = new IntArrayList(0);

    /** How many nested rewrites led here from a node that existed before the search. */
    final int depth;

    /** What is left of that node's search budget; all its rewrites share this one counter. */
    final long[] allowance;

    Trial(int key, int depth, long[] allowance) {
      this.key = key;
      this.depth = depth;
      this.allowance = allowance;
    }
  }

  private @Nullable Plan decide(int root) {
    int oldNodes = dag.size();
    List<Trial> stack = new ArrayList<>();
    Trial first = begin(new Trial(root, 0, new long[] {allowance(root)}), stack);
    while (!stack.isEmpty()) {
      Trial trial = stack.get(stack.size() - 1);
      if (trial.open.isEmpty()) {
        verdicts[trial.key] =
            (short) (trial.rule < 0 ? BY_TERMS : (trial.rule + 1) * PLANS_PER_RULE + trial.plan);
        stack.remove(stack.size() - 1);
        continue;
      }
      int part = trial.open.topInt();
      if (verdict(part) == UNKNOWN && part / 2 < oldNodes) {
        begin(new Trial(part, 0, new long[] {allowance(part)}), stack);
      } else if (verdict(part) == UNKNOWN
          && trial.depth < DEEPEST_REWRITE
          && trial.allowance[0]-- > 0) {
        begin(new Trial(part, trial.depth + 1, trial.allowance), stack);
      } else if (verdict(trial.open.popInt()) < BY_TERMS && !tryNextPlan(trial)) {
        stack.remove(stack.size() - 1);
      }
    }
    return verdicts[root] > BY_TERMS ? first.plans.get(first.plan) : null;
  }

  /** The search budget of a node, which grows with its number of children and grandchildren. */
  private long allowance(int key) {
    long terms = 1;
    for (int k = 0; k < dag.count(key / 2); k++) {
      terms += 1 + dag.count(dag.child(key / 2, k));
    }
    return TRIALS_PER_TERM * terms;
  }

  private Trial begin(Trial trial, List<Trial> stack) {
    verdicts[trial.key] = NOT_CONVEX;
    if (tryTerms(trial) || tryNextPlan(trial)) {
      stack.add(trial);
    }
    return trial;
  }

  private boolean tryTerms(Trial trial) {
    int node = trial.key / 2;
    Side side = sideOf(trial.key);
    NodeKind kind = dag.kind(node);
    if (kind == NodeKind.HELD || kind == NodeKind.PINNED) {
      need(trial, dag.argument(node), kind == NodeKind.HELD ? side : Side.BOTH);
      return true;
    }
    QuadraticPart part = emitter.convexPart(node, side);
    if (part == null && kind != NodeKind.SUM) {
      return false;
    }
    Terms terms = new Terms(dag, part == null ? node : part.rest());
    for (int k = 0; k < terms.count(); k++) {
      need(trial, terms.node(k), side.through(terms.weight(k)));
    }
    for (int k = 0; part != null && k < part.bases().size(); k++) {
      needMagnitude(trial, part.bases().getInt(k));
    }
    return true;
  }

  private boolean tryNextPlan(Trial trial) {
    trial.open.clear();
    do {
      while (++trial.plan >= Math.min(trial.plans.size(), PLANS_PER_RULE)) {
        if (++trial.rule == rulesFor(trial.key / 2).size()) {
          return false;
        }
        trial.plans = proposals(trial.key, trial.rule);
        trial.plan = -1;
      }
    } while (!isAvailable(trial.plans.get(trial.plan)));
    Plan plan = trial.plans.get(trial.plan);
    if (plan.identity != Plan.NO_IDENTITY) {
      need(trial, plan.identity, sideOf(trial.key));
    }
    for (int k = 0; k < plan.nonpositive.size(); k++) {
      need(trial, plan.nonpositive.getInt(k), Side.ABOVE);
    }
    for (Cone cone : plan.cones) {
      for (int k = 0; k < cone.coordinates().length; k++) {
        if (cone.isMagnitude(k)) {
          needMagnitude(trial, cone.coordinates()[k]);
        } else {
          need(trial, cone.coordinates()[k], cone.side(k));
        }
      }
    }
    return true;
  }

  private List<Rule> rulesFor(int node) {
    return switch (dag.kind(node)) {
      case SUM -> dag.isAtMostQuadratic(node) ? List.of() : sumRules;
      case PRODUCT -> dag.isQuadratic(node) ? List.of() : RULES;
      case FUNCTION, ABS, MAX, PIECEWISE, IF, HELD -> RULES;
      default -> List.of();
    };
  }

  private List<Plan> proposals(int key, int rule) {
    int node = key / 2;
    // A sum has no column of its own.
    int t = dag.kind(node) == NodeKind.SUM ? node : algebra.alias(node);
    List<Plan> plans = new ArrayList<>(0);
    rulesFor(node).get(rule).propose(algebra, node, sideOf(key), t, plans);
    return plans;
  }

  private boolean isAvailable(Plan plan) {
    for (Cone cone : plan.cones) {
      if (!cones.contains(cone.kind())) {
        return false;
      }
    }
    return true;
  }

  private void needMagnitude(Trial trial, int node) {
    int core = emitter.withoutAbs(node);
    need(trial, core, Side.ABOVE.through(dag.sign(core)));
  }

  private void need(Trial trial, int node, Side side) {
    if (!dag.isAffine(node)) {
      for (Side half : side.halves()) {
        trial.open.add(key(node, half));
      }
    }
  }

  private short verdict(int key) {
    if (key >= verdicts.length) {
      verdicts = Arrays.copyOf(verdicts, key + key / 2 + 16);
    }
    return verdicts[key];
  }

  private static int key(int node, Side side) {
    return 2 * node + side.ordinal();
  }

  private static Side sideOf(int key) {
    return key % 2 == 0 ? Side.ABOVE : Side.BELOW;
  }
}
