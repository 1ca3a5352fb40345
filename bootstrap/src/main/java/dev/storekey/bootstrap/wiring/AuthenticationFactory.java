package dev.storekey.bootstrap.wiring;

import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.AuthenticateBrowser;
import dev.storekey.application.authentication.AuthenticateCliToken;
import dev.storekey.application.authentication.AuthenticateIdentity;
import dev.storekey.application.authentication.AuthenticateLegacyKey;
import dev.storekey.application.authentication.AuthenticatePerson;
import dev.storekey.application.authentication.AuthenticateSession;
import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.application.authentication.CheckHolder;
import dev.storekey.application.authentication.DirectReads;
import dev.storekey.application.authentication.GuardRequest;
import dev.storekey.application.authentication.KeyLogins;
import dev.storekey.application.authentication.decisions.Decisions;
import dev.storekey.application.port.store.Store;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Import;
import io.micronaut.scheduling.TaskExecutors;
import io.netty.util.concurrent.DefaultThreadFactory;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Checking credentials. */
@Factory
@Import(
    classes = {
      Authenticate.class,
      AuthenticateBrowser.class,
      AuthenticateCliToken.class,
      AuthenticateIdentity.class,
      AuthenticateLegacyKey.class,
      DirectReads.class,
      AuthenticatePerson.class,
      AuthenticateSession.class,
      CheckAccess.class,
      CheckHolder.class,
      GuardRequest.class,
      KeyLogins.class
    })
final class AuthenticationFactory {
  private static final int MAX_UNVERIFIED = 4096;

  /**
   * Half of the cores may verify signatures, so that a flood of forged ones leaves the rest free.
   */
  @Singleton
  Decisions decisions(
      Store store, Background background, @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
    int threads = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    Executor verifiers =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(MAX_UNVERIFIED),
            new DefaultThreadFactory("storekey-verifier", /* daemon= */ true));
    Decisions decisions = Decisions.on(store.facts(), new Decisions.Threads(verifiers, blocking));
    background.every(Decisions.TICK, "Refusing overdue checks", decisions::tick);
    return decisions;
  }
}
