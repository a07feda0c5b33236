package mosekj.model;

/** The kinds of node in an expression graph. Truth values are 1 and 0. */
public enum Op {
  CONSTANT("constant", 0),
  VARIABLE("variable", 0),
  STRING("string", 0),
  /** An AMPL defined variable; its one argument is its whole body. */
  DEFINED("defined variable", 1),
  /** An imported function. The first argument is a STRING node with its name. */
  CALL("imported function", Op.ANY),

  PLUS("+", 2),
  MINUS("-", 2),
  TIMES("*", 2),
  DIVIDE("/", 2),
  POWER("^", 2),
  NEGATE("-", 1),
  SUM("sum", Op.ANY),

  MOD("mod", 2),
  INT_DIVIDE("div", 2),
  LESS("less", 2),
  FLOOR("floor", 1),
  CEIL("ceil", 1),
  ROUND("round", 2),
  TRUNC("trunc", 2),
  PRECISION("precision", 2),
  ABS("abs", 1),
  MIN("min", Op.ANY),
  MAX("max", Op.ANY),
  /** Constants (slope, breakpoint, ..., slope), then the argument. Its value at 0 is 0. */
  PIECEWISE("piecewise-linear term", Op.ANY),

  SQRT("sqrt", 1),
  EXP("exp", 1),
  LOG("log", 1),
  LOG10("log10", 1),
  SIN("sin", 1),
  COS("cos", 1),
  TAN("tan", 1),
  ASIN("asin", 1),
  ACOS("acos", 1),
  ATAN("atan", 1),
  ATAN2("atan2", 2),
  SINH("sinh", 1),
  COSH("cosh", 1),
  TANH("tanh", 1),
  ASINH("asinh", 1),
  ACOSH("acosh", 1),
  ATANH("atanh", 1),
  LOGISTIC("logistic", 1),
  SIGNPOW("signpow", 2),

  IF("if", 3),
  IF_STRING("string if", 3),
  COUNT("count", Op.ANY),
  /** The sought value comes first. */
  NUMBEROF("numberof", Op.ANY),
  NUMBEROF_STRING("string numberof", Op.ANY),

  LT("<", 2),
  LE("<=", 2),
  EQ("==", 2),
  GE(">=", 2),
  GT(">", 2),
  NE("!=", 2),
  NOT("not", 1),
  AND("and", 2),
  OR("or", 2),
  IFF("<==>", 2),
  /** Condition, consequence, alternative. */
  IMPLIES("==>", 3),
  FORALL("forall", Op.ANY),
  EXISTS("exists", Op.ANY),
  ALLDIFF("alldiff", Op.ANY),
  NOT_ALLDIFF("!alldiff", Op.ANY),
  /** This and the next five take a number, then a COUNT node. */
  ATLEAST("atleast", 2),
  ATMOST("atmost", 2),
  EXACTLY("exactly", 2),
  NOT_ATLEAST("!atleast", 2),
  NOT_ATMOST("!atmost", 2),
  NOT_EXACTLY("!exactly", 2);

  /** The arity of an operator that takes a list. */
  public static final int ANY = -1;

  private final String symbol;
  private final int arity;

  Op(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  /** How messages spell the operator. */
  public String symbol() {
    return symbol;
  }

  public int arity() {
    return arity;
  }

  /** Whether this is atleast, atmost, exactly or the negation of one. */
  public boolean countsConditions() {
    return this == ATLEAST
        || this == ATMOST
        || this == EXACTLY
        || this == NOT_ATLEAST
        || this == NOT_ATMOST
        || this == NOT_EXACTLY;
  }
}
