package mosekj.engine.mosek;

import java.util.Locale;
import mosekj.engine.EngineException;

/** An OptServer: an address that is safe to show, empty for none, and the token, which is not. */
record Server(String address, String token) {
  static final Server NONE = new Server("", "");

  boolean isGiven() {
    return !address.isEmpty();
  }

  boolean isWellFormed() {
    return address.matches("https?://(\\[[^\\]]+]|[^\\s:/]+)(:\\d{1,5})?(/\\S*)?");
  }

  /** Takes a token out of http://TOKEN@host, http://user:TOKEN@host or http://host?token=TOKEN. */
  Server at(String url) {
    String rest = url.strip();
    int schemeEnd = rest.indexOf("://");
    String scheme = schemeEnd < 0 ? "" : rest.substring(0, schemeEnd + 3);
    rest = rest.substring(scheme.length());
    String found = token;
    int key = rest.toLowerCase(Locale.ROOT).indexOf("token=", Math.max(0, rest.indexOf('?')));
    if (rest.contains("?") && key >= 0) {
      int end = rest.indexOf('&', key);
      found = rest.substring(key + "token=".length(), end < 0 ? rest.length() : end);
      rest = rest.substring(0, rest.indexOf('?'));
    }
    int at = rest.lastIndexOf('@');
    if (at >= 0) {
      String credentials = rest.substring(0, at);
      int colon = credentials.indexOf(':');
      found = colon == at - 1 ? credentials.replace(":", "") : credentials.substring(colon + 1);
      rest = rest.substring(at + 1);
    }
    rest = rest.contains("?") ? rest.substring(0, rest.indexOf('?')) : rest;
    return new Server(scheme + rest, "").withToken(found);
  }

  Server withToken(String secret) {
    for (int i = 0; i < secret.length(); i++) {
      if (Character.isISOControl(secret.charAt(i))) {
        throw new EngineException(
            "the OptServer's access token holds a line break or another control character");
      }
    }
    return new Server(address, secret);
  }

  /** The text without the token, which a server may repeat in its log or its errors. */
  String hide(String text) {
    return token.isEmpty() ? text : text.replace(token, "***");
  }

  @Override
  public String toString() {
    return address;
  }
}
