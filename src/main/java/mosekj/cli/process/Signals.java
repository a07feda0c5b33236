package mosekj.cli.process;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import mosekj.cli.console.Screen;
import mosekj.engine.EngineException;
import mosekj.engine.NativeLibraries;
import mosekj.engine.guard.CrashTrap;
import org.jspecify.annotations.Nullable;

/**
 * Takes over SIGINT and SIGTERM. A shutdown hook would not do: it cannot count signals, and callers
 * discard the answer of a process that exits with 130.
 */
public final class Signals implements InvocationHandler {
  /** AMPL delivers one Ctrl-C twice. */
  private static final int TOLERATED = 2;

  private final Interrupts interrupts;
  private final Screen screen;

  private Signals(Interrupts interrupts, Screen screen) {
    this.interrupts = interrupts;
    this.screen = screen;
  }

  /** By reflection, since javac answers any mention of sun.misc with a warning that stays. */
  public static void forward(Interrupts interrupts, Screen screen) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Object handler =
          Proxy.newProxyInstance(
              Signals.class.getClassLoader(),
              new Class<?>[] {handlerType},
              new Signals(interrupts, screen));
      Method handle = signal.getMethod("handle", signal, handlerType);
      for (String name : List.of("INT", "TERM")) {
        Object which = signal.getConstructor(String.class).newInstance(name);
        if (handlerType.getField("SIG_IGN").get(null).equals(handle.invoke(null, which, handler))) {
          int number = (Integer) signal.getMethod("getNumber").invoke(which);
          Thread thread = new Thread(() -> reclaim(number, handle, which, handler), "signals");
          thread.setDaemon(true);
          thread.start();
        }
      }
    } catch (ReflectiveOperationException e) {
      // Under -Xrs the signals keep their usual effect.
    }
  }

  /** A script starts its background jobs with SIGINT ignored, yet may send one to stop a solve. */
  private static void reclaim(int number, Method handle, Object signal, Object handler) {
    try {
      NativeLibraries.stopIgnoring(number);
      handle.invoke(null, signal, handler);
    } catch (ReflectiveOperationException | LinkageError | EngineException e) {
      // The signal stays ignored, and the run reports the fault when it loads an engine.
    }
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
      throws ReflectiveOperationException {
    if (method.getDeclaringClass() == Object.class) {
      return method.invoke(this, arguments);
    }
    onSignal();
    return null;
  }

  private void onSignal() {
    if (interrupts.request() > TOLERATED) {
      // Printing could block on a full pipe, and this signal must always work.
      CrashTrap.exitAtOnce(1);
    }
    screen.print("<BREAK> (mosekj)");
  }
}
