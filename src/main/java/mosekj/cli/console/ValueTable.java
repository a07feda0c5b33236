package mosekj.cli.console;

import java.util.AbstractList;
import java.util.function.IntFunction;

/** The lines of a table of names and exact values, made as they are printed; none if no values. */
public final class ValueTable extends AbstractList<String> {
  private static final int LINES_ABOVE = 2;
  private static final double LARGEST_PLAIN_INTEGER = 1e15;

  private final String nameHeading;
  private final String valueHeading;
  private final IntFunction<String> names;
  private final double[] values;
  private final int width;

  public ValueTable(
      String nameHeading, String valueHeading, IntFunction<String> names, double[] values) {
    this.nameHeading = nameHeading;
    this.valueHeading = valueHeading;
    this.names = names;
    this.values = values;
    int widest = nameHeading.length();
    for (int i = 0; i < values.length; i++) {
      widest = Math.max(widest, names.apply(i).length());
    }
    width = widest + 2;
  }

  @Override
  public int size() {
    return values.length == 0 ? 0 : LINES_ABOVE + values.length;
  }

  @Override
  public String get(int line) {
    return switch (line) {
      case 0 -> "";
      case 1 -> row(nameHeading, valueHeading);
      default -> row(names.apply(line - LINES_ABOVE), number(values[line - LINES_ABOVE]));
    };
  }

  private String row(String name, String value) {
    return name + " ".repeat(width - name.length()) + value;
  }

  private static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN_INTEGER
        ? Long.toString((long) value)
        : Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }
}
