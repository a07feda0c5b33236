package mosekj.convert.quadratic;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.dag.Terms;
import mosekj.linalg.Factorization;
import mosekj.linalg.Form;
import org.jspecify.annotations.Nullable;

/**
 * Finds the convex quadratic part of a sum. Squares of the right sign stay as they are. Other
 * quadratic terms are grouped by the variables they share, and each group is multiplied out and
 * tested, so that a nonconvex group does not spoil the others.
 */
public final class QuadraticSplitter {
  /** How many times the doubtful terms a penalty may weigh in a form, in the order of trial. */
  private static final double[] PENALTY_RATIOS = {1e3, 1e6, Double.POSITIVE_INFINITY};

  /** With the whole of a huge penalty, a form must be convex by more than the test forgives. */
  private static final double MARGIN = 2e-9;

  /** A model may have very many short sums, whose splits cost more to keep than to find again. */
  private static final int FEWEST_TERMS_KEPT = 8;

  private final Algebra algebra;
  private final Dag dag;

  /** The splits that needed a test of convexity, by node and sign. */
  private final Int2ObjectOpenHashMap<@Nullable QuadraticPart> tested =
      new Int2ObjectOpenHashMap<>();

  /** The latest split, since a row is written right after it is found convex. */
  private int latestKey;

  private @Nullable QuadraticPart latest;

  /** Which terms of a group are multiplied out, in the order of trial. */
  private enum Selection {
    WITHOUT_LONG_SQUARES,
    ALL,
    WITHOUT_INTEGER_PRODUCTS
  }

  public QuadraticSplitter(Algebra algebra) {
    this.algebra = algebra;
    this.dag = algebra.dag();
  }

  /** The terms that are convex when multiplied by the sign; null if there are none. */
  public @Nullable QuadraticPart convexPart(int node, int sign) {
    if (dag.isAffine(node)) {
      return null;
    }
    int key = sign * (node + 1);
    if (key != latestKey) {
      latest = split(new Terms(dag, node), sign, key);
      latestKey = key;
    }
    return latest;
  }

  private @Nullable QuadraticPart split(Terms terms, int sign, int key) {
    boolean squares = false;
    for (int k = 0; k < terms.count(); k++) {
      if (isGoodSquare(terms, k, sign)) {
        squares = true;
      } else if (dag.isQuadratic(terms.node(k))) {
        if (isShort(terms)) {
          return testGroups(terms, sign);
        }
        if (!tested.containsKey(key)) {
          tested.put(key, testGroups(terms, sign));
        }
        return tested.get(key);
      }
    }
    return squares ? finish(terms, sign, weightsOf(terms), List.of(), algebra.sum(), true) : null;
  }

  private boolean isShort(Terms terms) {
    long size = 0;
    for (int k = 0; k < terms.count() && size < FEWEST_TERMS_KEPT; k++) {
      size += dag.isQuadratic(terms.node(k)) ? Expansion.size(dag, terms.node(k)) : 1;
    }
    return size < FEWEST_TERMS_KEPT;
  }

  /** All quadratic terms, convex or not; the convex part itself if that leaves none. */
  public @Nullable QuadraticPart asWritten(int node, int sign, @Nullable QuadraticPart convex) {
    if (Expansion.quadraticTerms(new Terms(dag, convex == null ? node : convex.rest())).isEmpty()) {
      return convex;
    }
    Terms terms = new Terms(dag, node);
    IntArrayList members = Expansion.quadraticTerms(terms);
    SumBuilder rest = algebra.sum();
    double[] left = weightsOf(terms);
    double[] shares = new double[members.size()];
    for (int at = 0; at < shares.length; at++) {
      shares[at] = left[members.getInt(at)];
      left[members.getInt(at)] = 0;
    }
    for (int k = 0; k < left.length; k++) {
      rest.add(left[k], terms.node(k));
      left[k] = 0;
    }
    Form form = expand(terms, sign, members, shares, null, rest);
    return form == null ? convex : finish(terms, sign, left, List.of(form), rest, false);
  }

  private @Nullable QuadraticPart testGroups(Terms terms, int sign) {
    double[] left = weightsOf(terms);
    List<Form> blocks = new ArrayList<>();
    SumBuilder rest = algebra.sum();
    for (IntArrayList group : TermGroups.of(terms, Expansion.quadraticTerms(terms))) {
      int tried = -1;
      for (Selection selection : Selection.values()) {
        IntArrayList members = select(terms, sign, group, selection);
        if (members.isEmpty() || members.size() == tried) {
          continue;
        }
        tried = members.size();
        Form form = convexBlock(terms, sign, members, left, rest);
        if (form != null) {
          blocks.add(form);
          break;
        }
      }
    }
    return finish(terms, sign, left, blocks, rest, true);
  }

  /**
   * The members as one convex form, whose share is taken from the weights that are left; else null.
   * A huge penalty would round the other terms away, and hide that they are not convex. So the form
   * gets only as much of it as it needs, and the remainder stays a square.
   */
  private @Nullable Form convexBlock(
      Terms terms, int sign, IntArrayList members, double[] left, SumBuilder rest) {
    double doubtful = 0;
    double heaviest = 0;
    for (int at = 0; at < members.size(); at++) {
      int k = members.getInt(at);
      if (!isGoodSquare(terms, k, sign)) {
        double entry = largestEntry(terms, k);
        doubtful = entry > doubtful ? entry : doubtful;
      } else if (isPenalty(terms, k, sign)) {
        heaviest = Math.max(heaviest, largestEntry(terms, k));
      }
    }
    Centre centre = Centre.of(terms, members);
    for (double ratio : PENALTY_RATIOS) {
      double cap = ratio * doubtful;
      double[] shares = new double[members.size()];
      for (int at = 0; at < shares.length; at++) {
        int k = members.getInt(at);
        boolean capped = heaviest > cap && isPenalty(terms, k, sign);
        shares[at] = terms.weight(k) * (capped ? Math.min(1, cap / largestEntry(terms, k)) : 1);
      }
      SumBuilder lowerOrder = algebra.sum();
      Form form = expand(terms, sign, members, shares, centre, lowerOrder);
      if (form != null
          && (Double.isFinite(ratio) ? form.isConvex() : Factorization.of(form, -MARGIN) != null)) {
        rest.add(1, lowerOrder.build());
        for (int at = 0; at < shares.length; at++) {
          left[members.getInt(at)] -= shares[at];
        }
        return form;
      }
      if (form == null || heaviest <= cap) {
        break;
      }
    }
    return null;
  }

  private boolean isPenalty(Terms terms, int position, int sign) {
    return isGoodSquare(terms, position, sign) && Expansion.size(dag, terms.node(position)) > 1;
  }

  /** The size of the largest coefficient that a quadratic term has when it is multiplied out. */
  private double largestEntry(Terms terms, int position) {
    int product = terms.node(position);
    double weight = Math.abs(terms.weight(position));
    return !dag.multipliesSum(product)
        ? weight
        : weight
            * largestCoefficient(dag.argument(product))
            * largestCoefficient(dag.child(product, dag.count(product) - 1));
  }

  private double largestCoefficient(int affine) {
    Terms terms = new Terms(dag, affine);
    double largest = 0;
    for (int k = 0; k < terms.count(); k++) {
      largest = Math.max(largest, Math.abs(terms.weight(k)));
    }
    return largest;
  }

  private static double[] weightsOf(Terms terms) {
    double[] weights = new double[terms.count()];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = terms.weight(k);
    }
    return weights;
  }

  /** Empty if only squares of the right sign would be left, since those need no test. */
  private IntArrayList select(Terms terms, int sign, IntArrayList group, Selection selection) {
    BitSet unwanted = new BitSet();
    boolean needsTest = false;
    for (int at = 0; at < group.size(); at++) {
      int k = group.getInt(at);
      boolean good = isGoodSquare(terms, k, sign);
      boolean wanted =
          switch (selection) {
            case WITHOUT_LONG_SQUARES -> !good || Expansion.size(dag, terms.node(k)) == 1;
            case ALL -> true;
            case WITHOUT_INTEGER_PRODUCTS -> good || !hasIntegerFactor(terms.node(k));
          };
      if (wanted) {
        needsTest |= !good;
      } else {
        unwanted.set(at);
      }
    }
    if (needsTest && unwanted.isEmpty()) {
      return group;
    }
    IntArrayList members = new IntArrayList();
    for (int at = 0; needsTest && at < group.size(); at++) {
      if (!unwanted.get(at)) {
        members.add(group.getInt(at));
      }
    }
    return members;
  }

  private boolean hasIntegerFactor(int product) {
    for (int factor : dag.children(product)) {
      if (dag.isIntegral(factor) && dag.range(factor).isBounded()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The form of sign times the members, with these weights. Their terms of lower order go to the
   * sum, unsigned.
   */
  private @Nullable Form expand(
      Terms terms,
      int sign,
      IntArrayList members,
      double[] weights,
      @Nullable Centre centre,
      SumBuilder lowerOrder) {
    long size = 0;
    for (int at = 0; at < members.size(); at++) {
      size += Expansion.size(dag, terms.node(members.getInt(at)));
    }
    if (size > Math.max(Expansion.MOST_TERMS, 4L * members.size())) {
      return null;
    }
    SumBuilder signed = algebra.sum();
    Expansion expansion = new Expansion(algebra, (int) size, centre, signed);
    for (int at = 0; at < members.size(); at++) {
      expansion.add(sign * weights[at], terms.node(members.getInt(at)));
    }
    lowerOrder.add(sign, signed.build());
    return expansion.form();
  }

  private @Nullable QuadraticPart finish(
      Terms terms, int sign, double[] left, List<Form> blocks, SumBuilder rest, boolean convex) {
    IntArrayList bases = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    for (int k = 0; k < left.length; k++) {
      if (left[k] == 0) {
        continue;
      }
      if (isGoodSquare(terms, k, sign)) {
        bases.add(dag.argument(terms.node(k)));
        weights.add(sign * left[k]);
      } else {
        rest.add(left[k], terms.node(k));
      }
    }
    return bases.isEmpty() && blocks.isEmpty()
        ? null
        : new QuadraticPart(
            sign, bases, weights, blocks, rest.add(terms.constant()).build(), convex);
  }

  /**
   * Whether a term is a square of the right sign. If its base is nonlinear and of unproved sign, as
   * x² + x·y + y² is, it is left to the conic rules.
   */
  private boolean isGoodSquare(Terms terms, int position, int sign) {
    int node = terms.node(position);
    return Squares.isSquare(dag, node)
        && sign * terms.weight(position) > 0
        && (dag.isAffine(dag.argument(node)) || dag.sign(dag.argument(node)) != 0);
  }
}
