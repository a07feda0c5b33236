package mosekj.convert.transform.elastic;

import java.util.Arrays;
import mosekj.model.Columns;
import mosekj.model.Model;
import mosekj.model.Suffix;
import mosekj.option.Option;
import mosekj.option.Options;

/** For each of a model's {@link Sides}: how far it may give way, and at what weight. */
public final class Latitude {
  /** Engines take a bound or a cost of this size for infinite. */
  private static final double HUGE = 1e20;

  private final Sides sides;
  private final double[] weights;
  private final boolean[] bySuffix;

  /** The value that no violation passes. That of a side which stays is its bound. */
  private final double[] limits;

  private Latitude(Sides sides, double[] weights, boolean[] bySuffix, double[] limits) {
    this.sides = sides;
    this.weights = weights;
    this.bySuffix = bySuffix;
    this.limits = limits;
  }

  /** What the suffixes and options allow, less what would change the meaning of the model. */
  public static Latitude asked(Model model, Options options) {
    Sides sides = new Sides(model);
    int count = sides.count();
    Latitude asked = new Latitude(sides, new double[count], new boolean[count], new double[count]);
    asked.read(Suffix.Kind.CONSTRAINT, "rhspen", options, ElasticOptions.ROW, 0);
    asked.read(Suffix.Kind.CONSTRAINT, "rhspen", options, ElasticOptions.ROW, 1);
    asked.read(Suffix.Kind.VARIABLE, "lbpen", options, ElasticOptions.LOWER, 0);
    asked.read(Suffix.Kind.VARIABLE, "ubpen", options, ElasticOptions.UPPER, 1);
    asked.keepMeaning();
    return asked;
  }

  private void read(
      Suffix.Kind kind, String name, Options options, Option<Double> option, int offset) {
    Model model = sides.model();
    Suffix suffix = model.suffix(kind, name);
    boolean ofRows = kind == Suffix.Kind.CONSTRAINT;
    double usual = options.get(option);
    for (int k = 0; k < (ofRows ? model.rows().count() : model.columns().count()); k++) {
      int side = (ofRows ? sides.ofRow(k) : sides.ofVariable(k)) + offset;
      double given = suffix == null ? 0 : suffix.values()[k];
      // A .nl file does not tell 0 from unset.
      bySuffix[side] = given != 0;
      weights[side] = given != 0 ? given : usual;
      boolean gives =
          weights[side] >= 0 && weights[side] < HUGE && Math.abs(sides.bound(side)) < HUGE;
      limits[side] = gives ? Sides.outward(side) * Double.POSITIVE_INFINITY : sides.bound(side);
    }
  }

  /** A binary stays one, and the bounds of a complemented variable are part of its condition. */
  private void keepMeaning() {
    Model model = sides.model();
    for (int j = 0; j < model.columns().count(); j++) {
      for (int side = sides.ofVariable(j); side <= sides.ofVariable(j) + 1; side++) {
        if (isBinary(model.columns(), j) && !bySuffix[side]) {
          stopAt(side, Sides.isUpper(side) ? 1 : 0);
        }
      }
    }
    for (int j : model.rows().complement()) {
      if (j >= 0) {
        keep(sides.ofVariable(j));
        keep(sides.ofVariable(j) + 1);
      }
    }
  }

  public static boolean isBinary(Columns columns, int j) {
    return columns.integer()[j]
        && Math.min(columns.lower()[j], columns.upper()[j]) >= 0
        && Math.max(columns.lower()[j], columns.upper()[j]) <= 1;
  }

  /** A copy whose limits can change. */
  public Latitude copy() {
    return new Latitude(sides, weights, bySuffix, limits.clone());
  }

  public Sides sides() {
    return sides;
  }

  public boolean gives(int side) {
    return limits[side] != sides.bound(side);
  }

  /** Whether the side may give way, and not for nothing. */
  public boolean isPriced(int side) {
    return gives(side) && weights[side] > 0;
  }

  /** Whether the user gave this very side its weight. */
  public boolean isBySuffix(int side) {
    return bySuffix[side];
  }

  public double weight(int side) {
    return weights[side];
  }

  public double limit(int side) {
    return limits[side];
  }

  public void keep(int side) {
    limits[side] = sides.bound(side);
  }

  /** Narrows the limit to a value, unless the bound itself is already beyond that. */
  public void stopAt(int side, double value) {
    int outward = Sides.outward(side);
    if (outward * sides.bound(side) <= outward * value
        && outward * value < outward * limits[side]) {
      limits[side] = value;
    }
  }

  /** Whether some side may go further here than in another latitude. */
  public boolean reachesBeyond(Latitude other) {
    for (int side = 0; side < limits.length; side++) {
      if (Sides.outward(side) * limits[side] > Sides.outward(side) * other.limits[side]) {
        return true;
      }
    }
    return false;
  }

  /** Takes over another's limit for a side. */
  public void follow(Latitude other, int side) {
    limits[side] = other.limits[side];
  }

  /** The least weight of a priced side; 1 if there is none. */
  public double leastWeight() {
    double least = Double.POSITIVE_INFINITY;
    for (int side = 0; side < limits.length; side++) {
      least = isPriced(side) ? Math.min(least, weights[side]) : least;
    }
    return Double.isFinite(least) ? least : 1;
  }

  /** The weighted total of an amount for each side. */
  public double total(Penalty penalty, double[] amounts) {
    double total = 0;
    for (int side = 0; side < limits.length; side++) {
      total += isPriced(side) ? weights[side] * penalty.of(amounts[side]) : 0;
    }
    return total;
  }

  /** The model with every side at its limit: what remains of it when all else has given way. */
  public Model remainder() {
    Model model = sides.model();
    int first = sides.ofVariable(0);
    return model
        .withRows(model.rows().withBounds(everyOther(0, first), everyOther(1, first)))
        .withColumns(
            new Columns(
                everyOther(first, limits.length),
                everyOther(first + 1, limits.length),
                model.columns().integer()));
  }

  private double[] everyOther(int from, int to) {
    double[] values = new double[(to - from + 1) / 2];
    Arrays.setAll(values, k -> limits[from + 2 * k]);
    return values;
  }
}
