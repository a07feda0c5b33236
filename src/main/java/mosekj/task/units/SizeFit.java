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

  private static final double SETTLED = 0.05;
  private static final double LOG_OF_2 = Math.log(2);

  /** The index of the size that stays 0: that of a plain number, or an integer variable. */
  private final int one;

  private final double unknown;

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
      factor = Arrays.copyOf(factor, 2 * votes);
      owner = Arrays.copyOf(owner, 2 * votes);
      logarithm = Arrays.copyOf(logarithm, 2 * votes);
      power = Arrays.copyOf(power, 2 * votes);
      kind = Arrays.copyOf(kind, 2 * votes);
    }
  }

  /** The sizes, with each row of the ties times the sizes near 0. */
  double[] solve(Matrix ties) {
    double[] size = new double[slots];
    weight = new float[votes];
    weighFirst();
    NormalEquations.Votes all = new NormalEquations.Votes(factor, owner, logarithm, power);
    NormalEquations equations = new NormalEquations(all, weight, ties, slots);
    int steps = Math.max(LEAST_STEPS, Math.min(MOST_STEPS, ROUND_WORK / (votes + 1)));
    equations.improve(size, steps);
    int rounds = Math.max(3, Math.min(MOST_ROUNDS, ROUND_WORK / (votes + 1)));
    for (int round = 1; round < rounds; round++) {
      weigh(size);
      if (equations.improve(size, steps) < SETTLED) {
        break;
      }
    }
    double[] found = new double[one];
    for (int i = 0; i < one; i++) {
      found[i] = slot[i] == 0 ? unknown : size[slot[i]];
    }
    return found;
  }

  /** A term counts as small only beside a larger one: some term must make up each row. */
  private void weigh(double[] size) {
    double[] largest = new double[size.length];
    Arrays.fill(largest, Double.NEGATIVE_INFINITY);
    for (int v = 0; v < votes; v++) {
      if (KINDS[kind[v]] == Vote.TERM) {
        largest[owner[v]] = Math.max(largest[owner[v]], excess(v, size));
      }
    }
    for (int v = 0; v < votes; v++) {
      Vote vote = KINDS[kind[v]];
      double shortfall = vote == Vote.TERM ? Math.min(0, largest[owner[v]]) : 0;
      weight[v] = (float) vote.weight(excess(v, size) - shortfall);
    }
  }

  private double excess(int v, double[] size) {
    return logarithm[v] + power[v] * size[factor[v]] - size[owner[v]];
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
