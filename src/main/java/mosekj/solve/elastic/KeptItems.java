package mosekj.solve.elastic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mosekj.convert.transform.Problem;
import mosekj.convert.transform.elastic.Latitude;
import mosekj.convert.transform.elastic.Sides;
import mosekj.model.Model;
import mosekj.solve.check.SosCheck;
import mosekj.solve.context.Notes;
import mosekj.text.Words;

/** Says what could not give way although no weight forbade it. */
final class KeptItems {
  private static final int LISTED = 5;

  private KeptItems() {}

  static void note(
      Notes notes, Problem problem, Latitude asked, Latitude defined, Latitude converted) {
    List<String> kinds = kinds(problem);
    if (!kinds.isEmpty()) {
      notes.add("Not relaxed: " + String.join(", ", kinds) + ".");
    }
    List<String> edges = narrowed(asked, defined);
    if (!edges.isEmpty()) {
      notes.add("Kept for the domain of a function: " + Words.some(edges, LISTED, ", ") + ".");
    }
    List<String> needed = narrowed(defined, converted);
    if (!needed.isEmpty()) {
      notes.add(
          "Kept because the conversion rests on them: "
              + Words.some(needed, LISTED, ", ")
              + ". A positive .lbpen, .ubpen or .rhspen frees one.");
    }
  }

  private static List<String> kinds(Problem problem) {
    Model model = problem.model();
    List<String> kinds = new ArrayList<>();
    if (IntStream.range(0, model.columns().count()).anyMatch(j -> model.columns().integer()[j])) {
      kinds.add("integrality");
    }
    if (model.logicals().length > 0) {
      kinds.add("logical constraints");
    }
    if (SosCheck.applies(problem)) {
      kinds.add("SOS sets");
    }
    if (IntStream.of(model.rows().complement()).anyMatch(j -> j >= 0)) {
      kinds.add("complementarity conditions with the bounds of their variables");
    }
    return kinds;
  }

  private static List<String> narrowed(Latitude before, Latitude after) {
    Sides sides = before.sides();
    List<String> items = new ArrayList<>();
    for (int side = 0; side < sides.count(); side++) {
      if (before.limit(side) == after.limit(side)) {
        continue;
      }
      if (!sides.isRow(side)) {
        String relation = Sides.isUpper(side) ? " <= " : " >= ";
        items.add(sides.name(side) + relation + Words.number(after.limit(side), 15));
      } else if (!Sides.isUpper(side) || !before.gives(side - 1)) {
        items.add(sides.name(side));
      }
    }
    return items;
  }
}
