package mosekj.convert.transform;

import static mosekj.solve.Sketch.INF;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import mosekj.model.Op;
import mosekj.solve.Sketch;

/**
 * A random scheduling model with big-Ms, time stamps and fixed integers, and its exact optimum.
 *
 * <p>Once the integers are chosen, every row bounds a time or a difference of two, and no cost of a
 * time is negative. The earliest times are then optimal, and longest paths find them. All numbers
 * are multiples of 1/8, so doubles hold them without error.
 */
final class RandomBigM {
  /** The index that stands for the start of time in a row. */
  private static final int ORIGIN = -1;

  /** time[later] - time[earlier] ≥ lag - Σ weights·integers. */
  private record Lag(int earlier, int later, double lag, double[] weights) {}

  private final Random random;
  private final int times;
  private final int integers;
  private final double bigM;
  private final double offset;
  private final double[] latest;
  private final int[] least;
  private final int[] most;
  private final double[] costs;
  private final List<Lag> lags = new ArrayList<>();

  /** Whether the rows are written as the logical constraints that they stand for. */
  private final boolean logical;

  RandomBigM(long seed, boolean stamps, boolean logical) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.logical = logical;
    times = 2 + random.nextInt(3);
    integers = 2 + random.nextInt(4);
    bigM = Math.pow(10, 5 + random.nextInt(5));
    offset = stamps ? 1_700_000_000 + random.nextInt(1000) : 0;
    latest = new double[times];
    int horizon = random.nextInt(logical ? 2 : 3);
    Arrays.fill(latest, horizon == 0 ? 20 + amount() : horizon == 1 ? bigM / 2 : INF);
    least = new int[integers];
    most = new int[integers];
    costs = new double[times + integers];
    for (int j = 0; j < times; j++) {
      costs[j] = random.nextInt(8);
    }
    for (int z = 0; z < integers; z++) {
      int kind = random.nextInt(8);
      least[z] = kind == 0 ? random.nextInt(2) : 0;
      most[z] = kind == 0 ? least[z] : kind == 1 && !logical ? 3 : 1;
      costs[times + z] = random.nextInt(3) == 0 ? 0 : 4 * amount() - 10;
      addRowsFor(z);
    }
    if (random.nextBoolean()) {
      lags.add(new Lag(ORIGIN, random.nextInt(times), amount(), new double[integers]));
    }
  }

  private double amount() {
    return (1 + random.nextInt(80)) / 8.0;
  }

  private void addRowsFor(int z) {
    int a = random.nextInt(times);
    int b = (a + 1 + random.nextInt(times - 1)) % times;
    int other = (z + 1 + random.nextInt(integers - 1)) % integers;
    switch (random.nextInt(logical ? 3 : 6)) {
      case 0, 1 -> { // two jobs on one machine
        add(a, b, amount() - bigM, z, -bigM, other, 0);
        add(b, a, amount(), z, bigM, other, 0);
      }
      case 2 -> { // a deadline that can be bought off, and a release time
        add(a, ORIGIN, random.nextBoolean() ? 0 : -amount(), z, bigM, other, 0);
        add(ORIGIN, a, amount() - bigM, other, -bigM, z, 0);
      }
      case 3 -> { // on one machine only if another binary says so
        add(a, b, amount() - 2 * bigM, z, -bigM, other, -bigM);
        add(b, a, amount() - bigM, z, bigM, other, -bigM);
      }
      case 4 -> { // switched off by either of two, with different Ms
        add(a, b, amount(), z, bigM, other, 1.5 * bigM);
        add(b, a, amount() - bigM, z, -bigM, other, 0);
      }
      default -> { // switched on by either of two, and infeasible with both
        add(ORIGIN, a, amount() - bigM, z, -bigM, other, -bigM);
        add(a, ORIGIN, -bigM / 2, z, 0, other, 0);
        add(b, a, amount(), z, bigM, other, 0);
      }
    }
  }

  private void add(int earlier, int later, double lag, int z, double m, int other, double n) {
    double[] weights = new double[integers];
    weights[z] = m;
    weights[other] = n;
    lags.add(new Lag(earlier, later, lag, weights));
  }

  /** The objective counts time from the offset, so that a relative gap still means something. */
  Sketch sketch() {
    Sketch s = new Sketch();
    for (int j = 0; j < times; j++) {
      s.real(offset, offset + latest[j]);
    }
    for (int z = 0; z < integers; z++) {
      s.whole(least[z], most[z]);
    }
    for (Lag lag : lags) {
      write(s, lag);
    }
    return s.objective(false, s.n(-offset * Arrays.stream(costs, 0, times).sum()), costs);
  }

  private void write(Sketch s, Lag lag) {
    double shift = lag.earlier() == ORIGIN ? offset : lag.later() == ORIGIN ? -offset : 0;
    for (int z = 0; logical && z < integers; z++) {
      double weight = lag.weights()[z];
      if (weight != 0) {
        int later = lag.later() == ORIGIN ? s.n(0) : s.x(lag.later());
        int earlier = lag.earlier() == ORIGIN ? s.n(0) : s.x(lag.earlier());
        double bound = lag.lag() + shift - Math.min(weight, 0);
        int holds = s.op(Op.GE, s.op(Op.MINUS, later, earlier), s.n(bound));
        s.require(s.op(Op.IMPLIES, s.is(times + z, Op.EQ, weight < 0 ? 1 : 0), holds, s.n(1)));
        return;
      }
    }
    double[] terms = new double[times + integers];
    if (lag.earlier() != ORIGIN) {
      terms[lag.earlier()] = -1;
    }
    if (lag.later() != ORIGIN) {
      terms[lag.later()] = 1;
    }
    System.arraycopy(lag.weights(), 0, terms, times, integers);
    if (lags.indexOf(lag) % 2 == 0) {
      s.row(lag.lag() + shift, INF, terms);
    } else {
      s.row(-INF, -lag.lag() - shift, Arrays.stream(terms).map(term -> -term).toArray());
    }
  }

  /** By enumeration of the integers; infinite if the model is infeasible. */
  double optimum() {
    double best = INF;
    double[] point = new double[times + integers];
    for (int code = 0; code < 1 << (2 * integers); code++) {
      boolean within = true;
      for (int z = 0; z < integers; z++) {
        point[times + z] = (code >> (2 * z)) & 3;
        within &= point[times + z] >= least[z] && point[times + z] <= most[z];
      }
      if (within) {
        moveToEarliestTimes(point);
        best = violation(point) == 0 ? Math.min(best, objective(point)) : best;
      }
    }
    return best;
  }

  private void moveToEarliestTimes(double[] point) {
    Arrays.fill(point, 0, times, offset);
    for (int pass = 0; pass < times; pass++) {
      for (Lag lag : lags) {
        if (lag.later() != ORIGIN) {
          point[lag.later()] += Math.max(0, shortfall(lag, point));
        }
      }
    }
  }

  double objective(double[] point) {
    double sum = 0;
    for (int j = 0; j < point.length; j++) {
      sum += costs[j] * (j < times ? point[j] - offset : Math.rint(point[j]));
    }
    return sum;
  }

  /** In units of time, with the integers rounded. */
  double violation(double[] point) {
    double worst = 0;
    for (int j = 0; j < times; j++) {
      worst = Math.max(worst, Math.max(offset - point[j], point[j] - offset - latest[j]));
    }
    for (Lag lag : lags) {
      worst = Math.max(worst, shortfall(lag, point));
    }
    return worst;
  }

  private double shortfall(Lag lag, double[] point) {
    double needed = lag.lag();
    for (int z = 0; z < integers; z++) {
      needed -= lag.weights()[z] * Math.rint(point[times + z]);
    }
    return needed - (time(lag.later(), point) - time(lag.earlier(), point));
  }

  private double time(int index, double[] point) {
    return index == ORIGIN ? 0 : point[index] - offset;
  }

  @Override
  public String toString() {
    return "M = " + bigM + ", horizon " + latest[0];
  }
}
