package mosekj.engine.mosek;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;

/**
 * The part of MOSEK's C interface that we use, which versions 10 to 12 share. Every function
 * returns a response code. An argument of type {@code long} that is always 0 here stands for an
 * optional array.
 */
final class MosekApi {
  static final int OK = 0;
  static final int MAX_TEXT = 1024;
  static final double INFINITY = 1e30;
  static final int FEATURE_BASE_SYSTEM = 0;
  static final int FEATURE_NONLINEAR = 1;
  static final int STREAM_LOG = 0;
  static final int INFORMATION_REAL = 0;
  static final int INFORMATION_INT = 1;
  static final int INFORMATION_LONG = 2;
  static final int TYPE_INTEGER = 1;
  static final int MARK_LOWER = 0;
  static final int MARK_UPPER = 1;

  static final int BOUND_LOWER = 0;
  static final int BOUND_UPPER = 1;
  static final int BOUND_FIXED = 2;
  static final int BOUND_FREE = 3;
  static final int BOUND_RANGE = 4;

  static final int INTERIOR_SOLUTION = 0;
  static final int BASIC_SOLUTION = 1;
  static final int INTEGER_SOLUTION = 2;

  /** MSKstreamfunc. */
  public interface Printer extends Callback {
    void invoke(long handle, long text);
  }

  /** MSKcallbackfunc; any result but 0 stops the optimizer. */
  public interface Progress extends Callback {
    int invoke(long task, long handle, int caller, long reals, long integers, long longs);
  }

  private MosekApi() {}

  static native int MSK_makeenv(long[] env, long debugFile);

  static native int MSK_checkoutlicense(long env, int feature);

  static native int MSK_checkinlicense(long env, int feature);

  static native int MSK_getcodedesc(int code, byte[] symbol, byte[] description);

  /** Returns no response code, but whether the name is known. */
  static native int MSK_symnamtovalue(String name, byte[] value);

  static native int MSK_maketask(long env, int rows, int variables, long[] task);

  static native int MSK_deletetask(long[] task);

  static native int MSK_getlasterror64(
      long task, int[] code, long size, long[] length, byte[] message);

  static native int MSK_linkfunctotaskstream(long task, int stream, long handle, Printer printer);

  static native int MSK_putcallbackfunc(long task, Progress progress, long handle);

  static native int MSK_putparam(long task, String name, String value);

  static native int MSK_getnadouparam(long task, String name, double[] value);

  static native int MSK_getnaintparam(long task, String name, int[] value);

  static native int MSK_getparammax(long task, int type, int[] count);

  static native int MSK_getparamname(long task, int type, int index, byte[] name);

  static native int MSK_writeparamfile(long task, String file);

  static native int MSK_writedata(long task, String file);

  static native int MSK_appendvars(long task, int count);

  static native int MSK_appendcons(long task, int count);

  static native int MSK_putmaxnumanz(long task, long count);

  static native int MSK_putvarboundslice(
      long task, int first, int last, int[] key, Pointer lower, Pointer upper);

  static native int MSK_putconboundslice(
      long task, int first, int last, int[] key, Pointer lower, Pointer upper);

  static native int MSK_putvartypelist(long task, int count, int[] variable, int[] type);

  static native int MSK_putobjsense(long task, int sense);

  static native int MSK_putcfix(long task, double constant);

  static native int MSK_putcslice(long task, int first, int last, Pointer cost);

  static native int MSK_putarowslice(
      long task, int first, int last, int[] begin, int[] end, Pointer column, Pointer value);

  static native int MSK_putqobj(long task, int count, int[] first, int[] second, double[] value);

  static native int MSK_putqcon(
      long task, int count, int[] row, int[] first, int[] second, double[] value);

  static native int MSK_putvarname(long task, int variable, String name);

  static native int MSK_putconname(long task, int row, String name);

  static native int MSK_putobjname(long task, String name);

  static native int MSK_appendafes(long task, long count);

  static native int MSK_putafefrowlist(
      long task,
      long count,
      long[] row,
      int[] size,
      long[] begin,
      long entries,
      Pointer column,
      Pointer value);

  static native int MSK_putafegslice(long task, long first, long last, Pointer offset);

  static native int MSK_appendquadraticconedomain(long task, long size, long[] domain);

  static native int MSK_appendrquadraticconedomain(long task, long size, long[] domain);

  static native int MSK_appendprimalexpconedomain(long task, long[] domain);

  static native int MSK_appendprimalgeomeanconedomain(long task, long size, long[] domain);

  static native int MSK_appendprimalpowerconedomain(
      long task, long size, long leftSize, double[] weight, long[] domain);

  static native int MSK_appendrminusdomain(long task, long size, long[] domain);

  static native int MSK_appendrzerodomain(long task, long size, long[] domain);

  static native int MSK_appendaccsseq(
      long task, long count, long[] domain, long rows, long firstRow, long shift);

  static native int MSK_appenddjcs(long task, long count);

  static native int MSK_putdjcslice(
      long task,
      long first,
      long last,
      long domains,
      long[] domain,
      long rows,
      long[] row,
      long shift,
      long terms,
      long[] termSize,
      long[] termCount);

  static native int MSK_putxx(long task, int solution, double[] values);

  static native int MSK_puty(long task, int solution, double[] values);

  static native int MSK_putskx(long task, int solution, int[] keys);

  static native int MSK_putskc(long task, int solution, int[] keys);

  static native int MSK_optimizetrm(long task, int[] termination);

  static native int MSK_optimizermt(long task, String address, String token, int[] termination);

  static native int MSK_solutionsummary(long task, int stream);

  static native int MSK_solutiondef(long task, int solution, int[] defined);

  static native int MSK_getprosta(long task, int solution, int[] status);

  static native int MSK_getsolsta(long task, int solution, int[] status);

  static native int MSK_getxx(long task, int solution, double[] values);

  static native int MSK_gety(long task, int solution, double[] values);

  static native int MSK_getreducedcosts(
      long task, int solution, int first, int last, double[] values);

  static native int MSK_getskx(long task, int solution, int[] keys);

  static native int MSK_getskc(long task, int solution, int[] keys);

  static native int MSK_getinfindex(long task, int type, String name, int[] index);

  static native int MSK_getnadouinf(long task, String name, double[] value);

  static native int MSK_getnaintinf(long task, String name, int[] value);

  static native int MSK_getlintinf(long task, int index, long[] value);

  static native int MSK_primalsensitivity(
      long task,
      int rows,
      int[] row,
      int[] rowMark,
      int variables,
      int[] variable,
      int[] variableMark,
      double[] rowLeftPrice,
      double[] rowRightPrice,
      double[] rowLeftRange,
      double[] rowRightRange,
      double[] variableLeftPrice,
      double[] variableRightPrice,
      double[] variableLeftRange,
      double[] variableRightRange);

  static native int MSK_dualsensitivity(
      long task,
      int variables,
      int[] variable,
      double[] leftPrice,
      double[] rightPrice,
      double[] leftRange,
      double[] rightRange);
}
