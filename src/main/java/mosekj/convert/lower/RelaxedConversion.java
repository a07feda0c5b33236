package mosekj.convert.lower;

import java.util.ArrayList;
import java.util.List;
import mosekj.convert.Conversion;
import mosekj.convert.Origin;
import mosekj.convert.relax.Relaxation;
import mosekj.task.Result;
import mosekj.task.Task;

/**
 * A lowering whose task has been extended by a relaxation of the terms that it left out.
 *
 * @param usesStandIns whether cvt:plapprox:domain took the place of some bound
 */
record RelaxedConversion(Conversion exact, Relaxation relaxation, boolean usesStandIns)
    implements Conversion {
  @Override
  public Task task() {
    return relaxation.task();
  }

  @Override
  public boolean isLinearCopy() {
    return false;
  }

  @Override
  public boolean keepsRowBounds() {
    return exact.keepsRowBounds();
  }

  @Override
  public double[] primal(Result result) {
    return exact.primal(result);
  }

  @Override
  public double[] duals(Result result) {
    return exact.duals(result);
  }

  @Override
  public double[] reducedCosts(Result result) {
    return exact.reducedCosts(result);
  }

  @Override
  public double[] primalRay(Result result) {
    return exact.primalRay(result);
  }

  @Override
  public double[] dualRay(Result result) {
    return exact.dualRay(result);
  }

  @Override
  public double[] completeStart(double[] primal) {
    return primal.length == 0 ? primal : relaxation.lift(exact.completeStart(primal));
  }

  @Override
  public List<String> approximations() {
    List<String> all = new ArrayList<>(exact.approximations());
    if (usesStandIns) {
      all.add(
          all.remove(all.size() - 1) + " (cut to cvt:plapprox:domain where bounds are missing)");
    }
    return all;
  }

  @Override
  public List<String> warnings() {
    return exact.warnings();
  }

  @Override
  public boolean usesMargin() {
    return exact.usesMargin();
  }

  @Override
  public List<String> report() {
    return exact.report();
  }

  @Override
  public Origin originOfVariable(int variable) {
    return exact.originOfVariable(relaxation.ownerOfColumn(variable));
  }

  @Override
  public Origin originOfRow(int row) {
    return row < exact.task().constraints().count()
        ? exact.originOfRow(row)
        : exact.originOfVariable(relaxation.ownerOfRow(row));
  }

  @Override
  public Origin originOfCone(int cone) {
    return exact.originOfCone(cone);
  }

  @Override
  public Origin originOfDisjunction(int disjunction) {
    return disjunction < exact.task().disjunctions().count()
        ? exact.originOfDisjunction(disjunction)
        : exact.originOfVariable(relaxation.ownerOfDisjunction(disjunction));
  }
}
