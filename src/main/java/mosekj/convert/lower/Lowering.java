package mosekj.convert.lower;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import mosekj.convert.Conversion;
import mosekj.convert.ConversionException;
import mosekj.convert.ConvertOptions;
import mosekj.convert.Origin;
import mosekj.convert.analysis.Side;
import mosekj.convert.conic.ConicLowering;
import mosekj.convert.conic.ConvexSet;
import mosekj.convert.conic.Curvature;
import mosekj.convert.conic.SetRules;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.DagPrinter;
import mosekj.convert.dag.Terms;
import mosekj.convert.emit.ConeWriter;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.Journal;
import mosekj.convert.emit.LinearRowForms;
import mosekj.convert.emit.Origins;
import mosekj.convert.emit.Policy;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.logic.Clauses;
import mosekj.convert.logic.OrderedSets;
import mosekj.convert.logic.UnaryEncodings;
import mosekj.convert.logic.ZeroProducts;
import mosekj.convert.normalize.ModelDirections;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.piecewise.TermRecorder;
import mosekj.convert.scalar.Interval;
import mosekj.convert.scalar.Reals;
import mosekj.option.Options;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Feature;
import mosekj.task.Task;
import org.jspecify.annotations.Nullable;

/** One pass from a model in normal form to a task. */
public final class Lowering {
  /** A sample has about so many rows, and is taken only from many times as many. */
  private static final int SAMPLE = 32;

  private static final int LEAST_STRIDE = 8;

  private final NormalizedModel normal;
  private final Dag dag;
  private final TaskBuilder task;
  private final DagPrinter printer;
  private final Journal journal;
  private final Emitter emitter;
  private final Curvature curvature;
  private final SetRules sets;
  private final ConeWriter cones;
  private final Clauses clauses;
  private final ZeroProducts zeroProducts;
  private final NodeLowering lowering;

  /** For each user's row that a set rule replaced, the node that divides its dual. */
  private final Map<Integer, Integer> slopes = new TreeMap<>();

  /** Lowers to a task that holds only what the options and the engine admit. */
  public static Conversion lower(NormalizedModel model, Options options, Set<Feature> accepted) {
    return lower(model, options, accepted, Supplement.NONE);
  }

  /** The same, with further parts in the task. */
  public static Conversion lower(
      NormalizedModel model, Options options, Set<Feature> accepted, Supplement more) {
    Lowering first = new Lowering(model, new Policy(options, accepted));
    Reformulation conversion = first.run(more);
    if (conversion.inexactTerms() != null && first.lowering.expandedWideProduct()) {
      // The task is inexact anyway, and digits would make each of its relaxations large and weak.
      first = new Lowering(model, new Policy(options, accepted));
      first.lowering.relaxWideProducts();
      conversion = first.run(more);
    }
    Set<Feature> quadratics = Set.of(Feature.QUADRATIC_OBJECTIVE, Feature.QUADRATIC_ROWS);
    if (conversion.inexactTerms() != null
        && !accepted.contains(Feature.DISCRETE_QUADRATIC)
        && !Collections.disjoint(conversion.task().features(), quadratics)) {
      // The pieces of a relaxation will bring binaries.
      Set<Feature> others = new HashSet<>(accepted);
      others.removeAll(quadratics);
      return lower(model, options, others, more);
    }
    // No engine takes cones beside quadratics, so one that fits no cone makes quadratics of all.
    boolean mixed =
        options.get(ConvertOptions.CONES_AS_QUADRATICS) == 1
            && first.emitter.quadratics().hasNonconvex()
            && hasOnlySecondOrderCones(conversion.task().cones());
    Options quadratic = options.with(ConvertOptions.CONES_AS_QUADRATICS, 2);
    return mixed ? new Lowering(model, new Policy(quadratic, accepted)).run(more) : conversion;
  }

  /**
   * Adds a model to a task that has been begun, in one pass. So an inexact result is not the best
   * that {@link #lower} would give.
   */
  public static Conversion complete(
      TaskBuilder begun,
      NormalizedModel model,
      Options options,
      Set<Feature> accepted,
      Supplement more) {
    return new Lowering(model, new Policy(options, accepted), begun).run(more);
  }

  /** Whether a few rows, spread over a large model, already have a term with no exact form. */
  public static boolean hasInexactSample(
      NormalizedModel model, Options options, Set<Feature> accepted) {
    IntArrayList nonlinear = new IntArrayList();
    for (int row = 0; row < model.body.length; row++) {
      if (model.body[row] != NormalizedModel.LINEAR) {
        nonlinear.add(row);
      }
    }
    int stride = nonlinear.size() / SAMPLE;
    if (stride < LEAST_STRIDE) {
      return false;
    }
    Lowering sample = new Lowering(model, new Policy(options, accepted));
    try {
      for (int k = 0; k < nonlinear.size(); k += stride) {
        int row = nonlinear.getInt(k);
        sample.writeRow(row, model.bounds(row));
      }
      sample.lowering.drain();
    } catch (ConversionException refusal) {
      // The lowering of the whole model names the first refused row.
      return false;
    }
    return !sample.lowering.recorder().isEmpty();
  }

  private static boolean hasOnlySecondOrderCones(Cones cones) {
    for (ConeKind kind : cones.kind()) {
      if (kind != ConeKind.QUADRATIC && kind != ConeKind.ROTATED) {
        return false;
      }
    }
    return cones.count() > 0;
  }

  private Lowering(NormalizedModel normal, Policy policy) {
    this(normal, policy, new TaskBuilder(normal.model, normal.model.columns()));
  }

  private Lowering(NormalizedModel normal, Policy policy, TaskBuilder task) {
    this.normal = normal;
    this.task = task;
    dag = normal.dag;
    printer = new DagPrinter(dag, normal.model.names());
    journal = new Journal(printer, task);
    emitter = new Emitter(normal.algebra, policy, task, journal);

    curvature = new Curvature(emitter);
    sets = new SetRules(emitter, curvature);
    cones = new ConeWriter(task, policy, emitter.quadratics());
    UnaryEncodings unary =
        new UnaryEncodings(emitter, normal.logic, () -> ModelDirections.of(normal));
    clauses = new Clauses(emitter, normal.logic, sets, unary);
    zeroProducts = new ZeroProducts(emitter, normal.logic, clauses);
    ConicLowering conic = new ConicLowering(emitter, curvature, cones);
    emitter.rewriteSumsBy(conic);
    lowering = new NodeLowering(emitter, normal.logic, conic, curvature, clauses, unary);
  }

  private Reformulation run(Supplement more) {
    task.setOrigin(Origins.pack(Origin.Kind.OBJECTIVE, Math.max(0, normal.objectiveIndex)));
    Side pushed = normal.maximize ? Side.BELOW : Side.ABOVE;
    emitter.setObjective(
        lowering.gathered(normal.objective, pushed), normal.maximize, more.objectiveSquares());
    clauses.require(normal.objectiveDomain);
    for (int row = 0; row < normal.body.length; row++) {
      if (normal.body[row] != NormalizedModel.LINEAR) {
        task.setOrigin(Origins.pack(Origin.Kind.ROW, row));
        Interval bounds = normal.bounds(row);
        writeRow(row, bounds);
        if (Double.isFinite(bounds.lower()) || Double.isFinite(bounds.upper())) {
          clauses.require(normal.domain[row]);
        }
        clauses.require(normal.complementarity(row));
      }
    }
    for (int i = 0; i < normal.logicals.length; i++) {
      task.setOrigin(Origins.pack(Origin.Kind.LOGICAL, i));
      clauses.require(normal.logicals[i]);
    }
    for (OrderedSets.OrderedSet set : normal.sets) {
      OrderedSets.require(set, emitter, clauses);
    }
    lowering.drain();
    more.writeTo(emitter);
    emitter.quadratics().finish(cones);
    List<LinearRowForms.Share> shares =
        LinearRowForms.apply(task, emitter.policy(), normal.body.length);

    Task built = task.build(normal.maximize);
    TermRecorder recorder = lowering.recorder();
    InexactTerms inexact =
        recorder.isEmpty()
            ? null
            : new InexactTerms(
                recorder.beside(built),
                recorder.nodes(),
                task.columns().helpers(),
                printer,
                emitter.policy());
    return new Reformulation(normal, task, built, inexact, journal, slopes, shares);
  }

  private void writeRow(int row, Interval given) {
    int body = normal.body[row];
    if (dag.isAffine(body)) {
      emitter.setRow(row, body, given);
      return;
    }
    if (zeroProducts.write(row, body, given)) {
      return;
    }

    Interval bounds = withoutIdleSide(body, given);
    Side side = Emitter.sideOf(bounds);
    double limit = side == Side.BELOW ? bounds.lower() : bounds.upper();
    int sign = side == Side.BELOW ? -1 : 1;
    ConvexSet set =
        Double.isFinite(limit) && (side != Side.BOTH || bounds.width() == 0)
            ? convexSet(body, side, limit)
            : null;
    if (set == null) {
      boolean free = Double.isInfinite(bounds.lower()) && Double.isInfinite(bounds.upper());
      emitter.setRow(row, free ? body : lowering.gathered(body, side), bounds);
      return;
    }
    journal.recognised(body, "a convex set");
    slopes.put(row, set.slope());
    emitter.setRow(
        row,
        normal.algebra.scale(sign, set.body()),
        new Interval(bounds.lower() - limit, bounds.upper() - limit));
    for (int extra : set.extras()) {
      emitter.requireNonpositive(extra);
    }
  }

  private @Nullable ConvexSet convexSet(int body, Side side, double limit) {
    boolean convex = isConvex(body, side);
    if (convex && new Terms(dag, body).count() > 1) {
      return null;
    }
    int sign = side == Side.BELOW ? -1 : 1;
    int excess = normal.algebra.sum().add(sign, body).add(-sign * limit).build();
    if (side == Side.BOTH) {
      return sets.rewriteEquality(excess);
    }
    ConvexSet better = sets.improve(excess);
    return better != null || convex ? better : sets.rewrite(excess);
  }

  private boolean isConvex(int body, Side side) {
    return side != Side.BOTH && curvature.isConvex(body, side);
  }

  /** Drops a bound that is not convex and that the body cannot pass, as the 0 in 0 ≤ x² ≤ 4. */
  private Interval withoutIdleSide(int body, Interval bounds) {
    boolean mayDropAll = !dag.isPartial(body);
    if (emitter.policy().insistsOnQuadratic(bounds)) {
      return bounds;
    }
    double lower = bounds.lower();
    double upper = bounds.upper();
    if (Double.isFinite(lower)
        && dag.lower(body) >= lower
        && (mayDropAll || Double.isFinite(upper))
        && !isConvex(body, Side.BELOW)) {
      lower = -Reals.INFINITY;
    }
    if (Double.isFinite(upper)
        && dag.upper(body) <= upper
        && (mayDropAll || Double.isFinite(lower))
        && !isConvex(body, Side.ABOVE)) {
      upper = Reals.INFINITY;
    }
    return new Interval(lower, upper);
  }
}
