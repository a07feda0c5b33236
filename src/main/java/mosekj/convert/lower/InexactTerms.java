package mosekj.convert.lower;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.Conversion;
import mosekj.convert.ConversionException;
import mosekj.convert.ConvertOptions;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagPrinter;
import mosekj.convert.dag.NodeKind;
import mosekj.convert.emit.BoundAdvice;
import mosekj.convert.emit.ColumnList;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.Policy;
import mosekj.convert.factorable.FactorableTask;
import mosekj.convert.factorable.NonconvexTerm;
import mosekj.convert.factorable.ProductTerm;
import mosekj.convert.relax.FinePartition;
import mosekj.convert.scalar.Interval;
import mosekj.option.Option;
import mosekj.option.Options;
import mosekj.task.Variables;

/** The terms that a lowering left out of its task, and what to tell the user about them. */
public final class InexactTerms implements FinePartition.TermSource {
  private final FactorableTask factorable;
  private final Int2IntMap nodeOfColumn;
  private final ColumnList.Helpers helpers;
  private final DagPrinter printer;
  private final Dag dag;
  private final Policy policy;

  InexactTerms(
      FactorableTask factorable,
      Int2IntMap nodeOfColumn,
      ColumnList.Helpers helpers,
      DagPrinter printer,
      Policy policy) {
    this.factorable = factorable;
    this.nodeOfColumn = nodeOfColumn;
    this.helpers = helpers;
    this.printer = printer;
    this.dag = printer.dag();
    this.policy = policy;
  }

  public FactorableTask factorable() {
    return factorable;
  }

  /** Which of the user's variables to bound, so that no term lacks a bound. */
  public String adviceOnBounds(Variables bounds) {
    IntArrayList roots = new IntArrayList();
    for (NonconvexTerm term : factorable.terms()) {
      if (FactorableTask.lacksBounds(bounds, term)) {
        addRoots(term, bounds, roots);
      }
    }
    return advice(bounds).on(roots.toIntArray());
  }

  private void addRoots(NonconvexTerm term, Variables bounds, IntArrayList roots) {
    roots.add(nodeOfColumn.get(term.result()));
    for (int column : term.arguments()) {
      if (!FactorableTask.range(bounds, column).isBounded()) {
        roots.add(nodeOfColumn.get(column));
      }
    }
  }

  private BoundAdvice advice(Variables bounds) {
    Int2IntMap columnOfNode = new Int2IntOpenHashMap();
    for (Int2IntMap.Entry entry : nodeOfColumn.int2IntEntrySet()) {
      int node = entry.getIntValue();
      columnOfNode.put(node, entry.getIntKey());
      if (dag.kind(node) == NodeKind.HELD || dag.kind(node) == NodeKind.ALIAS) {
        columnOfNode.put(dag.argument(node), entry.getIntKey());
      }
    }
    return new BoundAdvice(
        printer,
        node ->
            node < dag.variables() || columnOfNode.containsKey(node)
                ? FactorableTask.range(bounds, columnOfNode.getOrDefault(node, node))
                : dag.range(node));
  }

  /**
   * One task for the whole model, with each term enclosed within cvt:plapprox:reltol.
   *
   * @param exact the lowering that left these terms out
   */
  public Conversion withinTolerance(Conversion exact) {
    Variables known = factorable.bounds();
    for (NonconvexTerm term : factorable.terms()) {
      if (term instanceof ProductTerm && !policy.isSet(ConvertOptions.APPROXIMATION_DOMAIN)) {
        requireBoundedFactors(term);
      }
    }
    Variables boxed =
        factorable.withStandIns(known, policy.get(ConvertOptions.APPROXIMATION_DOMAIN));
    FinePartition fine =
        new FinePartition(
            factorable, boxed, policy.get(ConvertOptions.APPROXIMATION_TOLERANCE), this);
    return new RelaxedConversion(exact, fine.relaxation(), factorable.lacksBounds(known));
  }

  /** At the default of cvt:plapprox:domain, a product would be too coarse to be of use. */
  private void requireBoundedFactors(NonconvexTerm term) {
    for (int column : term.arguments()) {
      Interval range = FactorableTask.range(factorable.bounds(), column);
      if (!range.isBounded()) {
        boolean allCones = policy.recognisesEveryCone();
        throw refusal(
            term,
            (allCones ? "is not convex as it is used" : "must be made piecewise-linear")
                + ", and its linear pieces need finite bounds. "
                + adviceOnBounds(factorable.bounds())
                + ", or set cvt:plapprox:domain"
                + (allCones
                    ? ""
                    : ". If the model is convex, allow cones instead: tech:engine=auto, and the acc: and cvt: defaults"));
      }
    }
  }

  private String remedy(NonconvexTerm term, FinePartition.Obstacle obstacle) {
    IntArrayList roots = new IntArrayList();
    addRoots(term, factorable.bounds(), roots);
    // One term that is too long at the usual tolerance would still be so at any sensible one.
    Option<Double> tolerance = ConvertOptions.APPROXIMATION_TOLERANCE;
    boolean coarserHelps =
        obstacle == FinePartition.Obstacle.COLUMNS
            || (obstacle != FinePartition.Obstacle.SIZE
                && policy.get(tolerance) < Options.DEFAULTS.get(tolerance));
    return advice(factorable.bounds()).on(roots.toIntArray())
        + (obstacle == FinePartition.Obstacle.COLUMNS ? ", and of others like it" : "")
        + (coarserHelps ? ", or raise cvt:plapprox:reltol" : "");
  }

  @Override
  public boolean isQuotient(NonconvexTerm term) {
    return term instanceof ProductTerm product
        && dag.kind(nodeOfColumn.get(product.result())) == NodeKind.HELD
        && dag.kind(nodeOfColumn.get(product.left())) == NodeKind.ALIAS;
  }

  @Override
  public ConversionException refusal(NonconvexTerm term, FinePartition.Obstacle obstacle) {
    return refusal(term, obstacle.text() + ". " + remedy(term, obstacle));
  }

  private ConversionException refusal(NonconvexTerm term, String reason) {
    int node = nodeOfColumn.get(isQuotient(term) ? term.arguments()[0] : term.result());
    boolean wrapped = dag.kind(node) == NodeKind.HELD || dag.kind(node) == NodeKind.ALIAS;
    return Journal.refusal(
        helpers.origins().get(term.result() - helpers.given()).phrase(printer.names()),
        printer.print(wrapped ? dag.argument(node) : node) + " " + reason);
  }
}
