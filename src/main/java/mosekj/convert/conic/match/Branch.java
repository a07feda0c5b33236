package mosekj.convert.conic.match;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.dag.ProductBuilder;
import mosekj.convert.dag.SumBuilder;
import org.jspecify.annotations.Nullable;

/** The smooth formula that a function of one argument follows at some value of that argument. */
public final class Branch {
  private static final int HIGHEST_DEGREE = 12;
  private static final Polynomial ZERO = Polynomial.of();
  private static final Polynomial ONE = Polynomial.of(1);

  private final OneArgument function;
  private final Dag dag;
  private final double point;

  /** For each node: the child that it takes, the sign under an abs, or a truth value. */
  private final int[] choices;

  private final @Nullable Polynomial[] polynomials;
  private final DoubleArrayList switches = new DoubleArrayList();
  private boolean decided = true;

  Branch(OneArgument function, double point) {
    this.function = function;
    this.point = point;
    dag = function.dag;
    choices = new int[function.nodes.length];
    polynomials = new Polynomial[choices.length];
    for (int k = 0; k < choices.length && decided; k++) {
      int node = function.nodes[k];
      choices[k] = dag.isAffine(node) ? 0 : choose(node);
      polynomials[k] = dag.isAffine(node) ? function.lines[k] : expand(node, k);
    }
  }

  /** Null if the formula is not a polynomial. */
  public @Nullable Polynomial polynomial() {
    return polynomials[choices.length - 1];
  }

  /** The formula, with centre + step for the argument. */
  public int at(Algebra algebra, double centre, int step) {
    Polynomial whole = polynomial();
    if (whole != null) {
      return whole.about(centre).at(algebra, step);
    }
    int[] images = new int[choices.length];
    for (int k = 0; k < images.length; k++) {
      int node = function.nodes[k];
      int line = function.lines[k].about(centre).at(algebra, step);
      images[k] = dag.isAffine(node) ? line : image(algebra, k, line, images);
    }
    return images[images.length - 1];
  }

  /** False if a choice rests on something other than a polynomial of degree at most 2. */
  boolean isDecided() {
    return decided;
  }

  /** The values of the argument at which a choice may change. */
  double[] switches() {
    return switches.toDoubleArray();
  }

  int choice(int index) {
    return choices[index];
  }

  boolean hasFormulaOf(Branch other) {
    Polynomial own = polynomial();
    Polynomial others = other.polynomial();
    if (own == null || others == null) {
      return Arrays.equals(choices, other.choices);
    }
    return own.plus(-1, others).degree() < 0;
  }

  private int choose(int node) {
    return switch (dag.kind(node)) {
      case ABS -> signOf(child(node, 0)) < 0 ? -1 : 1;
      case LE -> signOf(child(node, 0)) <= 0 ? 1 : 0;
      case EQ -> signOf(child(node, 0)) == 0 ? 1 : 0;
      case NOT -> holds(node, 0) ? 0 : 1;
      case IF -> holds(node, 0) ? 1 : 2;
      case AND -> holding(node) == dag.count(node) ? 1 : 0;
      case OR -> holding(node) > 0 ? 1 : 0;
      case MAX -> largest(node);
      default -> 0;
    };
  }

  private int largest(int node) {
    int largest = 0;
    for (int k = 1; k < dag.count(node); k++) {
      Polynomial leader = child(node, largest);
      Polynomial rival = child(node, k);
      if (signOf(leader == null || rival == null ? null : rival.plus(-1, leader)) > 0) {
        largest = k;
      }
    }
    return largest;
  }

  private int holding(int node) {
    int count = 0;
    for (int k = 0; k < dag.count(node); k++) {
      count += holds(node, k) ? 1 : 0;
    }
    return count;
  }

  private boolean holds(int node, int position) {
    int condition = dag.child(node, position);
    decided &= dag.kind(condition).isLogical();
    return choices[function.indexOf(condition)] == 1;
  }

  private int signOf(@Nullable Polynomial test) {
    if (test == null || test.degree() > 2) {
      decided = false;
      return 0;
    }
    int sign = (int) Math.signum(test.value(point));
    for (double root : test.roots()) {
      switches.add(root);
      sign = Math.abs(root - point) <= function.blur(point) ? 0 : sign;
    }
    return sign;
  }

  private @Nullable Polynomial child(int node, int position) {
    return polynomials[function.indexOf(dag.child(node, position))];
  }

  private @Nullable Polynomial expand(int node, int index) {
    Polynomial first = dag.kind(node) == NodeKind.ABS ? child(node, 0) : null;
    return switch (dag.kind(node)) {
      case SUM -> expandSum(node, function.lines[index]);
      case PRODUCT -> OneArgument.hasWholePowers(dag, node) ? expandProduct(node) : null;
      case FUNCTION -> null;
      case ABS -> first == null ? null : ZERO.plus(choices[index], first);
      case MAX, IF, HELD -> child(node, choices[index]);
      default -> choices[index] == 1 ? ONE : ZERO;
    };
  }

  private @Nullable Polynomial expandSum(int node, Polynomial line) {
    Polynomial sum = line;
    for (int k = 0; k < dag.count(node); k++) {
      Polynomial term = dag.isAffine(dag.child(node, k)) ? ZERO : child(node, k);
      if (term == null) {
        return null;
      }
      sum = sum.plus(dag.weight(node, k), term);
    }
    return sum;
  }

  private @Nullable Polynomial expandProduct(int node) {
    Polynomial product = ONE;
    for (int k = 0; k < dag.count(node); k++) {
      Polynomial factor = child(node, k);
      double power = dag.weight(node, k);
      if (factor == null
          || product.degree() + power * Math.max(1, factor.degree()) > HIGHEST_DEGREE) {
        return null;
      }
      for (int done = 0; done < power; done++) {
        product = product.times(factor);
      }
    }
    return product;
  }

  private int image(Algebra algebra, int index, int line, int[] images) {
    int node = function.nodes[index];
    int[] parts = dag.children(node);
    for (int k = 0; k < parts.length; k++) {
      boolean inLine = dag.kind(node) == NodeKind.SUM && dag.isAffine(parts[k]);
      parts[k] = inLine ? algebra.constant(0) : images[function.indexOf(parts[k])];
    }
    return switch (dag.kind(node)) {
      case SUM -> {
        SumBuilder sum = algebra.sum().add(1, line);
        for (int k = 0; k < parts.length; k++) {
          sum.add(dag.weight(node, k), parts[k]);
        }
        yield sum.build();
      }
      case PRODUCT -> {
        ProductBuilder product = algebra.product();
        for (int k = 0; k < parts.length; k++) {
          product.times(parts[k], dag.weight(node, k));
        }
        yield product.build();
      }
      case FUNCTION -> algebra.function(dag.function(node), parts[0]);
      case ABS -> algebra.scale(choices[index], parts[0]);
      case MAX, IF, HELD -> parts[choices[index]];
      default -> algebra.constant(choices[index]);
    };
  }
}
