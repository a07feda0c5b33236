package mosekj.convert.transform.geometric;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import mosekj.convert.normalize.NormalizedModel;
import mosekj.convert.transform.Stage;

/**
 * What is known of a model before any variable is chosen for the logarithm.
 *
 * @param strictShapes those that hold with every variable a logarithm
 * @param shapes those that hold if sums on the larger side keep their variables as they are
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
    return new Analysis(
        stage,
        excesses,
        catalogues,
        signs,
        new LogShapes(normal.dag, signs, catalogues, false),
        new LogShapes(normal.dag, signs, catalogues, true),
        relaxes,
        assumesGain);
  }
}
