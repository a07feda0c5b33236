package mosekj.solve.check;

import java.util.OptionalInt;
import mosekj.convert.dag.LinearRows;
import mosekj.convert.scalar.Interval;
import mosekj.convert.transform.Problem;
import mosekj.model.Evaluator;
import mosekj.model.Model;
import mosekj.model.Rows;
import mosekj.solve.check.MarginSites.Form;
import mosekj.solve.check.MarginSites.Site;

/** Cheap signs that the margin of strict comparisons is large for a model. They prove nothing. */
public final class MarginSigns {
  /** A gain counts if it is this share of the objective: ten times the usual gap. */
  public static final double CLEAR_GAIN = 1e-3;

  /** A quantity below this many margins is small. */
  private static final double SMALL = 100;

  /** A number of the model is near a step within this many margins. */
  private static final double NEAR = 2;

  /** A margin is wide if a variable must move this far to cross it. */
  private static final double WIDE = 10;

  /** A distance below this share of the numbers is rounding. */
  private static final double NOISE = 1e-13;

  /** How many numbers are kept for each variable. */
  private static final int MOST_NUMBERS = 8;

  private final Problem problem;
  private final Model model;
  private final MarginSites sites;

  /** The values at which a variable alone meets one of its bounds or rows, and their counts. */
  private final double[][] numbers;

  private final int[] counts;

  public MarginSigns(Problem problem) {
    this.problem = problem;
    model = problem.model();
    sites = new MarginSites(model);
    numbers = new double[model.columns().count()][];
    counts = new int[numbers.length];
    for (int j = 0; j < numbers.length; j++) {
      note(j, model.columns().lower()[j]);
      note(j, model.columns().upper()[j]);
    }
    Rows rows = model.rows();
    for (int i = 0; i < rows.count(); i++) {
      if (LinearRows.isLinear(model, i)) {
        Interval limits = LinearRows.bounds(model, i);
        for (int k = rows.start()[i]; k < rows.start()[i + 1]; k++) {
          note(rows.column()[k], limits.lower() / rows.value()[k]);
          note(rows.column()[k], limits.upper() / rows.value()[k]);
        }
      }
    }
  }

  private void note(int variable, double number) {
    if (Double.isFinite(number) && number != 0 && counts[variable] < MOST_NUMBERS) {
      if (counts[variable] == 0) {
        numbers[variable] = new double[MOST_NUMBERS];
      }
      numbers[variable][counts[variable]++] = number;
    }
  }

  /** Whether a smaller margin might give a clearly better point than this one. */
  public boolean mayMatter(double margin, double[] point) {
    return problem.hasObjective()
        && (sites.find(site -> isLarge(margin, site)) != null || isCostly(margin, point));
  }

  /** The node of a comparison or rounding whose margin cuts the point off. */
  public OptionalInt cutOff(double margin, double[] point) {
    Evaluator at = new Evaluator(model, point);
    Site site =
        sites.find(
            each -> {
              double distance = Math.abs(each.distance(at));
              return distance > 1e-6 * margin && distance < 0.999 * margin;
            });
    return site == null ? OptionalInt.empty() : OptionalInt.of(site.node());
  }

  /** Large beside the compared quantity, or beside its distance from a number of the model. */
  private boolean isLarge(double margin, Site site) {
    Form form = sites.form(site);
    if (!form.continuous()) {
      return false;
    }
    if (!site.periodic() && isSmall(form.constant(), margin)) {
      return true;
    }
    for (int k = 0; k < form.variables().length; k++) {
      int j = form.variables()[k];
      double weight = form.weights()[k];
      if (weight != 0 && margin >= WIDE * Math.abs(weight)) {
        return true;
      }
      for (int n = 0; n < counts[j]; n++) {
        double term = weight * numbers[j][n];
        if (isSmall(term, margin)
            || isNear(site, form.constant(), term, margin)
            || (k == 1 && isNearWithFirst(site, form, term, margin))) {
          return true;
        }
      }
    }
    return false;
  }

  /** As in x < y with x ≥ 5 and y ≤ 5.00005. */
  private boolean isNearWithFirst(Site site, Form form, double term, double margin) {
    int first = form.variables()[0];
    for (int n = 0; n < counts[first]; n++) {
      if (isNear(site, form.constant() + form.weights()[0] * numbers[first][n], term, margin)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSmall(double quantity, double margin) {
    return quantity != 0 && Math.abs(quantity) < SMALL * margin;
  }

  private static boolean isNear(Site site, double rest, double term, double margin) {
    double distance = Math.abs(site.fromStep(rest + term));
    return distance > NOISE * Math.abs(term) && distance < NEAR * margin;
  }

  /**
   * Whether the objective changes clearly when the point moves across the margins that it meets.
   */
  private boolean isCostly(double margin, double[] point) {
    Evaluator at = new Evaluator(model, point);
    double[] moved = point.clone();
    sites.find(
        site -> {
          double distance = site.distance(at);
          if (Math.abs(Math.abs(distance) - margin) < margin / 2) {
            move(sites.form(site), -0.9 * distance, point, moved);
          }
          return false;
        });
    if (!Points.differ(point, moved)) {
      return false;
    }
    double value = at.objective(problem.objective());
    double change = new Evaluator(model, moved).objective(problem.objective()) - value;
    return Math.abs(change) > CLEAR_GAIN * Math.max(1, Math.abs(value));
  }

  /** Changes the quantity by its first continuous variable that has room. */
  private void move(Form form, double change, double[] point, double[] moved) {
    for (int k = 0; k < form.variables().length; k++) {
      int j = form.variables()[k];
      double value = point[j] + change / form.weights()[k];
      if (!model.columns().integer()[j]
          && Double.isFinite(value)
          && value >= model.columns().lower()[j]
          && value <= model.columns().upper()[j]) {
        moved[j] = value;
        return;
      }
    }
  }
}
