package dev.storekey.network;

import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.NoRouteToHostException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;

/** Says in plain words why an outgoing call failed. Java's exceptions often have no message. */
public final class CallFailures {
  private static final Pattern TUNNEL_REFUSED =
      Pattern.compile("(?:Tunnel failed, got: |Unable to tunnel through proxy.*? )(\\d{3})\\b");

  private static final Pattern NOT_FROM_AWS =
      Pattern.compile("Service returned HTTP status code (\\d{3}).*Request ID: null");

  /** 407 is the standard's answer. Tinyproxy answers a wrong password with 401. */
  private static final Set<Integer> WANTS_LOGIN =
      Set.of(HttpURLConnection.HTTP_PROXY_AUTH, HttpURLConnection.HTTP_UNAUTHORIZED);

  private CallFailures() {}

  /** A phrase that can follow "because", or empty if the failure is of no well-known kind. */
  public static Optional<String> explain(Throwable failure, URI address) {
    return explainTls(failure).or(() -> explainConnection(failure, Proxies.installedFor(address)));
  }

  /** As {@link #explain}, for a call by AWS's SDK, which takes a proxy's refusal for AWS's own. */
  public static Optional<String> explainAws(Throwable failure) {
    return explainTls(failure)
        .or(
            () ->
                Proxies.installed()
                    .flatMap(proxies -> proxies.servers().stream().findFirst())
                    .flatMap(proxy -> refusalIn(failure, NOT_FROM_AWS, proxy))
                    .map(why -> "the answer has no request id of AWS's, so probably " + why));
  }

  private static Optional<String> explainTls(Throwable failure) {
    if (has(failure, CertificateExpiredException.class)
        || has(failure, CertificateNotYetValidException.class)) {
      return Optional.of(
          "its TLS certificate has expired or is not valid yet, by this machine's clock");
    }
    if (has(failure, CertPathBuilderException.class)
        || has(failure, CertPathValidatorException.class)) {
      return Optional.of(
          "its TLS certificate is not from a trusted CA; name that CA's certificate in "
              + CertificateFile.VARIABLE);
    }
    if (has(failure, CertificateException.class)
        || has(failure, SSLPeerUnverifiedException.class)) {
      return Optional.of("its TLS certificate is not valid for that host name");
    }
    return has(failure, SSLException.class)
        ? Optional.of("TLS failed; check that the address serves https")
        : Optional.empty();
  }

  /** Why a call failed, when its proxy answered with this status instead of passing it on. */
  public static String refusedBy(ProxyServer proxy, int status) {
    return "the proxy in "
        + proxy.variable()
        + (WANTS_LOGIN.contains(status)
            ? " wants a user and password that it accepts"
            : " answered " + status + "; allow the host there, or list it in NO_PROXY");
  }

  private static Optional<String> explainConnection(
      Throwable failure, Optional<ProxyServer> proxy) {
    boolean unknown =
        has(failure, UnknownHostException.class) || has(failure, UnresolvedAddressException.class);
    boolean refused =
        has(failure, ConnectException.class) || has(failure, NoRouteToHostException.class);
    if (proxy.isEmpty()) {
      return unknown
          ? Optional.of("its host name is unknown")
          : Optional.of("no connection could be made to it").filter(any -> refused);
    }
    if (unknown || refused) {
      return Optional.of("the proxy in " + proxy.get().variable() + " cannot be reached");
    }
    return refusalIn(failure, TUNNEL_REFUSED, proxy.get());
  }

  private static Optional<String> refusalIn(Throwable failure, Pattern status, ProxyServer proxy) {
    return causesOf(failure)
        .map(cause -> status.matcher(String.valueOf(cause.getMessage())))
        .filter(Matcher::find)
        .map(refusal -> refusedBy(proxy, Integer.parseInt(refusal.group(1))))
        .findFirst();
  }

  private static boolean has(Throwable failure, Class<? extends Throwable> kind) {
    return causesOf(failure).anyMatch(kind::isInstance);
  }

  private static Stream<Throwable> causesOf(Throwable failure) {
    List<Throwable> causes = new ArrayList<>();
    for (Throwable cause = failure;
        cause != null && !causes.contains(cause);
        cause = cause.getCause()) {
      causes.add(cause);
    }
    return causes.stream();
  }
}
