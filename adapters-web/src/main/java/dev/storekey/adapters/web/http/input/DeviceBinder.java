package dev.storekey.adapters.web.http.input;

import dev.storekey.adapters.web.http.config.TrustedProxies;
import dev.storekey.adapters.web.http.config.WebSettings;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.domain.session.Device;
import io.micronaut.core.convert.ArgumentConversionContext;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.bind.binders.AnnotatedRequestArgumentBinder;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Binds a {@link ClientDevice} argument to the client's IP address and user agent. */
@Singleton
final class DeviceBinder implements AnnotatedRequestArgumentBinder<ClientDevice, Device> {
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
    Device device = RequestContext.of(request).deviceBehind(proxies);
    return () -> Optional.of(device);
  }
}
