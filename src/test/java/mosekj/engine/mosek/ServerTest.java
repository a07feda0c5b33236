package mosekj.engine.mosek;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import mosekj.engine.EngineException;
import mosekj.engine.Rig;
import mosekj.engine.Samples;
import mosekj.engine.Watcher;
import mosekj.task.Result;
import mosekj.task.Status;
import mosekj.task.Stop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Servers on loopback that fail, and the access token. */
class ServerTest {
  private static final String TOKEN = "s3cr3t-t0ken";

  private final List<String> tokens = new CopyOnWriteArrayList<>();
  private final List<String> bodies = new CopyOnWriteArrayList<>();
  private HttpServer server;

  @TempDir Path folder;

  /** Starts a server that reads a whole request first; returns its host and port. */
  private String serve(HttpHandler answer) throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          bodies.add(
              new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1));
          tokens.add(String.valueOf(exchange.getRequestHeaders().getFirst("X-Mosek-Access-Token")));
          answer.handle(exchange);
        });
    server.start();
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  private static void reply(
      HttpExchange exchange, int status, String type, String code, String text) throws IOException {
    byte[] body = text.getBytes(StandardCharsets.UTF_8);
    exchange.getResponseHeaders().add("Content-Type", type);
    exchange.getResponseHeaders().add("X-Mosek-Res-Code", code);
    exchange.getResponseHeaders().add("X-Mosek-Trm-Code", "MSK_RES_OK");
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private static Result solve(Watcher watcher, String... options) {
    return Rig.solve(Samples.plant().task(), Rig.request(Rig.parse(options), watcher));
  }

  @AfterEach
  void stop() {
    if (server != null) {
      server.stop(0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"refuses", "drops", "error page", "error code", "garbage", "web page"})
  void aFailingServerIsNamedInOneLine(String fault) throws IOException {
    String host =
        serve(
            exchange -> {
              switch (fault) {
                case "error page" -> reply(exchange, 500, "text/html", "MSK_RES_OK", "<p>\nbroken");
                case "error code" ->
                    reply(
                        exchange,
                        200,
                        "text/plain",
                        "MSK_RES_ERR_SERVER_PROBLEM_SIZE",
                        "too\nlarge");
                case "garbage" ->
                    reply(exchange, 200, "application/x-mosek-b", "MSK_RES_OK", "nonsense");
                case "web page" -> reply(exchange, 200, "text/html", "MSK_RES_OK", "<p>welcome");
                default -> exchange.close();
              }
            });
    if (fault.equals("refuses")) {
      stop();
    }
    assertThatThrownBy(() -> solve(Watcher.quiet(), "optserver=http://" + host))
        .isInstanceOf(EngineException.class)
        .hasMessageContainingAll("OptServer http://" + host, "MOSEK error")
        .hasMessageNotContainingAny("Invalid address", "Unknown error")
        .hasMessageNotContaining("\n");
  }

  @Test
  void anInterruptEndsTheWaitForASilentServer() throws IOException {
    String host = serve(exchange -> {});
    Result result =
        solve(new Watcher(false, watcher -> !bodies.isEmpty()), "optserver=http://" + host);
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.stop()).isEqualTo(Stop.INTERRUPT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "optserver=http://HOST;optserver_token=TOKEN",
        "optserver=http://TOKEN@HOST",
        "optserver=http://me:TOKEN@HOST",
        "optserver=http://HOST?access_token=TOKEN&x=1",
        "optnative=MSK_SPAR_REMOTE_OPTSERVER_HOST http://TOKEN@HOST",
        "optnative=MSK_SPAR_REMOTE_ACCESS_TOKEN TOKEN;optserver=http://HOST",
        "param:read=FILE"
      })
  void theTokenReachesTheServersHeaderAndNothingElse(String given) throws IOException {
    String host =
        serve(
            exchange ->
                reply(
                    exchange,
                    200,
                    "text/plain",
                    "MSK_RES_ERR_SERVER_ACCESS_TOKEN",
                    TOKEN + " is wrong"));
    Path file =
        Files.writeString(
            folder.resolve("in.par"),
            "MSK_SPAR_REMOTE_OPTSERVER_HOST http://"
                + host
                + "\nMSK_SPAR_REMOTE_ACCESS_TOKEN "
                + TOKEN);
    String all =
        given
            .replace("//HOST", "//" + host)
            .replace("@HOST", "@" + host)
            .replaceAll("(?<!_)TOKEN", TOKEN)
            .replace("FILE", file.toString());
    String[] options =
        (all
                + ";param:write="
                + folder.resolve("out.par")
                + ";optnative=MSK_IPAR_REMOTE_USE_COMPRESSION 0;optnative=MSK_IPAR_PTF_WRITE_PARAMETERS 1")
            .split(";", -1);
    Watcher watcher = Watcher.logging();
    assertThatThrownBy(() -> solve(watcher, options))
        .hasMessageContaining("tech:optserver_token")
        .hasMessageNotContaining(TOKEN);
    assertThat(tokens).containsExactly(TOKEN);
    assertThat(bodies.get(0).contains(TOKEN)).isFalse();
    assertThat(watcher.lines).noneMatch(line -> line.contains(TOKEN));
    for (String name : List.of("m.task", "m.jtask", "m.ptf")) {
      Rig.MOSEK.write(Samples.plant().task(), folder.resolve(name), options);
      assertThat(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1))
          .doesNotContain(TOKEN);
    }
    assertThat(Files.readString(folder.resolve("out.par"))).contains(host).doesNotContain(TOKEN);
  }

  @Test
  void aSolveWithATokenSucceeds() {
    assertThat(
            solve(Watcher.quiet(), "optserver=" + Rig.mock(), "optserver_token=" + TOKEN).primal())
        .containsExactly(2, 6);
  }
}
