package mosekj.engine.scip;

import com.sun.jna.Callback;
import java.util.List;
import mosekj.engine.NativeLibraries;
import mosekj.engine.OperatingSystem;

/**
 * The part of SCIP 10's C interface that we use. SCIP_Bool is an {@code int}, and an array of one
 * {@code long} receives a pointer.
 */
final class ScipApi {
  static final int OKAY = 1;
  static final int PARAMETER_INT = 1;
  static final int PARAMETER_LONG = 2;
  static final int PARAMETER_REAL = 3;
  static final int NO_MEMORY = -1;
  static final int LP_ERROR = -6;
  static final int INVALID_DATA = -9;
  static final int FALSE = 0;
  static final int TRUE = 1;
  static final double INFINITY = 1e20;

  static final int BINARY = 0;
  static final int INTEGER = 1;
  static final int CONTINUOUS = 3;
  static final int SETTING_OFF = 3;
  static final int STAGE_SOLVING = 9;
  static final int LP_UNBOUNDED = 3;
  static final long EVENT_NODE_FOCUSED = 0x80000L;
  static final long EVENT_PRESOLVE_ROUND = 0x40000L;
  static final long EVENT_LP_SOLVED = 0x6000000L;
  static final long EVENT_BEST_SOLUTION = 0x10000000L;

  static final int DID_NOT_FIND = 3;
  static final int FEASIBLE = 4;
  static final int INFEASIBLE = 5;
  static final int CUTOFF = 7;
  static final int SEPARATED = 8;
  static final int SOLVE_LP = 14;

  private static boolean loaded;

  /** SCIP_DECL_MESSAGEINFO, SCIP_DECL_MESSAGEWARNING and SCIP_DECL_ERRORPRINTING. */
  public interface Printer extends Callback {
    void invoke(long owner, long file, long text);
  }

  /** SCIP_DECL_EVENTEXEC. */
  public interface EventListener extends Callback {
    int invoke(long scip, long handler, long event, long data);
  }

  /** SCIP_DECL_CONSSEPALP. */
  public interface Separator extends Callback {
    int invoke(long scip, long handler, long constraints, int count, int useful, long result);
  }

  /** SCIP_DECL_CONSENFOLP. */
  public interface Enforcer extends Callback {
    int invoke(
        long scip,
        long handler,
        long constraints,
        int count,
        int useful,
        int infeasible,
        long result);
  }

  /** SCIP_DECL_CONSENFOPS. */
  public interface PseudoEnforcer extends Callback {
    int invoke(
        long scip,
        long handler,
        long constraints,
        int count,
        int useful,
        int infeasible,
        int objectiveInfeasible,
        long result);
  }

  /** SCIP_DECL_CONSCHECK. */
  public interface Checker extends Callback {
    int invoke(
        long scip,
        long handler,
        long constraints,
        int count,
        long solution,
        int integrality,
        int rows,
        int printReason,
        int completely,
        long result);
  }

  /** SCIP_DECL_CONSLOCK. */
  public interface Locker extends Callback {
    int invoke(long scip, long handler, long constraint, int type, int positive, int negative);
  }

  private ScipApi() {}

  static synchronized void load() {
    if (!loaded) {
      List<String> files =
          OperatingSystem.current()
              .pick(
                  List.of("libz.so.1", "libscip.so.10.0"),
                  List.of("libz.1.dylib", "libscip.10.0.dylib"),
                  List.of("zlib1.dll", "libscip.dll"));
      NativeLibraries.bindEmbedded(ScipApi.class, "SCIP", files);
      SCIPmessageSetErrorPrinting(ScipErrors.PRINTER, 0);
      loaded = true;
    }
  }

  static native int SCIPmajorVersion();

  static native int SCIPminorVersion();

  static native int SCIPtechVersion();

  static native int SCIPcreate(long[] scip);

  static native int SCIPfree(long[] scip);

  static native int SCIPincludeDefaultPlugins(long scip);

  static native void SCIPmessageSetErrorPrinting(Printer printer, long data);

  static native void SCIPsetMessagehdlrQuiet(long scip, int quiet);

  static native int SCIPmessagehdlrCreate(
      long[] handler,
      int buffered,
      long fileName,
      int quiet,
      Printer warning,
      Printer dialog,
      Printer info,
      long free,
      long data);

  static native int SCIPsetMessagehdlr(long scip, long handler);

  static native int SCIPmessagehdlrRelease(long[] handler);

  static native long SCIPgetParam(long scip, String name);

  static native int SCIPparamGetType(long parameter);

  static native int SCIPsetParam(long scip, String name, String value);

  static native int SCIPsetPresolving(long scip, int setting, int quiet);

  static native int SCIPsetHeuristics(long scip, int setting, int quiet);

  static native int SCIPsetSeparating(long scip, int setting, int quiet);

  static native double SCIPfeastol(long scip);

  static native int SCIPcreateProbBasic(long scip, String name);

  static native int SCIPsetObjsense(long scip, int sense);

  static native int SCIPaddOrigObjoffset(long scip, double offset);

  static native int SCIPcreateVarBasic(
      long scip, long[] variable, String name, double lower, double upper, double cost, int type);

  static native int SCIPaddVar(long scip, long variable);

  static native int SCIPaddVarObj(long scip, long variable, double cost);

  static native int SCIPreleaseVar(long scip, long[] variable);

  static native int SCIPgetNegatedVar(long scip, long variable, long[] negated);

  static native int SCIPcreateConsBasicLinear(
      long scip,
      long[] constraint,
      String name,
      int count,
      long[] variables,
      double[] values,
      double lower,
      double upper);

  static native int SCIPcreateConsBasicQuadraticNonlinear(
      long scip,
      long[] constraint,
      String name,
      int linearCount,
      long[] variables,
      double[] values,
      int quadraticCount,
      long[] first,
      long[] second,
      double[] factors,
      double lower,
      double upper);

  static native int SCIPcreateConsBasicIndicator(
      long scip,
      long[] constraint,
      String name,
      long binary,
      int count,
      long[] variables,
      double[] values,
      double upper);

  static native long SCIPgetSlackVarIndicator(long constraint);

  static native int SCIPparseExpr(
      long scip, long[] expression, String text, long end, long ownerCreate, long ownerData);

  static native int SCIPreleaseExpr(long scip, long[] expression);

  static native int SCIPcreateConsBasicNonlinear(
      long scip, long[] constraint, String name, long expression, double lower, double upper);

  static native int SCIPaddCons(long scip, long constraint);

  static native int SCIPreleaseCons(long scip, long[] constraint);

  static native int SCIPwriteOrigProblem(
      long scip, String file, String extension, int genericNames);

  static native int SCIPincludeConshdlrBasic(
      long scip,
      long[] handler,
      String name,
      String description,
      int enforcePriority,
      int checkPriority,
      int eagerFrequency,
      int needsConstraints,
      Enforcer enforcer,
      PseudoEnforcer pseudoEnforcer,
      Checker checker,
      Locker locker,
      long data);

  static native int SCIPsetConshdlrSepa(
      long scip,
      long handler,
      Separator separator,
      long ofSolution,
      int frequency,
      int priority,
      int delay);

  static native int SCIPcreateCons(
      long scip,
      long[] constraint,
      String name,
      long handler,
      long data,
      int initial,
      int separate,
      int enforce,
      int check,
      int propagate,
      int local,
      int modifiable,
      int dynamic,
      int removable,
      int sticking);

  static native int SCIPaddVarLocksType(long scip, long variable, int type, int down, int up);

  static native int SCIPcreateEmptyRowConshdlr(
      long scip,
      long[] row,
      long handler,
      String name,
      double lower,
      double upper,
      int local,
      int modifiable,
      int removable);

  static native int SCIPaddVarsToRow(
      long scip, long row, int count, long[] variables, double[] values);

  static native int SCIPaddRow(long scip, long row, int force, int[] infeasible);

  static native int SCIPreleaseRow(long scip, long[] row);

  static native int SCIPgetLPSolstat(long scip);

  static native int SCIPincludeEventhdlrBasic(
      long scip,
      long[] handler,
      String name,
      String description,
      EventListener listener,
      long data);

  static native int SCIPcatchEvent(long scip, long types, long handler, long data, long position);

  static native long SCIPeventGetType(long event);

  static native long SCIPeventGetSol(long event);

  static native int SCIPcreateOrigSol(long scip, long[] solution, long heuristic);

  static native int SCIPcreatePartialSol(long scip, long[] solution, long heuristic);

  static native int SCIPsetSolVal(long scip, long solution, long variable, double value);

  static native int SCIPaddSolFree(long scip, long[] solution, int[] stored);

  static native int SCIPtransformProb(long scip);

  static native int SCIPsolve(long scip);

  static native int SCIPinterruptSolve(long scip);

  static native int SCIPinterruptLP(long scip, int interrupt);

  static native int SCIPgetStage(long scip);

  static native int SCIPgetStatus(long scip);

  static native long SCIPgetBestSol(long scip);

  static native int SCIPgetSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native int SCIPhasPrimalRay(long scip);

  static native double SCIPgetPrimalRayVal(long scip, long variable);

  static native double SCIPgetDualbound(long scip);

  static native double SCIPgetPrimalbound(long scip);

  static native long SCIPgetNTotalNodes(long scip);

  static native long SCIPgetNLPIterations(long scip);

  static native int SCIPgetTransformedCons(long scip, long constraint, long[] transformed);

  static native int SCIPgetTransformedVar(long scip, long variable, long[] transformed);

  static native double SCIPgetDualsolLinear(long scip, long constraint);

  static native double SCIPgetDualfarkasLinear(long scip, long constraint);

  static native long SCIPgetRowLinear(long scip, long constraint);

  static native int SCIProwGetBasisStatus(long row);

  static native int SCIPvarIsInLP(long variable);

  static native long SCIPvarGetCol(long variable);

  static native int SCIPcolGetBasisStatus(long column);
}
