package mosekj.engine;

import java.io.File;
import java.util.List;
import mosekj.engine.mosek.Licence;
import mosekj.engine.mosek.LicenceVariable;

/**
 * What --doctor says of a licence.
 *
 * @param fails whether every solve would fail
 */
record LicenceReport(List<String> lines, String nextStep, boolean fails) {
  /** The file is where MOSEK looks by itself. */
  static LicenceReport of(Licence licence, File file) {
    String fault = licence.baseFault();
    if (!fault.isEmpty()) {
      return new LicenceReport(
          List.of(fault),
          "to solve with MOSEK, put a valid licence at "
              + file
              + " or name it in "
              + LicenceVariable.NAME
              + " (mosek.com has trial and academic ones), or set tech:optserver.",
          true);
    }
    fault = licence.nonlinearFault();
    if (!fault.isEmpty()) {
      return new LicenceReport(
          List.of(
              "valid for linear models (feature PTS)",
              "not for cones and quadratics (feature PTON): " + fault),
          "MOSEK is ready for linear models only. For others, add PTON to the licence or use tech:engine=clarabel or scip.",
          false);
    }
    return new LicenceReport(
        List.of("valid (features PTS and PTON)"), "nothing; MOSEK is ready.", false);
  }
}
