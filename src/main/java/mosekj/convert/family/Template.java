package mosekj.convert.family;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mosekj.convert.Conversion;
import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.Journal;
import mosekj.convert.lower.Lowering;
import mosekj.convert.lower.Supplement;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.transform.Stage;
import mosekj.model.Columns;
import mosekj.model.Graph;
import mosekj.model.GraphBuilder;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.model.Objective;
import mosekj.model.Rows;
import mosekj.model.Start;
import mosekj.option.Options;
import mosekj.task.Feature;
import mosekj.task.Task;
import org.jspecify.annotations.Nullable;

/**
 * What the rules make of an outline. That is the task of a small model, which has a variable for
 * each leaf and the outline as its objective or its logical constraint. It is exact for any values
 * of the leaves that have their signs, so it stays exact with a member's leaves put in their place.
 */
record Template(int leaves, Conversion conversion, Journal journal) {
  /** Bounds that a leaf might have. */
  private static final double ORDINARY_REACH = 1000;

  /** Null if the outline has no exact task, or if the rules would make use of a member's bounds. */
  static @Nullable Template of(Outline outline, boolean quadratic, Stage stage) {
    Set<Feature> accepted = new HashSet<>(stage.accepted());
    if (quadratic) {
      accepted.removeAll(Set.of(Feature.QUADRATIC_OBJECTIVE, Feature.QUADRATIC_ROWS));
    }
    Options options = stage.problem().options();
    try {
      Template open = lower(modelOf(outline, Double.POSITIVE_INFINITY), options, accepted);
      boolean fits =
          open.isPlain()
              && (outline.demand() == Outline.Demand.TRUE || !open.task().isDiscrete())
              && open.hasSizeOf(lower(modelOf(outline, ORDINARY_REACH), options, accepted).task());
      return fits ? open : null;
    } catch (ConversionException refusal) {
      return null;
    }
  }

  Task task() {
    return conversion.task();
  }

  private boolean isPlain() {
    return conversion.exactness() == Exactness.EXACT
        && conversion.warnings().isEmpty()
        && !conversion.usesMargin()
        && journal.keepsDuals()
        && task().goal().quadratic().size() == 0
        && task().constraints().quadratic().size() == 0;
  }

  private boolean hasSizeOf(Task other) {
    Task task = task();
    return task.variables().count() == other.variables().count()
        && task.constraints().count() == other.constraints().count()
        && task.cones().count() == other.cones().count()
        && task.disjunctions().count() == other.disjunctions().count();
  }

  private static Template lower(Model model, Options options, Set<Feature> accepted) {
    NormalizedModel normal = new NormalizedModel(model, 0, options, false);
    JournalKeeper keeper = new JournalKeeper();
    Conversion conversion = Lowering.lower(normal, options, accepted, keeper);
    return new Template(
        model.columns().count(), conversion, keeper.journals.get(keeper.journals.size() - 1));
  }

  private static final class JournalKeeper implements Supplement {
    final List<Journal> journals = new ArrayList<>();

    @Override
    public void writeTo(Emitter emitter) {
      journals.add(emitter.journal());
    }
  }

  private static Model modelOf(Outline outline, double reach) {
    GraphBuilder graph = new GraphBuilder();
    List<LeafKind> kinds = new ArrayList<>();
    int root = outline.write(graph, kinds);
    int count = kinds.size();
    Columns columns = new Columns(new double[count], new double[count], new boolean[count]);
    List<String> names = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      columns.lower()[j] = kinds.get(j).lower(reach);
      columns.upper()[j] = kinds.get(j).upper(reach);
      columns.integer()[j] = kinds.get(j) == LeafKind.BINARY;
      names.add("a" + (j + 1));
    }
    int[] none = {};
    double[] empty = {};
    boolean logical = outline.demand() == Outline.Demand.TRUE;
    boolean high = outline.demand() == Outline.Demand.HIGH;
    return new Model(
        columns,
        new Rows(empty, empty, new int[1], none, empty, none, none),
        logical ? new int[] {root} : none,
        List.of(new Objective(high, none, empty, logical ? Graph.NONE : root)),
        graph.build(),
        List.of(),
        Start.NONE,
        new Names(names, List.of(), List.of(), List.of()));
  }
}
