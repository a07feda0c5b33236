package mosekj.ampl.tokens;

import java.nio.ByteOrder;
import mosekj.ampl.NlException;
import mosekj.ampl.NlHeader;

/** Reads the ten text lines that start every .nl file. */
public final class HeaderReader {
  /** The most items of one kind; a little below the longest array. */
  public static final int MAX_COUNT = Integer.MAX_VALUE - 16;

  private static final int MAX_OPTIONS = 9;

  private final TextTokens tokens;
  private long lastLine;

  public HeaderReader(TextTokens tokens) {
    this.tokens = tokens;
  }

  public NlHeader read() {
    int letter = Character.toLowerCase(tokens.letter());
    if ("gbzh".indexOf(letter) < 0 || !(tokens.hasNumber() || tokens.atLineEnd())) {
      throw new NlException(WrongFile.explain(tokens.source));
    }
    int[] options = options();
    boolean hasTolerance = options.length > 1 && options[1] == 3 && tokens.hasNumber();
    double tolerance = hasTolerance ? tokens.real() : Double.NaN;
    boolean commented = tokens.skipLine();
    int[] sizes = counts(3, 6);
    counts(2, 2); // Nonlinear rows and objectives: the body shows which they are.
    counts(2, 2); // Network rows are ordinary rows here.
    int[] nonlinear = counts(2, 3);
    int[] misc = counts(2, 3);
    NlHeader.Format format = format(letter, misc[2]);
    NlHeader.IntegerBlocks integers = integers(sizes[0], nonlinear, counts(2, 5));
    long[] terms = numbers(2, 2);
    counts(2, 2); // The lengths of the longest names.
    int defined = definedVariables(sizes[0]);
    return new NlHeader(
        format, commented, options, tolerance, sizes[0], sizes[1], sizes[2], sizes[5], misc[1],
        defined, terms[0], terms[1], integers);
  }

  private int[] options() {
    long count = tokens.hasNumber() ? tokens.integer() : 0;
    if (count < 0 || count > MAX_OPTIONS) {
      throw tokens.error("the header has " + count + " options; 0 to 9 are possible");
    }
    int[] options = new int[(int) count];
    for (int k = 0; k < count && tokens.hasNumber(); k++) {
      options[k] = (int) tokens.integer();
    }
    return options;
  }

  private NlHeader.Format format(int letter, int arithmetic) {
    if (letter == 'g') {
      return new NlHeader.Format(0, 0, false);
    }
    if (arithmetic > 2) {
      throw error("the numbers are not in IEEE format; write the file as text (write gmodel;)");
    }
    boolean bigEndian =
        arithmetic == 0 ? ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN) : arithmetic == 2;
    return new NlHeader.Format(letter == 'h' ? 8 : 4, letter == 'b' ? 4 : 2, bigEndian);
  }

  /** The order is: nonlinear in both, in constraints, in objectives, then linear. */
  private NlHeader.IntegerBlocks integers(int variables, int[] nonlinear, int[] discrete) {
    int[] end = {nonlinear[2], nonlinear[0], Math.max(nonlinear[0], nonlinear[1]), variables};
    int linear = (int) Math.min((long) discrete[0] + discrete[1], Integer.MAX_VALUE);
    int[] count = {discrete[2], discrete[3], discrete[4], linear};
    for (int k = 0; k < end.length; k++) {
      if (count[k] > 0 && (count[k] > end[k] || end[k] > variables)) {
        throw error("the integer variables do not fit among the " + variables + " variables");
      }
    }
    return new NlHeader.IntegerBlocks(end, count);
  }

  private int definedVariables(int variables) {
    long total = 0;
    for (int count : counts(5, 5)) {
      total += count;
    }
    return checked(total + variables) - variables;
  }

  private int[] counts(int required, int wanted) {
    long[] numbers = numbers(required, wanted);
    int[] counts = new int[wanted];
    for (int k = 0; k < wanted; k++) {
      counts[k] = checked(numbers[k]);
    }
    return counts;
  }

  /** One line. Older writers leave out its last numbers, which are then 0. */
  private long[] numbers(int required, int wanted) {
    long[] numbers = new long[wanted];
    for (int k = 0; k < wanted && (k < required || tokens.hasNumber()); k++) {
      numbers[k] = tokens.integer();
      if (numbers[k] < 0) {
        throw tokens.error("the count " + numbers[k] + " in the header is negative");
      }
    }
    lastLine = tokens.position();
    tokens.skipLine();
    return numbers;
  }

  private int checked(long count) {
    if (count > MAX_COUNT) {
      throw error("the header claims " + count + " items of one kind; the limit is " + MAX_COUNT);
    }
    return (int) count;
  }

  private NlException error(String problem) {
    return tokens.errorAt(lastLine, problem);
  }
}
