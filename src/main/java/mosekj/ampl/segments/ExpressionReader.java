package mosekj.ampl.segments;

import java.util.Arrays;
import mosekj.ampl.NlException;
import mosekj.ampl.NlHeader;
import mosekj.ampl.tokens.Tokens;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Op;
import mosekj.text.PlainText;

/** Reads expressions in prefix order into a graph, with its own stacks in place of recursion. */
final class ExpressionReader {
  private static final Op[] OPS = Op.values();

  /** An open operator takes these three places: its ordinal, its first operand, and its end. */
  private static final int FRAME = 3;

  /** Marks the frame of a square, in place of an ordinal. */
  private static final int SQUARE = -1;

  /** The graph's final size is forecast once this share of the expressions has been read. */
  private static final double SAMPLE = 1.0 / 16;

  /** Later expressions may be a little denser than the sample. */
  private static final double SPARE = 1.05;

  /** A line that holds a linear term or a bound is seldom shorter. */
  private static final int SHORT_LINE = 8;

  private final Tokens tokens;
  private final GraphBuilder graph;
  private final DefinedVariables defined;
  private final int variables;
  private final int references;

  /** For each imported function, the node of its name plus one. */
  private final int[] functionNames;

  /** For each small whole number, its node plus one: exponents and truth values recur. */
  private final int[] smallConstants = new int[16];

  private final long bodyStart;

  /** A guess, from the file's length and the header. */
  private final double expressionBytes;

  /** The position in the file at which the sample ends. */
  private long sampleEnd;

  private int[] operands = new int[64];
  private int operandCount;
  private int[] frames = new int[16 * FRAME];
  private int depth;

  ExpressionReader(NlHeader header, Tokens tokens, GraphBuilder graph, DefinedVariables defined) {
    this.tokens = tokens;
    this.graph = graph;
    this.defined = defined;
    variables = header.variables();
    references = variables + header.definedVariables();
    functionNames = new int[header.functions()];
    double otherLines =
        (double) header.rowTerms() + header.objectiveTerms() + variables + header.rows();
    bodyStart = tokens.position();
    expressionBytes = tokens.source.length() - bodyStart - SHORT_LINE * otherLines;
    sampleEnd = bodyStart + (long) (SAMPLE * expressionBytes);
  }

  /** Reads one expression and returns its node. */
  int read() {
    return finish(tokens.letter());
  }

  /** The same, but the constant 0 is {@link Graph#NONE}. */
  int readOptional() {
    int letter = tokens.letter();
    if (letter != 'n' && letter != 's' && letter != 'l') {
      return finish(letter);
    }
    double value = number(letter);
    return value == 0 ? Graph.NONE : constant(value);
  }

  /** Reads the rest of an F segment. */
  void declareFunction() {
    int index = tokens.index(functionNames.length, "function");
    if (functionNames[index] != 0) {
      throw tokens.error("segment F" + index + " is repeated");
    }
    tokens.integer(); // Whether it takes strings.
    tokens.integer(); // How many arguments it takes.
    functionNames[index] = graph.string(PlainText.line(tokens.name())) + 1;
    tokens.endLine();
  }

  /** The node of a variable or defined variable. */
  int reference(int index) {
    return index < variables ? graph.variable(index) : defined.node(index - variables);
  }

  private int finish(int firstLetter) {
    for (int letter = firstLetter; ; letter = tokens.letter()) {
      readNode(letter);
      while (depth > 0 && operandCount == frames[depth - 1]) {
        closeOperator();
      }
      if (depth == 0) {
        return operands[--operandCount];
      }
    }
  }

  private void readNode(int letter) {
    if (letter == 'n' || letter == 's' || letter == 'l') {
      push(constant(number(letter)));
      return;
    }
    switch (letter) {
      case 'o' -> readOperator();
      case 'v' -> push(reference(tokens.index(references, "variable")));
      case 'h' -> push(graph.string(PlainText.line(tokens.string())));
      case 'f' -> readCall();
      default -> throw tokens.unexpected(letter, "an expression");
    }
    tokens.endLine();
  }

  private double number(int letter) {
    double value = letter == 'n' ? tokens.real() : (double) tokens.constant(letter == 's' ? 2 : 4);
    tokens.endLine();
    return value;
  }

  private int constant(double value) {
    int whole = (int) value;
    if (whole != value || whole < 0 || whole >= smallConstants.length) {
      return graph.constant(value);
    }
    if (smallConstants[whole] == 0) {
      smallConstants[whole] = graph.constant(whole) + 1;
    }
    return smallConstants[whole] - 1;
  }

  private void readOperator() {
    long opcode = tokens.opcode();
    Op op = Opcodes.find(opcode);
    if (op == null) {
      throw tokens.error("there is no operator with the number " + opcode);
    }
    if (opcode == Opcodes.SQUARE) {
      open(SQUARE, 1);
    } else {
      open(op.ordinal(), op.arity() == Op.ANY ? listLength(op) : op.arity());
    }
  }

  private long listLength(Op op) {
    tokens.endLine();
    int count = tokens.count();
    boolean needsOne =
        op == Op.MIN || op == Op.MAX || op == Op.NUMBEROF || op == Op.NUMBEROF_STRING;
    if (count == 0 && (needsOne || op == Op.PIECEWISE)) {
      throw tokens.error(op.symbol() + " has no arguments");
    }
    if (count > operands.length) {
      operands = Arrays.copyOf(operands, count + operands.length);
    }
    return op == Op.PIECEWISE ? 2L * count : count;
  }

  private void readCall() {
    int index = tokens.index(functionNames.length, "function");
    if (functionNames[index] == 0) {
      throw tokens.error("function " + index + " is called before its F segment");
    }
    open(Op.CALL.ordinal(), tokens.count() + 1L);
    push(functionNames[index] - 1);
  }

  private void open(int ordinal, long arity) {
    if (depth == frames.length) {
      frames = Arrays.copyOf(frames, 2 * depth);
    }
    frames[depth++] = ordinal;
    frames[depth++] = operandCount;
    frames[depth++] = (int) Math.min(operandCount + arity, Integer.MAX_VALUE);
  }

  private void closeOperator() {
    depth -= FRAME;
    int first = frames[depth + 1];
    if (frames[depth] == SQUARE) {
      push(constant(2));
    }
    Op op = frames[depth] == SQUARE ? Op.POWER : OPS[frames[depth]];
    if (op == Op.PIECEWISE) {
      checkPieces(first);
    } else if (op.countsConditions() && graph.op(operands[first + 1]) != Op.COUNT) {
      throw errorInLastLine(op.symbol() + " needs a count as its second argument");
    }
    int node = graph.node(op, operands, first, operandCount - first);
    operandCount = first;
    push(node);
    if (tokens.position() > sampleEnd) {
      // Arrays that double all the way would leave as much garbage as they hold.
      graph.reserve(SPARE * expressionBytes / (tokens.position() - bodyStart), operandCount);
      sampleEnd = Long.MAX_VALUE;
    }
  }

  private void checkPieces(int first) {
    for (int k = first; k < operandCount - 1; k++) {
      if (graph.op(operands[k]) != Op.CONSTANT) {
        throw errorInLastLine("a piecewise-linear term needs constant slopes and breakpoints");
      }
    }
    for (int k = first + 3; k < operandCount - 1; k += 2) {
      if (graph.constantOf(operands[k]) < graph.constantOf(operands[k - 2])) {
        throw errorInLastLine("the breakpoints of a piecewise-linear term are out of order");
      }
    }
  }

  private NlException errorInLastLine(String problem) {
    return tokens.errorAt(tokens.position() - 1, problem);
  }

  private void push(int node) {
    if (operandCount == operands.length) {
      operands = Arrays.copyOf(operands, 2 * operandCount);
    }
    operands[operandCount++] = node;
  }
}
