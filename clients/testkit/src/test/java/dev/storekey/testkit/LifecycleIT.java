package dev.storekey.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.client.StorekeyAdmin;
import dev.storekey.client.StorekeyUnavailableException;
import java.net.ProxySelector;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;

@TestMethodOrder(MethodOrderer.MethodName.class)
class LifecycleIT {
  @RegisterExtension static final StorekeyExtension forTheClass = StorekeyExtension.create();

  private static StorekeyAdmin ofTheFirstTest;

  @RegisterExtension final StorekeyExtension forOneTest = StorekeyExtension.create();

  @Test
  void first() {
    Properties before = (Properties) System.getProperties().clone();
    ProxySelector proxies = ProxySelector.getDefault();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();

    forTheClass.account("shared");
    forOneTest.account("mine");

    assertThat(forOneTest.admin().accounts())
        .extracting(StorekeyAdmin.Account::accountId)
        .containsExactly("mine");
    assertThat(System.getProperties().stringPropertyNames())
        .filteredOn(name -> !before.containsKey(name))
        .isSubsetOf("user.timezone");
    assertThat(ProxySelector.getDefault()).isSameAs(proxies);
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(loader);
    ofTheFirstTest = forOneTest.admin();
    forTheClass.startOutage();
  }

  @Test
  void thenItsOwnServerHasStoppedAndTheSharedOneHasRecovered() {
    assertThatThrownBy(ofTheFirstTest::legacyMode).isInstanceOf(StorekeyUnavailableException.class);
    assertThat(forTheClass.admin().accounts()).hasSize(1);
  }

  @Test
  void whenItIsClosedNoThreadOfItsKeepsTheJvmAlive() {
    forTheClass.admin().legacyMode();
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    forOneTest.account("mine").token();
    List<Thread> started =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> !before.contains(thread) && !thread.isDaemon())
            .toList();

    forOneTest.clock().advance(Duration.ofDays(9));
    forOneTest.close();

    assertThat(forOneTest.clock().instant()).isBeforeOrEqualTo(Instant.now());
    assertThat(started)
        .isNotEmpty()
        .allSatisfy(
            thread -> {
              thread.join(30_000);
              assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            });
  }

  @Nested
  class OneNestedClass {
    @Test
    void sharesTheServer() {
      assertThat(forTheClass.admin().accounts()).hasSize(1);
    }
  }

  @Nested
  class Another {
    @Test
    void sharesItToo() {
      assertThat(forTheClass.admin().accounts()).hasSize(1);
    }
  }
}
