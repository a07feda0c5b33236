package mosekj.convert;

import java.util.Arrays;
import java.util.List;
import mosekj.convert.chain.Chain;
import mosekj.model.Model;
import mosekj.task.Result;
import mosekj.task.Task;

/** A chain whose transforms keep the user's variables, seen as one conversion. */
record ChainConversion(Model model, Chain chain) implements Conversion {
  @Override
  public Task task() {
    return chain.task();
  }

  @Override
  public Exactness exactness() {
    return chain.exactness();
  }

  @Override
  public boolean isLinearCopy() {
    return chain.isLinearCopy();
  }

  @Override
  public boolean keepsRowBounds() {
    return chain.lowering().keepsRowBounds()
        && Arrays.equals(model.rows().lower(), chain.lowered().model().rows().lower())
        && Arrays.equals(model.rows().upper(), chain.lowered().model().rows().upper());
  }

  @Override
  public double[] primal(Result result) {
    return chain.postsolve(result).primal();
  }

  @Override
  public double[] duals(Result result) {
    return chain.postsolve(result).dual();
  }

  @Override
  public double[] reducedCosts(Result result) {
    return chain.postsolve(result).reducedCost();
  }

  @Override
  public double[] primalRay(Result result) {
    return chain.postsolve(result).primalRay();
  }

  @Override
  public double[] dualRay(Result result) {
    return chain.postsolve(result).dualRay();
  }

  @Override
  public double[] completeStart(double[] primal) {
    return chain.lowering().completeStart(chain.loweredPoint(primal));
  }

  @Override
  public List<String> approximations() {
    return chain.lowering().approximations();
  }

  @Override
  public List<String> warnings() {
    return chain.lowering().warnings();
  }

  @Override
  public boolean usesMargin() {
    return chain.lowering().usesMargin();
  }

  @Override
  public List<String> report() {
    return chain.report();
  }

  @Override
  public Origin originOfVariable(int variable) {
    return chain.originOfVariable(variable);
  }

  @Override
  public Origin originOfRow(int row) {
    return chain.originOfRow(row);
  }

  @Override
  public Origin originOfCone(int cone) {
    return chain.originOfCone(cone);
  }

  @Override
  public Origin originOfDisjunction(int disjunction) {
    return chain.originOfDisjunction(disjunction);
  }
}
