package mosekj.convert.logic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mosekj.convert.ConversionException;
import mosekj.convert.ConvertOptions;
import mosekj.convert.Origin;
import mosekj.convert.emit.Affine;
import mosekj.convert.emit.Emitter;
import mosekj.convert.emit.Origins;
import mosekj.convert.emit.TaskBuilder;
import mosekj.convert.scalar.Interval;
import mosekj.model.Model;
import mosekj.model.Suffix;
import mosekj.option.Options;

/**
 * Special ordered sets. One binary picks the member (type 1) or the two neighbours (type 2) that
 * may be nonzero, so members need not be nonnegative, bounded, or sum to 1.
 */
public final class OrderedSets {
  /** In AMPL's .sos, marks an auxiliary variable that is not a member. */
  private static final int AUXILIARY_BIT = 2;

  private static final double LARGEST_LINEAR_BOUND = 1e7;

  private OrderedSets() {}

  /** The members of one set, in order; at most a window of neighbours may be nonzero. */
  public record OrderedSet(int window, int[] members, boolean unordered) {}

  /** The sets that the suffixes declare and the options admit. */
  public static List<OrderedSet> of(Model model, Options options) {
    List<OrderedSet> sets = new ArrayList<>();
    if (options.get(ConvertOptions.SOS)) {
      read(model, "sosno", "ref", sets);
    }
    if (options.get(ConvertOptions.PIECEWISE_SOS)) {
      read(model, "sos", "sosref", sets);
    }
    return sets;
  }

  private static void read(
      Model model, String numberName, String orderName, List<OrderedSet> sets) {
    Suffix numbers = model.suffix(Suffix.Kind.VARIABLE, numberName);
    if (numbers == null) {
      return;
    }
    boolean declared = numberName.equals("sosno");
    Map<Double, IntArrayList> groups = new TreeMap<>();
    for (int j = 0; j < model.columns().count(); j++) {
      double number = numbers.values()[j];
      if (number != 0 && (declared || ((int) number & AUXILIARY_BIT) == 0)) {
        groups.computeIfAbsent(number, unused -> new IntArrayList()).add(j);
      }
    }
    Suffix order = model.suffix(Suffix.Kind.VARIABLE, orderName);
    for (Map.Entry<Double, IntArrayList> group : groups.entrySet()) {
      int window = declared && group.getKey() > 0 ? 1 : 2;
      int[] members = group.getValue().toIntArray();
      if (members.length > window) {
        if (window == 2 && order != null) {
          sort(model, members, order);
        }
        sets.add(new OrderedSet(window, members, window == 2 && order == null));
      }
    }
  }

  private static void sort(Model model, int[] members, Suffix order) {
    double[] weight = order.values();
    IntArrays.mergeSort(members, (a, b) -> Double.compare(weight[a], weight[b]));
    for (int k = 1; k < members.length; k++) {
      if (weight[members[k - 1]] == weight[members[k]]) {
        throw new ConversionException(
            "cannot convert an SOS2 set: "
                + model.names().variable(members[k - 1])
                + " and "
                + model.names().variable(members[k])
                + " have the same ."
                + order.name()
                + ", which leaves their order open. Give each member its own value.");
      }
    }
  }

  public static void require(OrderedSet set, Emitter emitter, Clauses clauses) {
    TaskBuilder task = emitter.task();
    int[] members = set.members();
    task.setOrigin(Origins.pack(Origin.Kind.SOS, members[0]));
    if (set.unordered()) {
      emitter
          .journal()
          .warn(
              "ref",
              "no suffix gives the members an order, so they are taken in that of the variables.");
    }
    emitter.journal().recognised(members[0], "SOS" + set.window() + ", binaries");
    int[] windows = new int[members.length - set.window() + 1];
    Affine chosen = new Affine();
    for (int k = 0; k < windows.length; k++) {
      Affine earlier = k < set.window() ? chosen.times(1) : Affine.of(windows[k - 1]);
      int member = members[k];
      int partner = members[k == windows.length - 1 ? members.length - 1 : k];
      // The window starts at the first member that is not zero; the last also takes its end.
      windows[k] =
          task.addColumn(
              Interval.UNIT,
              true,
              (nodes, at) ->
                  Math.signum(Math.abs(at[member]) + Math.abs(at[partner]))
                      * (set.window() == 1 ? 1 : 1 - earlier.at(at)));
      chosen.add(1, windows[k]);
    }
    task.addAtMost(chosen, 1);
    for (int k = 0; k < members.length; k++) {
      Affine open = new Affine();
      for (int first = Math.max(0, k - set.window() + 1);
          first <= Math.min(k, windows.length - 1);
          first++) {
        open.add(1, windows[first]);
      }
      requireZeroUnless(open, members[k], emitter, clauses);
    }
  }

  private static void requireZeroUnless(Affine open, int member, Emitter emitter, Clauses clauses) {
    Interval range = emitter.algebra().dag().range(member);
    if (range.magnitude() > LARGEST_LINEAR_BOUND) {
      clauses.requireZeroUnless(open, member);
      return;
    }
    if (range.upper() > 0) {
      emitter.task().addAtMost(Affine.of(member).add(-range.upper(), open), 0);
    }
    if (range.lower() < 0) {
      emitter.task().addAtLeast(Affine.of(member).add(-range.lower(), open), 0);
    }
  }
}
