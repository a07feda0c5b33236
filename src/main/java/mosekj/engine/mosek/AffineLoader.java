package mosekj.engine.mosek;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import mosekj.task.ConeKind;
import mosekj.task.Cones;
import mosekj.task.Disjunctions;

/** Puts cones and disjunctions into MOSEK: affine expressions, each run of them in a domain. */
final class AffineLoader {
  private enum Shape {
    QUADRATIC,
    ROTATED,
    EXPONENTIAL,
    GEOMETRIC_MEAN,
    NONPOSITIVE,
    ZERO
  }

  private final MosekTask target;
  private final long handle;
  private final Staging values;

  /** For each shape and size, 1 more than its domain's index, so that 0 means none yet. */
  private final long[][] domains = new long[Shape.values().length][0];

  private final Map<DoubleArrayList, Long> powerDomains = new HashMap<>();
  private double[] lastWeights = {};
  private long lastPowerDomain;

  AffineLoader(MosekTask target, Staging values) {
    this.target = target;
    this.handle = target.handle();
    this.values = values;
  }

  void load(Cones cones, NativeRows entries, Disjunctions disjunctions, NativeRows conditions) {
    long coneRows = cones.linear().rows();
    target.check(MosekApi.MSK_appendafes(handle, coneRows + disjunctions.linear().rows()));
    entries.putInto(target);
    conditions.putInto(target);
    putOffsets(cones.offset(), cones.linear().rows(), 0);
    putOffsets(disjunctions.offset(), disjunctions.linear().rows(), coneRows);
    if (cones.count() > 0) {
      long[] domain = new long[cones.count()];
      for (int k = 0; k < domain.length; k++) {
        domain[k] = domainOf(cones, k);
      }
      target.check(MosekApi.MSK_appendaccsseq(handle, domain.length, domain, coneRows, 0, 0));
    }
    if (disjunctions.count() > 0) {
      putDisjunctions(disjunctions, coneRows);
    }
  }

  private void putOffsets(double[] offset, int count, long firstIndex) {
    for (int first = 0; first < count; first += Staging.SLICE) {
      int last = Math.min(count, first + Staging.SLICE);
      target.check(
          MosekApi.MSK_putafegslice(
              handle, firstIndex + first, firstIndex + last, values.of(offset, first, last)));
    }
  }

  private void putDisjunctions(Disjunctions all, long firstIndex) {
    int count = all.count();
    int terms = all.termStart()[count];
    int rows = all.rowStart()[terms];
    long[] termCount = lengths(all.termStart(), count);
    long[] termSize = lengths(all.rowStart(), terms);
    long[] row = new long[rows];
    long[] domain = new long[rows];
    boolean[] equality = all.equality();
    for (int i = 0; i < rows; i++) {
      row[i] = firstIndex + i;
      domain[i] =
          i > 0 && equality[i] == equality[i - 1]
              ? domain[i - 1]
              : domain(equality[i] ? Shape.ZERO : Shape.NONPOSITIVE, 1);
    }
    target.check(MosekApi.MSK_appenddjcs(handle, count));
    target.check(
        MosekApi.MSK_putdjcslice(
            handle, 0, count, rows, domain, rows, row, 0, terms, termSize, termCount));
  }

  private static long[] lengths(int[] start, int count) {
    long[] lengths = new long[count];
    for (int k = 0; k < count; k++) {
      lengths[k] = (long) start[k + 1] - start[k];
    }
    return lengths;
  }

  private long domainOf(Cones cones, int k) {
    ConeKind kind = cones.kind()[k];
    return switch (kind) {
      case QUADRATIC -> domain(Shape.QUADRATIC, cones.size(k));
      case ROTATED -> domain(Shape.ROTATED, cones.size(k));
      case EXPONENTIAL -> domain(Shape.EXPONENTIAL, cones.size(k));
      case GEOMETRIC_MEAN -> domain(Shape.GEOMETRIC_MEAN, cones.size(k));
      case POWER -> hasLastWeights(cones, k) ? lastPowerDomain : powerDomain(cones.leftWeights(k));
    };
  }

  private long domain(Shape shape, int size) {
    @SuppressWarnings("EnumOrdinal")
    int slot = shape.ordinal();
    if (size >= domains[slot].length) {
      domains[slot] = Arrays.copyOf(domains[slot], 2 * size);
    }
    if (domains[slot][size] == 0) {
      domains[slot][size] = 1 + append(shape, size);
    }
    return domains[slot][size] - 1;
  }

  private long append(Shape shape, int size) {
    long[] index = new long[1];
    target.check(
        switch (shape) {
          case QUADRATIC -> MosekApi.MSK_appendquadraticconedomain(handle, size, index);
          case ROTATED -> MosekApi.MSK_appendrquadraticconedomain(handle, size, index);
          case EXPONENTIAL -> MosekApi.MSK_appendprimalexpconedomain(handle, index);
          case GEOMETRIC_MEAN -> MosekApi.MSK_appendprimalgeomeanconedomain(handle, size, index);
          case NONPOSITIVE -> MosekApi.MSK_appendrminusdomain(handle, size, index);
          case ZERO -> MosekApi.MSK_appendrzerodomain(handle, size, index);
        });
    return index[0];
  }

  /** The members of a family follow one another, and have the same weights. */
  private boolean hasLastWeights(Cones cones, int k) {
    int from = cones.start()[k];
    return Arrays.equals(
        cones.weight(), from, from + cones.size(k) - 1, lastWeights, 0, lastWeights.length);
  }

  private long powerDomain(double[] weights) {
    lastWeights = weights;
    lastPowerDomain = knownOrAppended(weights);
    return lastPowerDomain;
  }

  private long knownOrAppended(double[] weights) {
    DoubleArrayList key = DoubleArrayList.wrap(weights);
    Long known = powerDomains.get(key);
    if (known != null) {
      return known;
    }
    long[] index = new long[1];
    target.check(
        MosekApi.MSK_appendprimalpowerconedomain(
            handle, weights.length + 1L, weights.length, weights, index));
    powerDomains.put(key, index[0]);
    return index[0];
  }
}
