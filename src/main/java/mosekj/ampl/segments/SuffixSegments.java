package mosekj.ampl.segments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mosekj.ampl.NlHeader;
import mosekj.ampl.tokens.Tokens;
import mosekj.model.Start;
import mosekj.model.Suffix;
import mosekj.text.PlainText;

/** The S, x and d segments: suffixes and start values. */
final class SuffixSegments {
  private static final int REAL_SUFFIX = 4;

  /** Suffixes are stored dense; a file may ask for this many values for each of its bytes. */
  private static final int VALUES_PER_BYTE = 8;

  private final NlHeader header;
  private final Tokens tokens;
  private final List<Suffix> suffixes = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private double[] primal = new double[0];
  private double[] dual = new double[0];
  private long spareValues;

  SuffixSegments(NlHeader header, Tokens tokens) {
    this.header = header;
    this.tokens = tokens;
    spareValues = (1 << 22) + VALUES_PER_BYTE * tokens.source.length();
  }

  void readSuffix() {
    int code = tokens.index(16, "suffix kind");
    int count = tokens.count();
    String name = PlainText.line(tokens.name());
    Suffix.Kind kind = Suffix.Kind.values()[code & 3];
    once("S" + (code & 3) + " " + name);
    spareValues -= itemCount(kind);
    if (spareValues < 0) {
      throw tokens.error("there are too many suffixes for a file of this size");
    }
    tokens.endLine();
    boolean real = (code & REAL_SUFFIX) != 0;
    double[] values = new double[itemCount(kind)];
    for (int k = 0; k < count; k++) {
      values[tokens.index(values.length, "suffix")] = suffixValue(real);
      tokens.endLine();
    }
    suffixes.add(new Suffix(name, kind, real, values, ""));
  }

  void readPrimal() {
    once("x");
    primal = readStart(header.variables(), "variable");
  }

  void readDual() {
    once("d");
    dual = readStart(header.rows(), "constraint");
  }

  List<Suffix> suffixes() {
    return List.copyOf(suffixes);
  }

  Start start() {
    return new Start(primal, dual);
  }

  private void once(String segment) {
    if (!seen.add(segment)) {
      throw tokens.error("segment " + segment + " is repeated");
    }
  }

  /** In text, Pyomo writes the value of an integer suffix as it was given, also as "1.0". */
  private double suffixValue(boolean real) {
    return real || !header.format().binary() ? tokens.real() : (double) tokens.integer();
  }

  private int itemCount(Suffix.Kind kind) {
    return switch (kind) {
      case VARIABLE -> header.variables();
      case CONSTRAINT -> header.rows() + header.logicals();
      case OBJECTIVE -> header.objectives();
      case PROBLEM -> 1;
    };
  }

  private double[] readStart(int size, String kind) {
    int count = tokens.count();
    tokens.endLine();
    double[] values = new double[count == 0 ? 0 : size];
    Arrays.fill(values, Double.NaN);
    for (int k = 0; k < count; k++) {
      int index = tokens.index(size, kind);
      double value = tokens.real();
      values[index] = Double.isInfinite(value) ? Double.NaN : value;
      tokens.endLine();
    }
    return values;
  }
}
