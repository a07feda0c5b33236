package mosekj.convert.analysis;

import java.util.List;

/**
 * Where the auxiliary column t of a node f has to lie. If the model pushes f down, t ≥ f is enough,
 * and that is a convex constraint when f is convex.
 */
public enum Side {
  /** The epigraph, t ≥ f; for a condition, t = 0 makes it false. */
  ABOVE,
  /** The hypograph, t ≤ f; for a condition, t = 1 makes it true. */
  BELOW,
  BOTH;

  public Side flip() {
    return this == BOTH ? BOTH : this == ABOVE ? BELOW : ABOVE;
  }

  /** The side for an argument that enters with this sign; 0 stands for an unknown sign. */
  public Side through(double sign) {
    return sign > 0 ? this : sign < 0 ? flip() : BOTH;
  }

  /** 1 above and -1 below, so that sign · (f - t) ≤ 0 is the demand. */
  public int sign() {
    return this == ABOVE ? 1 : this == BELOW ? -1 : 0;
  }

  /** 1, 2, or both bits, for sets of sides kept in arrays. */
  public int bits() {
    return ordinal() + 1;
  }

  public static Side ofBits(int bits) {
    return bits == 1 ? ABOVE : bits == 2 ? BELOW : BOTH;
  }

  /** This side, or each of the two. */
  public List<Side> halves() {
    return this == BOTH ? List.of(ABOVE, BELOW) : List.of(this);
  }
}
