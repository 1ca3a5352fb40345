package dev.storekey.adapters.web.http.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.adapters.web.http.config.GatewaySource;
import dev.storekey.adapters.web.http.config.Origins;
import dev.storekey.adapters.web.http.config.TrustedProxies;
import dev.storekey.adapters.web.http.config.WebSettings;
import io.netty.util.concurrent.FastThreadLocalThread;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckExecutorTest {
  @AutoClose("shutdown")
  private final ExecutorService blocking =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "blocking"));

  @ParameterizedTest
  @CsvSource({"true,event-loop", "false,blocking"})
  void aCheckLeavesTheEventLoopUnlessItIsLocal(boolean local, String expectedThread) {
    Executor checks =
        new CheckExecutor(
            new WebSettings(
                "127.0.0.1",
                1,
                1,
                TrustedProxies.parse(List.of()),
                new Origins(URI.create("https://a.test"), Set.of(), false),
                GatewaySource.FORWARDED,
                true,
                local),
            blocking);
    CompletableFuture<String> ranOn = new CompletableFuture<>();

    new FastThreadLocalThread(
            () -> checks.execute(() -> ranOn.complete(Thread.currentThread().getName())),
            "event-loop")
        .start();

    assertThat(ranOn.join()).isEqualTo(expectedThread);
  }
}
