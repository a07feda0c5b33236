package mosekj.convert.transform.geometric;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.dag.Dag;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.NormalizedModel;

/**
 * Sizes from a catalogue: Σ vₖ·bₖ, where a row makes exactly one of the binaries 1. The logarithm
 * of such a sum is the linear Σ log(vₖ)·bₖ.
 */
final class Catalogues {
  private final Dag dag;

  /** For each binary, the rows that choose exactly one among it and others. */
  private final Int2ObjectMap<IntArrayList> choicesOf = new Int2ObjectOpenHashMap<>();

  Catalogues(NormalizedModel normal, Excesses excesses) {
    dag = normal.dag;
    for (int row = 0; row < normal.body.length; row++) {
      int excess = excesses.overUpper[row];
      if (normal.bounds(row).width() == 0 && choosesOne(new Terms(dag, excess))) {
        for (int binary : dag.children(excess)) {
          choicesOf.computeIfAbsent(binary, unused -> new IntArrayList()).add(excess);
        }
      }
    }
  }

  private boolean choosesOne(Terms terms) {
    for (int k = 0; k < terms.count(); k++) {
      int term = terms.node(k);
      if (term >= dag.variables()
          || !dag.isZeroOrOne(term)
          || terms.weight(k) != -terms.constant()) {
        return false;
      }
    }
    return terms.count() > 1;
  }

  /** Whether the node is a size from a catalogue, and so positive. */
  boolean isSize(int node) {
    Terms terms = new Terms(dag, node);
    return terms.constant() == 0 && terms.count() > 1 && longestSize(terms) == terms.count();
  }

  /** Whether the terms with a positive weight include a whole size. */
  boolean containsSize(int node) {
    return longestSize(new Terms(dag, node)) > 0;
  }

  private int longestSize(Terms terms) {
    int longest = 0;
    for (int k = 0; k < terms.count(); k++) {
      IntArrayList choices = choicesOf.get(terms.node(k));
      for (int c = 0; choices != null && c < choices.size(); c++) {
        int choice = choices.getInt(c);
        boolean whole = dag.argument(choice) == terms.node(k);
        for (int b = 0; whole && b < dag.count(choice); b++) {
          whole = terms.weightOf(dag.child(choice, b)) > 0;
        }
        longest = whole ? Math.max(longest, dag.count(choice)) : longest;
      }
    }
    return longest;
  }
}
