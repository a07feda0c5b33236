package mosekj.convert.piecewise;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.ConvertOptions;
import mosekj.convert.analysis.Directions;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Dag;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.Journal;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.convert.scalar.Univariate;
import mosekj.model.Op;

/** Replaces a function of one argument by chords, within cvt:plapprox:reltol and domain. */
public final class FunctionApproximation {
  private final Emitter emitter;
  private final Dag dag;
  private final Journal journal;
  private final double limit;
  private final double tolerance;

  public FunctionApproximation(Emitter emitter) {
    this.emitter = emitter;
    dag = emitter.algebra().dag();
    journal = emitter.journal();
    limit = emitter.policy().get(ConvertOptions.APPROXIMATION_DOMAIN);
    tolerance = emitter.policy().get(ConvertOptions.APPROXIMATION_TOLERANCE);
  }

  public void tie(int node, Univariate function, Side side) {
    int argument = dag.argument(node);
    Interval range = dag.range(argument);
    int t = emitter.auxiliaries().column(node);
    if (dag.isUndefined(node)) {
      emitter.task().addAtLeast(new Affine(), 1);
      journal.warn(
          "undefined", journal.print(node) + " is undefined everywhere within the bounds.");
      return;
    }
    if (range.width() == 0) {
      emitter.task().addEqual(Affine.of(t), function.apply(range.lower()));
      emitter.requireZero(emitter.algebra().shift(argument, -range.lower()));
      journal.loseDuals();
      return;
    }
    List<Interval> branches = branches(node, function, range);
    Interval covered = branches.get(0).hull(branches.get(branches.size() - 1));
    double longest =
        function.op() == Op.SIN || function.op() == Op.COS ? Math.PI / 2 : Reals.INFINITY;
    Segments segments =
        new Breakpoints(function::apply, tolerance, function.range(covered).magnitude(), longest)
            .place(branches);
    if (segments == null) {
      throw journal.refusal(
          journal.print(node)
              + " would need more than the limit of "
              + Breakpoints.MOST_SEGMENTS
              + " linear pieces on "
              + covered.text()
              + ". "
              + journal.askForBounds(argument)
              + ", or raise cvt:plapprox:reltol");
    }
    boolean whole = branches.size() == 1 && covered.contains(range);
    Side argumentSide = whole ? Directions.argumentSide(dag, node, 0, side) : Side.BOTH;
    segments.tie(emitter, t, emitter.affine(argument, argumentSide), side);
    boolean cut = !covered.contains(range.meet(function.domain()));
    journal.approximated(
        node, segments.description() + (cut ? ", cut to cvt:plapprox:domain" : ""));
  }

  /** Where argument and value are within the limit: one interval, or one on each side of a pole. */
  private List<Interval> branches(int node, Univariate function, Interval range) {
    Interval usable = range.meet(function.domain()).meet(new Interval(-limit, limit));
    if (function.op() == Op.PRECISION) {
      throw journal.refusal(
          journal.print(node)
              + " is a staircase with no fixed step. Use round, or make its argument a bounded integer");
    }
    if (!usable.isBounded() || (function.op() == Op.TAN && function.hasPoleIn(usable))) {
      throw journal.refusal(
          journal.print(node)
              + " has a pole or no end on "
              + usable.text()
              + ". "
              + journal.askForBounds(dag.argument(node)));
    }
    List<Interval> parts = List.of(usable);
    if (function.hasPoleIn(new Interval(0, 0))) {
      parts =
          List.of(
              usable.meet(new Interval(-limit, -1 / limit)),
              usable.meet(new Interval(1 / limit, limit)));
    }
    List<Interval> branches = new ArrayList<>();
    for (Interval part : parts) {
      double inner = part.isEmpty() ? Double.NaN : smallestOn(function, part);
      if (Math.abs(function.apply(inner)) <= limit && part.width() > 0) {
        branches.add(
            new Interval(edge(function, inner, part.lower()), edge(function, inner, part.upper())));
      }
    }
    if (branches.isEmpty()) {
      throw journal.refusal(
          journal.print(node)
              + " or its argument lies wholly beyond cvt:plapprox:domain="
              + Reals.text(limit)
              + ". Raise that, or rescale the model");
    }
    return branches;
  }

  /** Each function is smallest in size at an end, or near 0 or 1. */
  private static double smallestOn(Univariate function, Interval part) {
    double best = Math.max(part.lower(), Math.min(part.upper(), 0));
    for (double x :
        new double[] {
          part.lower(), part.upper(), Math.max(part.lower(), Math.min(part.upper(), 1))
        }) {
      best = Math.abs(function.apply(x)) < Math.abs(function.apply(best)) ? x : best;
    }
    return best;
  }

  /** The point nearest to the outer one at which the value is still within the limit. */
  private double edge(Univariate function, double inner, double outer) {
    if (Math.abs(function.apply(outer)) <= limit) {
      return outer;
    }
    double good = inner;
    double bad = outer;
    while (Math.abs(bad - good) > 1e-7 * Math.abs(bad) + 1e-12) {
      double middle = (good + bad) / 2;
      if (Math.abs(function.apply(middle)) <= limit) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }
}
