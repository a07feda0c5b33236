package mosekj.task.units;

import java.util.Arrays;
import mosekj.task.Matrix;

/**
 * The sizes that agree best with a list of votes, each of which says: log₂|number| + power ×
 * size[factor] = size[owner].
 *
 * <p>This is Curtis and Reid's least-squares scaling, made robust by reweighting. A change of units
 * adds a constant to some sizes and leaves all residuals alone, so the fit follows it.
 */
final class SizeFit {
  private static final Vote[] KINDS = Vote.values();
  private static final int TERM = Vote.TERM.ordinal();

  /** The share of the first weight that goes to all the votes that only break ties. */
  private static final double TIE_BREAK = 0.01;

  /** Beyond 2 to this power, or below its inverse, a number starts under suspicion. */
  private static final double PLAUSIBLE = 29;

  private static final double SUSPECT = 1e-4;
  private static final int MOST_ROUNDS = 12;
  private static final int MOST_STEPS = 200;
  private static final int LEAST_STEPS = 8;

  /** The visits of a vote after which a round is cut short, and a fit after its third round. */
  private static final int ROUND_WORK = 10_000_000;

  /** The fit ends with a round that changes no size by more. */
  private static final double SETTLED = 0.05;

  /** The same if its rounds are cut short. Units are rounded to powers of two in any case. */
  private static final double NEARLY_SETTLED = 0.5;

  private static final double LOG_OF_2 = Math.log(2);

  /** The index of the size that stays 0: that of a plain number, or an integer variable. */
  private final int one;

  private final double unknown;
  private double[] size = {};

  /**
   * The fit works on the sizes that something votes on. This is the place of each among them, or 0.
   * The place 0 is that of {@link #one}.
   */
  private final int[] slot;

  private int slots = 1;

  private int[] factor = new int[64];
  private int[] owner = new int[64];
  private float[] logarithm = new float[64];
  private byte[] power = new byte[64];
  private byte[] kind = new byte[64];
  private float[] weight = new float[0];
  private int votes;

  /** A size that nothing votes on comes out as {@code unknown}. */
  SizeFit(int sizes, double unknown) {
    one = sizes;
    this.unknown = unknown;
    slot = new int[sizes + 1];
  }

  static double log2(double number) {
    return Math.log(Math.abs(number)) / LOG_OF_2;
  }

  int one() {
    return one;
  }

  /** The column of a size in the matrix of ties. */
  int slot(int size) {
    if (slot[size] == 0 && size != one) {
      slot[size] = slots++;
    }
    return slot[size];
  }

  /** Zero and infinity say nothing of a size, and are passed over. */
  @SuppressWarnings("EnumOrdinal") // A byte for each vote, of which there are millions.
  void add(Vote vote, double number, int of, int toThe, int to) {
    if (number != 0 && Double.isFinite(number)) {
      makeRoom();
      factor[votes] = slot(of);
      owner[votes] = slot(to);
      logarithm[votes] = (float) log2(number);
      power[votes] = (byte) toThe;
      kind[votes++] = (byte) vote.ordinal();
    }
  }

  private void makeRoom() {
    if (votes == factor.length) {
      reserve(2 * votes);
    }
  }

  /** Makes room for so many votes in all. */
  void reserve(int count) {
    if (count > factor.length) {
      factor = Arrays.copyOf(factor, count);
      owner = Arrays.copyOf(owner, count);
      logarithm = Arrays.copyOf(logarithm, count);
      power = Arrays.copyOf(power, count);
      kind = Arrays.copyOf(kind, count);
    }
  }

  /** Finds the sizes, with each row of the ties times the sizes near 0. */
  void solve(Matrix ties) {
    size = new double[slots];
    weight = new float[votes];
    weighFirst();
    NormalEquations.Votes all = new NormalEquations.Votes(factor, owner, logarithm, power);
    NormalEquations equations = new NormalEquations(all, weight, ties, slots);
    int steps = Math.max(LEAST_STEPS, Math.min(MOST_STEPS, ROUND_WORK / (votes + 1)));
    equations.improve(size, steps);
    int rounds = Math.max(3, Math.min(MOST_ROUNDS, ROUND_WORK / (votes + 1)));
    double settled = steps < MOST_STEPS ? NEARLY_SETTLED : SETTLED;
    double[] largest = new double[slots];
    for (int round = 1; round < rounds; round++) {
      weigh(largest);
      if (equations.improve(size, steps) < settled) {
        break;
      }
    }
  }

  double size(int index) {
    return slot[index] == 0 ? unknown : size[slot[index]];
  }

  /** The sizes from one index up to another. */
  double[] sizes(int from, int to) {
    double[] found = new double[to - from];
    for (int i = from; i < to; i++) {
      found[i - from] = size(i);
    }
    return found;
  }

  /** A term counts as small only beside a larger one: some term must make up each row. */
  private void weigh(double[] largest) {
    Arrays.fill(largest, Double.NEGATIVE_INFINITY);
    double[] sizes = size;
    for (int v = 0; v < votes; v++) {
      int own = owner[v];
      double excess = logarithm[v] + power[v] * sizes[factor[v]] - sizes[own];
      weight[v] = (float) excess; // Kept here until the largest is known.
      if (kind[v] == TERM && excess > largest[own]) {
        largest[own] = excess;
      }
    }
    for (int v = 0; v < votes; v++) {
      double top = kind[v] == TERM ? largest[owner[v]] : 0;
      weight[v] = (float) KINDS[kind[v]].weight(weight[v] - (top < 0 ? top : 0));
    }
  }

  private void weighFirst() {
    int anchors = 0;
    int tieBreakers = 0;
    for (int v = 0; v < votes; v++) {
      boolean breaksTies = KINDS[kind[v]].firstWeight() == 0;
      tieBreakers += breaksTies ? 1 : 0;
      anchors += !breaksTies && factor[v] == 0 ? 1 : 0;
    }
    double slight = TIE_BREAK * (anchors == 0 ? 1 : Math.min(1, anchors / (tieBreakers + 1.0)));
    for (int v = 0; v < votes; v++) {
      Vote vote = KINDS[kind[v]];
      double first = vote.firstWeight() == 0 ? slight : vote.firstWeight();
      boolean suspect = vote != Vote.FACT && Math.abs(logarithm[v]) > PLAUSIBLE;
      weight[v] = (float) (suspect ? SUSPECT * first : first);
    }
  }
}
