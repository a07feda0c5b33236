package mosekj.convert.quadratic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import mosekj.convert.dag.Algebra;
import mosekj.convert.dag.Terms;
import mosekj.linalg.Form;

/** The quadratic terms of a node as forms, of which no two share a variable. */
public final class Blocks {
  private Blocks() {}

  /** Leaves out sums of long squares of one sign, which are definite, and forms too large. */
  public static List<Form> of(Algebra algebra, int node) {
    Terms terms = new Terms(algebra.dag(), node);
    List<Form> forms = new ArrayList<>();
    for (IntArrayList group : TermGroups.of(terms, Expansion.quadraticTerms(terms))) {
      long size = 0;
      boolean plain = true;
      for (int at = 0; at < group.size(); at++) {
        int k = group.getInt(at);
        size += Expansion.size(terms.dag(), terms.node(k));
        plain &=
            Squares.isSquare(terms.dag(), terms.node(k))
                && terms.weight(k) * terms.weight(group.getInt(0)) > 0;
      }
      if (size <= Expansion.MOST_TERMS && (!plain || size == group.size())) {
        Expansion expansion =
            new Expansion(algebra, (int) size, Centre.of(terms, group), algebra.sum());
        for (int at = 0; at < group.size(); at++) {
          expansion.add(terms.weight(group.getInt(at)), terms.node(group.getInt(at)));
        }
        forms.add(expansion.form());
      }
    }
    return forms;
  }
}
