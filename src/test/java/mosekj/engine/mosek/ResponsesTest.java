package mosekj.engine.mosek;

import static org.assertj.core.api.Assertions.assertThat;

import mosekj.engine.OperatingSystem;
import mosekj.engine.Rig;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponsesTest {
  @ParameterizedTest
  @CsvSource({
    "MSK_RES_ERR_MIO_INVALID_ROOT_OPTIMIZER,mip:rootmethod",
    "MSK_RES_ERR_MIO_INVALID_NODE_OPTIMIZER,mip:nodemethod",
    "MSK_RES_ERR_LICENSE_VERSION,MOSEKJ_LIBRARY",
    "MSK_RES_ERR_SERVER_ACCESS_TOKEN,tech:optserver_token",
    "MSK_RES_ERR_SERVER_CERTIFICATE,MSK_SPAR_REMOTE_TLS_CERT_PATH"
  })
  void anErrorNamesItsRemedy(String symbol, String remedy) {
    MosekLibrary library =
        MosekLibrary.open(new MosekSearch(Rig.withMosek(), OperatingSystem.current()).find());
    assertThat(Responses.explain(library.constant(symbol), "")).contains(symbol, remedy);
  }
}
