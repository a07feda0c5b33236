package mosekj.engine.mosek;

import com.sun.jna.Native;
import mosekj.task.Stop;

/**
 * MOSEK's response codes, whose numbers, but for some of the server's, are alike in all versions.
 */
final class Responses {
  static final int NO_LICENCE_FILE = 1008;
  static final int UNKNOWN = 1050;
  static final int PARAMETER_NAME = 1206;
  static final int SERVER_ADDRESS = 8004;

  private static final String ELSEWHERE =
      " To solve without a licence, use tech:engine=highs or scip, or tech:optserver.";

  private Responses() {}

  /** The code, MOSEK's words and the remedy. Without a detail, the code's general text serves. */
  static String explain(int code, String detail) {
    byte[] symbol = new byte[MosekApi.MAX_TEXT];
    byte[] general = new byte[MosekApi.MAX_TEXT];
    MosekApi.MSK_getcodedesc(code, symbol, general);
    String text =
        (detail.isBlank() ? Native.toString(general, "UTF-8") : detail)
            .strip()
            .replace("\r", "")
            .replace('\n', ' ');
    return "MOSEK error "
        + code
        + " ("
        + Native.toString(symbol, "UTF-8")
        + "): "
        + text
        + (text.endsWith(".") ? "" : ".")
        + remedy(code, Native.toString(symbol, "UTF-8"));
  }

  static boolean isLicenceFault(int code) {
    return code >= 1000 && code <= 1028;
  }

  static Stop stop(int termination) {
    return switch (termination) {
      case MosekApi.OK -> Stop.FINISHED;
      case 100000 -> Stop.ITERATIONS;
      case 100001, 100032 -> Stop.TIME; // The optimizer's limit, and the server's.
      case 100002 -> Stop.OBJECTIVE_LIMIT;
      case 100006 -> Stop.STALL;
      case 100007 -> Stop.INTERRUPT;
      case 100008, 100009 -> Stop.NODES; // Relaxations, and branches.
      case 100015 -> Stop.SOLUTIONS;
      // Setbacks, numerics, an ill-conditioned basis, and an internal reason.
      case 100020, 100025, 100026, 100030 -> Stop.NUMERICAL;
      case 100033 -> Stop.MEMORY;
      default -> termination < 100000 ? Stop.FINISHED : Stop.OTHER_LIMIT; // Warnings come first.
    };
  }

  private static String remedy(int code, String symbol) {
    return switch (symbol) {
      case "MSK_RES_ERR_SERVER_TOKEN", "MSK_RES_ERR_SERVER_ACCESS_TOKEN" ->
          " Check tech:optserver_token.";
      case "MSK_RES_ERR_SERVER_CERTIFICATE",
          "MSK_RES_ERR_SERVER_TLS_CLIENT",
          "MSK_RES_ERR_SERVER_TLS_HANDSHAKE" ->
          " Set MSK_SPAR_REMOTE_TLS_CERT_PATH to a PEM file with the certificate of the server or of its authority.";
      default -> remedy(code);
    };
  }

  private static String remedy(int code) {
    return switch (code) {
      case NO_LICENCE_FILE ->
          " Put mosek.lic in the folder mosek of your home folder, or set MOSEKLM_LICENSE_FILE."
              + ELSEWHERE;
      case 1001 -> " Renew the licence." + ELSEWHERE;
      case 1002 ->
          " Set MOSEKJ_LIBRARY to the version of MOSEK that the licence is for; mosekj --doctor lists those found."
              + ELSEWHERE;
      case 1016 -> " Try again later, or wait in line with MSK_IPAR_LICENSE_WAIT=MSK_ON.";
      case 1051 -> " Free some memory, or lower tech:threads.";
      case 1290, 1291, 1292, 1293, 1294, 1295, 1296 ->
          " MOSEK takes only convex quadratics. Leave the acc: options at their defaults, or use tech:engine=scip.";
      case 1501 ->
          " Leave the acc: and cvt: options at their defaults, so that quadratics beside cones become cones.";
      case 1375, 1380 -> " Rescale the model's data.";
      case 1550 -> " Leave alg:method at its default.";
      case 7700 -> " Leave alg:method and mip:rootmethod at their defaults.";
      case 7701 -> " Leave mip:nodemethod at its default.";
      case SERVER_ADDRESS -> " Write the address as http://host:port or https://host:port.";
      default ->
          isLicenceFault(code) ? " Run mosekj --doctor to check the licence." + ELSEWHERE : "";
    };
  }
}
