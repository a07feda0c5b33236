package mosekj.convert.transform.geometric;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import mosekj.convert.analysis.Side;
import mosekj.convert.dag.Terms;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.transform.Stage;

/**
 * What is known of a model before any variable is chosen for the logarithm.
 *
 * @param strictShapes those that hold with every variable a logarithm
 * @param shapes those that hold if sums on the larger side keep their variables as they are
 * @param beneath for a variable, the posynomials that rows keep below a multiple of it
 * @param relaxes whether a row with two bounds may lose the one that is not convex
 * @param assumesGain whether the one term of the objective is taken to improve on 0
 */
record Analysis(
    Stage stage,
    Excesses excesses,
    Catalogues catalogues,
    Signs signs,
    LogShapes strictShapes,
    LogShapes shapes,
    Int2ObjectMap<IntList> beneath,
    boolean relaxes,
    boolean assumesGain) {

  NormalizedModel normal() {
    return stage.normalForm();
  }

  static Analysis of(Stage stage, Excesses excesses, boolean relaxes, boolean assumesGain) {
    NormalizedModel normal = stage.normalForm();
    IntArrayList all = new IntArrayList(excesses.overUpper);
    all.addElements(all.size(), excesses.underLower);
    all.removeIf((int excess) -> excess == Excesses.NONE);
    if (assumesGain) {
      // Signs draws the same from cost ≤ -1 as from cost < 0.
      all.add(normal.algebra.shift(excesses.cost, 1));
    }
    Catalogues catalogues = new Catalogues(normal, excesses);
    Signs signs = new Signs(normal, catalogues, all, excesses.cost);
    LogShapes strict = new LogShapes(normal.dag, signs, catalogues, false);
    Int2ObjectMap<IntList> beneath = new Int2ObjectOpenHashMap<>();
    for (int excess : all) {
      Inequality row = Inequality.of(normal.algebra, signs, excess);
      Terms large = new Terms(normal.dag, row.large());
      if (large.count() == 1 && large.constant() == 0 && strict.has(row.small(), Side.ABOVE)) {
        beneath.computeIfAbsent(large.node(0), unused -> new IntArrayList()).add(row.small());
      }
    }
    return new Analysis(
        stage,
        excesses,
        catalogues,
        signs,
        strict,
        new LogShapes(normal.dag, signs, catalogues, true),
        beneath,
        relaxes,
        assumesGain);
  }
}
