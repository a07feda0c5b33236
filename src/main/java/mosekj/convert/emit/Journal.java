package mosekj.convert.emit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mosekj.convert.ConversionException;
import mosekj.convert.Exactness;
import mosekj.convert.dag.DagPrinter;
import mosekj.convert.dag.NodeKind;

/** What a conversion has to tell the user, each remark tied to the row being converted. */
public final class Journal {
  public static final int MOST_REPORTED = 200;

  private static final int MOST_APPROXIMATIONS = 5;

  private final DagPrinter printer;
  private final TaskBuilder task;
  private final List<String> recognised = new ArrayList<>();
  private final List<String> findings = new ArrayList<>();
  private final Map<String, int[]> totals = new LinkedHashMap<>();
  private final List<String> approximations = new ArrayList<>();
  private final Map<String, String> warnings = new LinkedHashMap<>();
  private Exactness exactness = Exactness.EXACT;
  private int approximated;
  private boolean keepsDuals = true;
  private boolean usesMargin;

  public Journal(DagPrinter printer, TaskBuilder task) {
    this.printer = printer;
    this.task = task;
  }

  public String print(int node) {
    return printer.print(node);
  }

  public void recognised(int node, String form) {
    count(form, 1);
    if (recognised.size() < MOST_REPORTED) {
      note(print(node) + " -> " + form);
    }
  }

  /** Tells what was found in a template, which stands for so many terms or constraints. */
  public void repeat(Journal template, int times) {
    for (Map.Entry<String, int[]> total : template.totals.entrySet()) {
      count(total.getKey(), times * total.getValue()[0]);
    }
    for (String finding : template.findings) {
      noteFamily(finding, times);
    }
  }

  /** Tells of so many sums of one form, by the first of them. */
  public void repeat(String first, String form, int times) {
    count(form, times);
    noteFamily(first + " -> " + form, times);
  }

  private void noteFamily(String finding, int times) {
    if (recognised.size() < MOST_REPORTED) {
      note(finding + (times > 1 ? " (a family of " + times + ")" : ""));
    }
  }

  private void count(String form, int times) {
    int[] total = totals.get(form);
    if (total == null) {
      total = new int[1];
      totals.put(form, total);
    }
    total[0] += times;
  }

  private void note(String finding) {
    findings.add(finding);
    recognised.add(place() + ": " + finding);
  }

  public void remark(String line) {
    recognised.add(line);
  }

  /** Notes a term that is left to a relaxation. */
  public void approximated(int node) {
    int term = printer.dag().kind(node) == NodeKind.HELD ? printer.dag().argument(node) : node;
    recognised(term, "piecewise-linear approximation");
    exactness = Exactness.APPROXIMATION;
    if (++approximated <= MOST_APPROXIMATIONS) {
      approximations.add(print(term) + " in " + place());
    }
  }

  /** Keeps the first warning on each topic. */
  public void warn(String topic, String text) {
    if (!warnings.containsKey(topic)) {
      warnings.put(topic, place() + ": " + text);
    }
  }

  public ConversionException refusal(String reason) {
    return refusal(place(), reason);
  }

  public static ConversionException refusal(String place, String reason) {
    return new ConversionException("cannot convert " + place + ": " + reason + ".");
  }

  /** Asks for the bounds that would make a node finite. */
  public String askForBounds(int node) {
    return new BoundAdvice(printer, printer.dag()::range).on(node);
  }

  /** Notes a step that is exact for values but not for derivatives, such as using a fixed value. */
  public void loseDuals() {
    keepsDuals = false;
  }

  /** Notes that a bound was assumed which may cut off points. */
  public void assumeBound() {
    exactness = exactness.worseOf(Exactness.RESTRICTION);
  }

  public Exactness exactness() {
    return exactness;
  }

  public void useMargin() {
    usesMargin = true;
  }

  public boolean usesMargin() {
    return usesMargin;
  }

  public boolean keepsDuals() {
    return keepsDuals;
  }

  public List<String> approximations() {
    List<String> all = new ArrayList<>(approximations);
    if (approximated > all.size()) {
      all.add("and " + (approximated - all.size()) + " more");
    }
    return all;
  }

  public List<String> warnings() {
    return List.copyOf(warnings.values());
  }

  public List<String> report() {
    List<String> lines = new ArrayList<>(recognised);
    for (Map.Entry<String, int[]> total : totals.entrySet()) {
      lines.add("In all " + total.getValue()[0] + " x " + total.getKey());
    }
    return lines;
  }

  private String place() {
    return Origins.unpack(task.origin()).phrase(printer.names());
  }
}
