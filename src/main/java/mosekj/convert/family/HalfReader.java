package mosekj.convert.family;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.TermList;
import mosekj.model.Graph;
import mosekj.model.Model;
import mosekj.model.Op;
import mosekj.model.Rows;

/** Reads the first or the second half of each list of a model, for a {@link Reading}. */
final class HalfReader implements Runnable {
  /** One square alone may be two linear bounds, which the rules know. */
  private static final int LEAST_SQUARES_IN_ROW = 2;

  final Leaves leaves = new Leaves();
  final Members members = new Members(leaves);
  final MemberSums rows = new MemberSums();
  final MemberSums rowSquares = new MemberSums();
  final MemberSums objective = new MemberSums();

  private final Model model;
  private final Degrees degrees;
  private final boolean readsSquares;

  /** Both halves write here, each in its own places. */
  private final int[] logicals;

  private final SumSplitter splitter;
  private final OutlineReader reader;
  private final SquareReader squares;
  private final TermList addends = new TermList();
  private boolean isFirst;
  private TermList costs = addends;
  private boolean minimizes;

  /** The sizes before the list that is being read. */
  private int leavesBefore;

  private int membersBefore;

  HalfReader(Model model, Degrees degrees, boolean readsSquares, int[] logicals) {
    this.model = model;
    this.degrees = degrees;
    this.readsSquares = readsSquares;
    this.logicals = logicals;
    splitter = new SumSplitter(model.graph(), degrees, leaves);
    reader = new OutlineReader(model.graph(), model.columns(), degrees, leaves, splitter);
    squares = new SquareReader(model.graph(), model.columns(), degrees, leaves, splitter);
  }

  /** Lists the objective's nonlinear terms, if it can be read, and returns the leaf of the rest. */
  int split(int root, TermList terms) {
    boolean readable = mayCopy(root, Degrees.HIGHER) || mayCopy(root, Degrees.QUADRATIC);
    if (readable && !splitter.split(root, 1, false, terms)) {
      terms.size = 0;
    }
    return leaves.close();
  }

  void assign(boolean first, TermList objectiveTerms, boolean low) {
    isFirst = first;
    costs = objectiveTerms;
    minimizes = low;
  }

  @Override
  public void run() {
    readRows();
    readLogicals();
    readCosts();
  }

  /** Takes over what the second half has read. */
  void append(HalfReader second) {
    int leafOffset = leaves.append(second.leaves);
    int memberOffset = members.append(second.members, leafOffset);
    rows.append(second.rows, memberOffset, leafOffset);
    objective.append(second.objective, memberOffset, leafOffset);
    rowSquares.append(second.rowSquares, leafOffset, leafOffset);
    for (int i = second.from(logicals.length); i < logicals.length; i++) {
      logicals[i] += logicals[i] == Members.NONE ? 0 : memberOffset;
    }
  }

  /** Adds one sum, if the objective's quadratic terms are many, and all convex squares. */
  void readCostSquares(MemberSums sums, int owner) {
    boolean allSquares = readsSquares;
    squares.begin(minimizes);
    for (int k = 0; k < costs.size && allSquares; k++) {
      int node = costs.node[k];
      allSquares = degrees.of(node) == Degrees.HIGHER || squares.add(node, costs.weight[k]);
    }
    if (allSquares && squares.squares() >= Family.LEAST_MEMBERS) {
      squares.addTo(sums, owner);
    }
  }

  private int from(int items) {
    return isFirst ? 0 : items / 2;
  }

  private int to(int items) {
    return isFirst ? items / 2 : items;
  }

  private void readRows() {
    int[] roots = model.rows().expression();
    IntArrayList nonlinear = new IntArrayList();
    for (int i = 0; i < roots.length; i++) {
      if (roots[i] != Graph.NONE && !degrees.isAffine(roots[i])) {
        nonlinear.add(i);
      }
    }
    int[] before = termsBefore(nonlinear, roots);
    int count = before[nonlinear.size()];
    int due = beginList(count);
    for (int k = 0, end = to(count); before[k] < end; k++) {
      if (before[k] < from(count)) {
        continue;
      }
      if (due >= 0 && before[k] >= due) {
        due = -1;
        double factor = forecast(before[k], count);
        rows.reserve(factor);
        rowSquares.reserve(factor);
      }
      int row = nonlinear.getInt(k);
      readRow(row, roots[row]);
    }
  }

  /** Rows are shared out by their terms, since one may have as many as all the others. */
  private int[] termsBefore(IntArrayList nonlinear, int[] roots) {
    Graph graph = model.graph();
    int[] before = new int[nonlinear.size() + 1];
    for (int k = 0; k < nonlinear.size(); k++) {
      int root = roots[nonlinear.getInt(k)];
      boolean isCounted = graph.op(root) == Op.SUM && degrees.mayCopyRoot(root);
      before[k + 1] = before[k] + (isCounted ? Math.max(1, graph.argumentCount(root)) : 1);
    }
    return before;
  }

  private void readRow(int i, int root) {
    Rows all = model.rows();
    boolean low = Double.isFinite(all.upper()[i]);
    if (low == Double.isFinite(all.lower()[i]) || all.complement()[i] >= 0) {
      return;
    }
    if (mayCopy(root, Degrees.HIGHER)) {
      readMembers(i, root, low);
    } else if (readsSquares && mayCopy(root, Degrees.QUADRATIC)) {
      squares.begin(low);
      if (squares.add(root, 1) && squares.squares() >= LEAST_SQUARES_IN_ROW) {
        squares.addTo(rowSquares, i);
      }
    }
  }

  private void readMembers(int row, int root, boolean low) {
    addends.size = 0;
    boolean whole = splitter.split(root, 1, true, addends);
    int affine = leaves.close();
    for (int k = 0; k < addends.size && whole; k++) {
      whole = readTerm(addends.node[k], addends.weight[k], low, rows.terms);
    }
    if (whole) {
      rows.close(row, affine);
    } else {
      rows.abandon();
    }
  }

  /** Adds a term's member and weight to the list, and returns whether it has one. */
  private boolean readTerm(int node, double coefficient, boolean low, TermList terms) {
    int first = leaves.count();
    double weight = reader.readTerm(node, coefficient, low);
    boolean quadratic = degrees.of(node) == Degrees.QUADRATIC;
    int member = weight == 0 ? Members.NONE : members.add(reader.outline(), first, quadratic);
    terms.add(member, weight);
    return member != Members.NONE;
  }

  private void readLogicals() {
    int count = logicals.length;
    int due = beginList(count);
    for (int i = from(count), end = to(count); i < end; i++) {
      if (i == due) {
        forecast(i, count);
      }
      int root = model.logicals()[i];
      int first = leaves.count();
      logicals[i] =
          mayCopy(root, Degrees.HIGHER) && reader.readCondition(root)
              ? members.add(reader.outline(), first, false)
              : Members.NONE;
    }
  }

  private void readCosts() {
    int count = costs.size;
    int due = beginList(count);
    objective.terms.reserve(count - from(count));
    for (int k = from(count), end = to(count); k < end; k++) {
      if (k == due) {
        forecast(k, count);
      }
      if (degrees.of(costs.node[k]) == Degrees.HIGHER) {
        readTerm(costs.node[k], costs.weight[k], minimizes, objective.terms);
      } else {
        objective.terms.add(Members.NONE, 0);
      }
    }
  }

  private boolean mayCopy(int root, byte degree) {
    return root != Graph.NONE && degrees.of(root) == degree && degrees.mayCopyRoot(root);
  }

  /** Returns at which item of the list {@link #forecast} is due; -1 for none. */
  private int beginList(int items) {
    leavesBefore = leaves.count();
    membersBefore = members.count();
    int sample = Forecast.sample(items);
    return sample < 0 ? sample : from(items) + sample;
  }

  /** The first half also makes room for the second. */
  private double forecast(int next, int items) {
    double factor = Forecast.factor(next - from(items), items - from(items));
    leaves.reserve(leavesBefore, factor);
    members.reserve(Forecast.capacity(membersBefore, members.count(), factor));
    return factor;
  }
}
