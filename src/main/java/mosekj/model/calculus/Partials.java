package mosekj.model.calculus;

import java.util.Arrays;
import mosekj.model.Op;

/**
 * The partial derivatives of each operator. A step function has 0, and a kink one of its slopes.
 */
public final class Partials {
  private Partials() {}

  /** Writes the derivative by each of the first {@code count} arguments, from out[at] on. */
  public static void of(Op op, double[] args, int count, double[] out, int at) {
    Arrays.fill(out, at, at + count, op == Op.SUM ? 1 : 0);
    switch (op) {
      case SUM -> {}
      case MIN, MAX -> out[at + extreme(args, count, op == Op.MAX ? 1 : -1)] = 1;
      case PIECEWISE -> out[at + count - 1] = args[piece(args, count, args[count - 1])];
      case IF -> out[at + (args[0] != 0 ? 1 : 2)] = 1;
      default -> {
        if (op.arity() == 1) {
          out[at] = unary(op, args[0]);
        } else if (op.arity() == 2) {
          out[at] = byFirst(op, args[0], args[1]);
          out[at + 1] = bySecond(op, args[0], args[1]);
        }
      }
    }
  }

  /** Whether the value is constant between jumps, as that of a condition or of floor is. */
  public static boolean isStep(Op op) {
    return switch (op) {
      case INT_DIVIDE, FLOOR, CEIL, ROUND, TRUNC, PRECISION, COUNT, NUMBEROF -> true;
      case LT,
          LE,
          EQ,
          GE,
          GT,
          NE,
          NOT,
          AND,
          OR,
          IFF,
          IMPLIES,
          FORALL,
          EXISTS,
          ALLDIFF,
          NOT_ALLDIFF ->
          true;
      default -> op.countsConditions();
    };
  }

  /** The least first argument for which the operator is defined, given its second. */
  public static double domainStart(Op op, double second) {
    return switch (op) {
      case SQRT, LOG, LOG10 -> 0;
      case POWER -> second == Math.rint(second) ? Double.NEGATIVE_INFINITY : 0;
      case ACOSH -> 1;
      case ASIN, ACOS, ATANH -> -1;
      default -> Double.NEGATIVE_INFINITY;
    };
  }

  /** The greatest first argument for which the operator is defined. */
  public static double domainEnd(Op op) {
    return op == Op.ASIN || op == Op.ACOS || op == Op.ATANH ? 1 : Double.POSITIVE_INFINITY;
  }

  /** Among the arguments of a piecewise-linear term, the place of the slope to the left of x. */
  public static int piece(double[] args, int count, double x) {
    int slope = 0;
    while (slope < count - 2 && x > args[slope + 1]) {
      slope += 2;
    }
    return slope;
  }

  private static int extreme(double[] args, int count, int sign) {
    int best = 0;
    for (int k = 1; k < count; k++) {
      best = sign * args[k] > sign * args[best] ? k : best;
    }
    return best;
  }

  private static double unary(Op op, double a) {
    return switch (op) {
      case DEFINED -> 1;
      case NEGATE -> -1;
      case ABS -> a < 0 ? -1 : 1;
      case SQRT -> 0.5 / Math.sqrt(a);
      case EXP -> Math.exp(a);
      case LOG -> 1 / a;
      case LOG10 -> 1 / (a * Math.log(10));
      case SIN -> Math.cos(a);
      case COS -> -Math.sin(a);
      case TAN -> 1 / (Math.cos(a) * Math.cos(a));
      case ASIN -> 1 / Math.sqrt(1 - a * a);
      case ACOS -> -1 / Math.sqrt(1 - a * a);
      case ATAN -> 1 / (1 + a * a);
      case SINH -> Math.cosh(a);
      case COSH -> Math.sinh(a);
      case TANH -> 1 / (Math.cosh(a) * Math.cosh(a));
      case ASINH -> 1 / Math.hypot(1, a);
      case ACOSH -> 1 / Math.sqrt((a - 1) * (a + 1));
      case ATANH -> 1 / (1 - a * a);
      case LOGISTIC -> 0.25 / (Math.cosh(a / 2) * Math.cosh(a / 2));
      default -> 0;
    };
  }

  private static double byFirst(Op op, double a, double b) {
    return switch (op) {
      case PLUS, MINUS, MOD -> 1;
      case TIMES -> b;
      case DIVIDE -> 1 / b;
      case POWER -> b == 0 ? 0 : b == 2 ? 2 * a : b * Math.pow(a, b - 1);
      case SIGNPOW -> b * Math.pow(Math.abs(a), b - 1);
      case LESS -> a > b ? 1 : 0;
      case ATAN2 -> b / (a * a + b * b);
      default -> 0;
    };
  }

  private static double bySecond(Op op, double a, double b) {
    return switch (op) {
      case PLUS -> 1;
      case MINUS -> -1;
      case MOD -> -Math.rint((a - a % b) / b);
      case TIMES -> a;
      case DIVIDE -> -a / b / b;
      case POWER -> a <= 0 ? 0 : (b == 2 ? a * a : Math.pow(a, b)) * Math.log(a);
      case SIGNPOW ->
          a == 0 ? 0 : Math.copySign(Math.pow(Math.abs(a), b), a) * Math.log(Math.abs(a));
      case LESS -> a > b ? -1 : 0;
      case ATAN2 -> -a / (a * a + b * b);
      default -> 0;
    };
  }
}
