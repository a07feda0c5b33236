package mosekj.ampl.segments;

import mosekj.model.Op;
import org.jspecify.annotations.Nullable;

/** The operator numbers of the .nl format. */
final class Opcodes {
  /** A POWER whose exponent, 2, is not written. */
  static final int SQUARE = 77;

  private static final @Nullable Op[] TABLE = new Op[81];

  static {
    number(0, Op.PLUS, Op.MINUS, Op.TIMES, Op.DIVIDE, Op.MOD, Op.POWER, Op.LESS);
    number(11, Op.MIN, Op.MAX, Op.FLOOR, Op.CEIL, Op.ABS, Op.NEGATE);
    number(20, Op.OR, Op.AND, Op.LT, Op.LE, Op.EQ);
    number(28, Op.GE, Op.GT, Op.NE);
    number(34, Op.NOT, Op.IF);
    number(37, Op.TANH, Op.TAN, Op.SQRT, Op.SINH, Op.SIN, Op.LOG10, Op.LOG, Op.EXP, Op.COSH);
    number(46, Op.COS, Op.ATANH, Op.ATAN2, Op.ATAN, Op.ASINH, Op.ASIN, Op.ACOSH, Op.ACOS);
    number(54, Op.SUM, Op.INT_DIVIDE, Op.PRECISION, Op.ROUND, Op.TRUNC, Op.COUNT, Op.NUMBEROF);
    number(61, Op.NUMBEROF_STRING, Op.ATLEAST, Op.ATMOST, Op.PIECEWISE, Op.IF_STRING, Op.EXACTLY);
    number(67, Op.NOT_ATLEAST, Op.NOT_ATMOST, Op.NOT_EXACTLY, Op.FORALL, Op.EXISTS, Op.IMPLIES);
    number(73, Op.IFF, Op.ALLDIFF, Op.NOT_ALLDIFF, Op.POWER, Op.POWER, Op.POWER);
    number(79, Op.LOGISTIC, Op.SIGNPOW);
  }

  private Opcodes() {}

  static @Nullable Op find(long opcode) {
    return opcode >= 0 && opcode < TABLE.length ? TABLE[(int) opcode] : null;
  }

  private static void number(int first, Op... consecutive) {
    System.arraycopy(consecutive, 0, TABLE, first, consecutive.length);
  }
}
