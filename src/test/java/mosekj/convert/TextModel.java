package mosekj.convert;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Objective;
import mosekj.model.Op;
import mosekj.model.Rows;
import mosekj.model.Start;
import mosekj.model.Suffix;

/**
 * Builds a model from statements separated by semicolons.
 *
 * <pre>
 * var x y in 0 inf; int k in -2 3; def d = x + y; min exp(d) + k; row x*y >= 1; range 0 x^2 4;
 * logic or(x <= 1, k == 2); complement x 2*x - y; sos 2 x y z
 * </pre>
 *
 * Functions have the names of {@link Op} in lower case.
 */
public final class TextModel {
  private static final Pattern TOKEN =
      Pattern.compile("\\d+\\.?\\d*(?:[eE]-?\\d+)?|\\w+|[<>=!]=|\\S");
  private static final Map<String, Op> COMPARISONS =
      Map.of("<", Op.LT, "<=", Op.LE, "==", Op.EQ, ">=", Op.GE, ">", Op.GT, "!=", Op.NE);

  private record Row(int node, double lower, double upper, int complement) {}

  private final GraphBuilder graph = new GraphBuilder();
  private final List<String> variables = new ArrayList<>();
  private final DoubleArrayList lower = new DoubleArrayList();
  private final DoubleArrayList upper = new DoubleArrayList();
  private final BitSet integer = new BitSet();
  private final Map<String, Integer> defined = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<Integer, double[]> linearRows = new HashMap<>();
  private final IntArrayList logicals = new IntArrayList();
  private final List<Objective> objectives = new ArrayList<>();
  private final List<Suffix> suffixes = new ArrayList<>();
  private final Deque<String> tokens = new ArrayDeque<>();

  private TextModel() {}

  public static Model parse(String text) {
    TextModel model = new TextModel();
    Matcher matcher = TOKEN.matcher(text + ";");
    while (matcher.find()) {
      model.tokens.add(matcher.group());
    }
    while (!model.tokens.isEmpty()) {
      if (!model.accept(";")) {
        model.statement(model.tokens.pop());
      }
    }
    return model.build();
  }

  private void statement(String keyword) {
    switch (keyword) {
      case "var", "int" -> declare(keyword.equals("int"));
      case "def" -> {
        String name = tokens.pop();
        expect("=");
        defined.put(name, graph.node(Op.DEFINED, comparison()));
      }
      case "min", "max" ->
          objectives.add(
              new Objective(keyword.equals("max"), new int[0], new double[0], comparison()));
      case "row" -> row();
      case "linear" -> linearRow();
      case "range" -> {
        double least = number();
        rows.add(new Row(sum(), least, number(), -1));
      }
      case "complement" -> {
        int variable = variables.indexOf(tokens.pop());
        rows.add(new Row(sum(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, variable));
      }
      case "logic" -> logicals.add(comparison());
      case "sos" -> orderedSet("sosno", "ref", number() == 1 ? 1 : -1);
      case "amplsos" -> orderedSet("sos", "sosref", 17);
      default -> throw new IllegalArgumentException(keyword);
    }
  }

  private void declare(boolean whole) {
    while (!accept("in")) {
      integer.set(variables.size(), whole);
      variables.add(tokens.pop());
    }
    double least = number();
    double greatest = number();
    while (lower.size() < variables.size()) {
      lower.add(least);
      upper.add(greatest);
    }
  }

  private void row() {
    int left = sum();
    Op relation = COMPARISONS.get(tokens.pop());
    rows.add(bounded(graph.node(Op.MINUS, left, sum()), relation, 0));
  }

  /** Coefficients of the first variables, a relation and a number; stored as a .nl file would. */
  private void linearRow() {
    DoubleArrayList weights = new DoubleArrayList();
    while (!COMPARISONS.containsKey(tokens.peek())) {
      weights.add(number());
    }
    linearRows.put(rows.size(), weights.toDoubleArray());
    rows.add(bounded(Graph.NONE, COMPARISONS.get(tokens.pop()), number()));
  }

  private static Row bounded(int node, Op relation, double limit) {
    return new Row(
        node,
        relation == Op.LE ? Double.NEGATIVE_INFINITY : limit,
        relation == Op.GE ? Double.POSITIVE_INFINITY : limit,
        -1);
  }

  private void orderedSet(String numberName, String orderName, int number) {
    double[] numbers = new double[variables.size()];
    double[] order = new double[variables.size()];
    for (int place = 1; !accept(";"); place++) {
      int j = variables.indexOf(tokens.pop());
      numbers[j] = number;
      order[j] = accept(":") ? number() : place;
    }
    suffixes.add(new Suffix(numberName, Suffix.Kind.VARIABLE, false, numbers, ""));
    suffixes.add(new Suffix(orderName, Suffix.Kind.VARIABLE, true, order, ""));
  }

  private int comparison() {
    int left = sum();
    return COMPARISONS.containsKey(tokens.peek())
        ? graph.node(COMPARISONS.get(tokens.pop()), left, sum())
        : left;
  }

  private int sum() {
    int node = product();
    while (tokens.peek().equals("+") || tokens.peek().equals("-")) {
      node = graph.node(tokens.pop().equals("+") ? Op.PLUS : Op.MINUS, node, product());
    }
    return node;
  }

  private int product() {
    int node = power();
    while (tokens.peek().equals("*") || tokens.peek().equals("/")) {
      node = graph.node(tokens.pop().equals("*") ? Op.TIMES : Op.DIVIDE, node, power());
    }
    return node;
  }

  private int power() {
    if (accept("-")) {
      return graph.node(Op.NEGATE, power());
    }
    int base = atom();
    return accept("^") ? graph.node(Op.POWER, base, power()) : base;
  }

  private int atom() {
    String token = tokens.pop();
    if (token.equals("(")) {
      int inner = comparison();
      expect(")");
      return inner;
    }
    if (Character.isDigit(token.charAt(0))) {
      return graph.constant(Double.parseDouble(token));
    }
    if (!accept("(")) {
      return defined.containsKey(token)
          ? defined.get(token)
          : graph.variable(variables.indexOf(token));
    }
    IntArrayList arguments =
        token.equals("call") ? IntArrayList.of(graph.string(tokens.pop())) : new IntArrayList();
    while (!accept(")")) {
      accept(",");
      arguments.add(comparison());
    }
    return graph.node(Op.valueOf(token.toUpperCase(Locale.ROOT)), arguments.toIntArray());
  }

  private double number() {
    int sign = accept("-") ? -1 : 1;
    return sign * (accept("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(tokens.pop()));
  }

  private boolean accept(String token) {
    boolean found = token.equals(tokens.peek());
    if (found) {
      tokens.pop();
    }
    return found;
  }

  private void expect(String token) {
    if (!accept(token)) {
      throw new IllegalArgumentException("expected " + token + " before " + tokens);
    }
  }

  private Model build() {
    boolean[] whole = new boolean[variables.size()];
    integer.stream().forEach(j -> whole[j] = true);
    int[] start = new int[rows.size() + 1];
    IntArrayList column = new IntArrayList();
    DoubleArrayList value = new DoubleArrayList();
    for (int i = 0; i < rows.size(); i++) {
      double[] weights = linearRows.getOrDefault(i, new double[0]);
      IntStream.range(0, weights.length).forEach(column::add);
      value.addElements(value.size(), weights);
      start[i + 1] = column.size();
    }
    return new Model(
        new Columns(lower.toDoubleArray(), upper.toDoubleArray(), whole),
        new Rows(
            rows.stream().mapToDouble(Row::lower).toArray(),
            rows.stream().mapToDouble(Row::upper).toArray(),
            start,
            column.toIntArray(),
            value.toDoubleArray(),
            rows.stream().mapToInt(Row::node).toArray(),
            rows.stream().mapToInt(Row::complement).toArray()),
        logicals.toIntArray(),
        objectives,
        graph.build(),
        suffixes,
        Start.NONE,
        new Names(variables, List.of(), List.of(), List.of()));
  }
}
