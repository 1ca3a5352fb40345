package dev.storekey.bootstrap.wiring;

import static java.util.Objects.requireNonNull;

import dev.storekey.adapters.web.http.context.Outcomes;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.application.authentication.AuthenticateServiceKey;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.tenant.OperatorAccount;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.policy.Policy;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** The policy, and the service keys that it names. */
@Factory
final class PolicyFactory {
  /** The policy at the start. */
  @Singleton
  Policy policy(Settings settings) {
    return settings.guard().policy();
  }

  @Singleton
  CurrentPolicy currentPolicy(
      Policy first,
      Settings settings,
      CustomRoles customRoles,
      OperatorAccount operators,
      Background background,
      MeterRegistry metrics) {
    AtomicReference<Policy> latest = new AtomicReference<>();
    Consumer<Policy> use =
        policy -> {
          latest.set(
              policy.withRoles(
                  policy.roles().including(customRoles).reserving(operators::isSupportRole)));
          policy.serviceKeys().forEach(key -> Outcomes.requestsOf(key.name(), metrics));
        };
    use.accept(first);
    Path file = settings.guard().policyFile();
    PolicyWatcher watcher = file == null ? null : new PolicyWatcher(file, use);
    if (watcher != null) {
      background.nowAndEvery(PolicyWatcher.LOOK_EVERY, "Reading the policy", watcher::look);
    }
    Gauge.builder("storekey.policy.valid", () -> watcher == null || watcher.isValid() ? 1 : 0)
        .register(metrics);
    return () -> RequestContext.samePolicyAsBefore(requireNonNull(latest.get()));
  }

  @Singleton
  AuthenticateServiceKey authenticateOperator(
      Settings settings, CurrentPolicy policy, MeterRegistry metrics) {
    AuthenticateServiceKey operators = new AuthenticateServiceKey(settings.serviceKeys(), policy);
    operators.keys().forEach(key -> Outcomes.requestsOf(key.name(), metrics));
    return operators;
  }
}
