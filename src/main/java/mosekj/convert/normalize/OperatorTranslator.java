package mosekj.convert.normalize;

import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Logic;
import mosekj.convert.dag.Simplifications;
import mosekj.convert.dag.SumBuilder;
import mosekj.convert.scalar.Polyline;
import mosekj.convert.scalar.Reals;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;

/** Writes each operator of AMPL in the few kinds of node that the rules know. */
final class OperatorTranslator {
  /** The most values of an integer exponent that are spelled out one by one. */
  private static final int MOST_EXPONENTS = 64;

  private final Algebra algebra;
  private final Logic logic;
  private final Dag dag;
  private final int countDirections;

  OperatorTranslator(Algebra algebra, Logic logic, Simplifications simplify) {
    this.algebra = algebra;
    this.logic = logic;
    this.dag = algebra.dag();
    countDirections = simplify.countDirections();
  }

  /** The arguments of a logical operator are conditions; all others are numbers. */
  int translate(Op op, int[] a) {
    return switch (op) {
      case POWER -> power(a[0], a[1]);
      case SQRT -> algebra.power(a[0], 0.5);
      case EXP -> algebra.exp(a[0]);
      case LOG -> algebra.log(a[0]);
      case LOG10 -> algebra.scale(1 / Math.log(10), algebra.log(a[0]));
      case SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH, ASINH, ACOSH, ATANH, LOGISTIC ->
          algebra.function(new Univariate(op, 0), a[0]);
      case ATAN2 -> angle(a[0], a[1]);
      case SIGNPOW, PRECISION, ROUND, TRUNC -> withParameter(op, a[0], a[1]);
      case ABS -> algebra.abs(a[0]);
      case MIN -> a.length == 0 ? algebra.constant(Reals.INFINITY) : algebra.min(a);
      case MAX -> a.length == 0 ? algebra.constant(-Reals.INFINITY) : algebra.max(a);
      case LESS -> algebra.max(algebra.minus(a[0], a[1]), algebra.constant(0));
      case PIECEWISE -> piecewise(a);
      case FLOOR -> algebra.floor(a[0]);
      case CEIL -> algebra.negate(algebra.floor(algebra.negate(a[0])));
      case INT_DIVIDE -> quotient(a[0], a[1]);
      case MOD -> algebra.minus(a[0], algebra.times(a[1], quotient(a[0], a[1])));
      case IF -> logic.choose(a[0], a[1], a[2]);
      case COUNT -> count(a, 1);
      case NUMBEROF -> numberOf(a);
      case LE, ATLEAST -> logic.atMost(a[0], a[1]);
      case GE, ATMOST -> logic.atMost(a[1], a[0]);
      case LT, NOT_ATMOST -> logic.below(a[0], a[1]);
      case GT, NOT_ATLEAST -> logic.below(a[1], a[0]);
      case EQ, EXACTLY -> logic.equal(a[0], a[1]);
      case NE, NOT_EXACTLY -> logic.not(logic.equal(a[0], a[1]));
      case NOT -> logic.not(a[0]);
      case AND, FORALL -> logic.and(a);
      case OR, EXISTS -> logic.or(a);
      case IFF -> logic.implies(a[0], a[1], logic.not(a[1]));
      case IMPLIES -> logic.implies(a[0], a[1], a[2]);
      case ALLDIFF -> logic.allDifferent(a);
      case NOT_ALLDIFF -> logic.not(logic.allDifferent(a));
      case STRING, IF_STRING, NUMBEROF_STRING ->
          dag.unsupported(
              "the string expression ("
                  + op.symbol()
                  + ") depends on variables, and solvers take only numbers. Number the strings, and"
                  + " compare the numbers");
      case CONSTANT, VARIABLE, DEFINED, CALL, PLUS, MINUS, NEGATE, SUM, TIMES, DIVIDE ->
          throw new IllegalArgumentException(op + " is collected, not translated");
    };
  }

  static boolean takesCondition(Op op, int position) {
    return switch (op) {
      case NOT, AND, FORALL, OR, EXISTS, IFF, IMPLIES, COUNT -> true;
      case IF -> position == 0;
      default -> false;
    };
  }

  private int power(int base, int exponent) {
    if (dag.isConstant(exponent)) {
      return algebra.power(base, dag.constant(exponent));
    }
    boolean positiveNumber = dag.isConstant(base) && dag.constant(base) > 0;
    if (!positiveNumber
        && dag.isIntegral(exponent)
        && dag.range(exponent).width() < MOST_EXPONENTS) {
      SumBuilder cases = algebra.sum();
      for (double p = dag.lower(exponent); p <= dag.upper(exponent); p++) {
        int chosen = logic.isZero(algebra.shift(exponent, -p));
        cases.add(1, logic.choose(chosen, algebra.power(base, p), algebra.constant(0)));
      }
      return cases.build();
    }
    if (dag.lower(base) < 0 && dag.isIntegral(exponent)) {
      return dag.unsupported(
          "a power (^) has a base that may be negative and an integer exponent of wide range. Give"
              + " the base a positive lower bound, or the exponent fewer than "
              + MOST_EXPONENTS
              + " values");
    }
    return algebra.exp(algebra.times(exponent, algebra.log(base)));
  }

  private int withParameter(Op op, int node, int parameter) {
    if (!dag.isConstant(parameter)) {
      return dag.unsupported(
          "the second argument of " + op.symbol() + " depends on variables. Make it a constant");
    }
    double value = dag.constant(parameter);
    if (op == Op.ROUND || op == Op.TRUNC) {
      double scale = Math.pow(10, (int) value);
      int scaled = algebra.scale(scale, node);
      return algebra.scale(1 / scale, towardZero(scaled, op == Op.ROUND ? 0.5 : 0));
    }
    if (op == Op.SIGNPOW && dag.sign(node) != 0 && value > 0) {
      return algebra.scale(dag.sign(node), algebra.power(algebra.abs(node), value));
    }
    return algebra.function(new Univariate(op, value), node);
  }

  private int quotient(int a, int b) {
    return towardZero(algebra.divide(a, b), 0);
  }

  /** sign(x) · floor(|x| + lift), written with no strict comparison at 0. */
  private int towardZero(int node, double lift) {
    if (dag.isIntegral(node)) {
      return node;
    }
    SumBuilder result = algebra.sum();
    for (int sign = -1; sign <= 1; sign += 2) {
      int part = algebra.max(algebra.shift(algebra.scale(sign, node), lift), algebra.constant(0));
      result.add(sign, algebra.floor(part));
    }
    return result.build();
  }

  private int angle(int y, int x) {
    Univariate atan = new Univariate(Op.ATAN, 0);
    if (dag.lower(x) > 0) {
      return algebra.function(atan, algebra.divide(y, x));
    }
    if (!dag.range(y).contains(0)) {
      int complement = algebra.function(atan, algebra.divide(x, y));
      return algebra.sum().add(dag.sign(y) * Math.PI / 2).add(-1, complement).build();
    }
    return dag.unsupported(
        "atan2(y, x) has a jump within the bounds. Bound x above 0, or y away from 0");
  }

  private int piecewise(int[] a) {
    double[] slopes = new double[a.length / 2];
    double[] breakpoints = new double[slopes.length - 1];
    for (int k = 0; k < a.length - 1; k++) {
      (k % 2 == 0 ? slopes : breakpoints)[k / 2] = dag.constant(a[k]);
    }
    for (int k = 1; k < breakpoints.length; k++) {
      if (breakpoints[k] < breakpoints[k - 1]) {
        return dag.unsupported("a piecewise-linear term has breakpoints that fall. Sort them");
      }
    }
    return algebra.piecewise(Polyline.throughOrigin(slopes, breakpoints), a[a.length - 1]);
  }

  private int numberOf(int[] a) {
    int[] matches = new int[a.length - 1];
    for (int k = 1; k < a.length; k++) {
      matches[k - 1] = logic.equal(a[k], a[0]);
    }
    return count(matches, dag.isConstant(a[0]) ? 2 : 4);
  }

  private int count(int[] conditions, int directionBit) {
    SumBuilder sum = algebra.sum();
    for (int condition : conditions) {
      sum.add(1, logic.number(condition));
    }
    return (countDirections & directionBit) != 0 ? sum.build() : algebra.pinned(sum.build());
  }
}
