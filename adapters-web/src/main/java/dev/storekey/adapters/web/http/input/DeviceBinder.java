package dev.storekey.adapters.web.http.input;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.web.http.config.TrustedProxies;
import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.domain.session.Device;
import io.micronaut.core.convert.ArgumentConversionContext;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.bind.binders.AnnotatedRequestArgumentBinder;
import io.netty.util.NetUtil;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;

/** Binds a {@link ClientDevice} argument to the client's IP address and user agent. */
@Singleton
public final class DeviceBinder implements AnnotatedRequestArgumentBinder<ClientDevice, Device> {
  private final TrustedProxies proxies;

  DeviceBinder(WebSettings settings) {
    this.proxies = settings.trustedProxies();
  }

  @Override
  public Class<ClientDevice> getAnnotationType() {
    return ClientDevice.class;
  }

  @Override
  public BindingResult<Device> bind(
      ArgumentConversionContext<Device> context, HttpRequest<?> request) {
    Device device = deviceOf(request.getHeaders(), request.getRemoteAddress());
    return () -> Optional.of(device);
  }

  public Device deviceOf(HttpHeaders headers, InetSocketAddress peer) {
    InetAddress client = proxies.clientBehind(peer.getAddress(), headers.getAll("X-Forwarded-For"));
    return new Device(
        NetUtil.toAddressString(client),
        requireNonNullElse(headers.get(HttpHeaders.USER_AGENT), ""));
  }
}
