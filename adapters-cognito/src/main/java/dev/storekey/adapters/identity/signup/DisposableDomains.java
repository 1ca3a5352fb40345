package dev.storekey.adapters.identity.signup;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.storekey.application.port.signup.BlockedDomains;
import dev.storekey.domain.shared.DomainNames;
import dev.storekey.upstream.Upstream;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.services.ssm.SsmClient;
import software.amazon.awssdk.services.ssm.SsmClientBuilder;

/** A built-in list of disposable email domains, and the operator's additions to it. */
public final class DisposableDomains implements BlockedDomains {
  /** How often to call {@link #reload()}. */
  public static final Duration RELOAD_EVERY = Duration.ofSeconds(5);

  private static final Logger LOG = LoggerFactory.getLogger(DisposableDomains.class);

  private static final String BUILT_IN =
      """
      10minutemail.com 10minutemail.net 20minutemail.com burnermail.io discard.email dispostable.com
      emailondeck.com fakeinbox.com getairmail.com getnada.com grr.la guerrillamail.biz guerrillamail.com
      guerrillamail.de guerrillamail.info guerrillamail.net guerrillamail.org guerrillamailblock.com
      inboxkitten.com mailcatch.com maildrop.cc mailinator.com mailinator.net mailnesia.com mailsac.com
      mintemail.com moakt.com mohmal.com mytemp.email sharklasers.com spam4.me spamgourmet.com
      temp-mail.io temp-mail.org tempail.com tempinbox.com tempmail.com tempmailo.com tempr.email
      throwawaymail.com trashmail.com trashmail.de trashmail.net yopmail.com yopmail.fr yopmail.net
      """;

  private final List<Callable<String>> sources;
  private volatile Set<String> domains = domainsIn(BUILT_IN);
  private boolean failing;

  public DisposableDomains(List<Callable<String>> sources) {
    this.sources = sources;
    reload();
  }

  public static Callable<String> inParameter(SsmClientBuilder builder, String name) {
    SsmClient ssm =
        builder.overrideConfiguration(calls -> calls.apiCallTimeout(Upstream.TIMEOUT)).build();
    return () -> ssm.getParameter(get -> get.name(name).withDecryption(true)).parameter().value();
  }

  @Override
  public Set<String> current() {
    return domains;
  }

  /**
   * Rereads the operator's additions. If they cannot be read, the current list is kept, and it
   * always includes the built-in domains.
   */
  public synchronized void reload() {
    try {
      StringBuilder all = new StringBuilder(BUILT_IN);
      for (Callable<String> source : sources) {
        all.append('\n').append(source.call());
      }
      domains = domainsIn(all.toString());
      failing = false;
    } catch (Exception e) {
      if (!failing) {
        LOG.warn("The extra blocked domains cannot be read: {}", e.toString());
      }
      failing = true;
    }
  }

  /**
   * Parses domains separated by commas or white space. Comments that start with {@code #} are
   * ignored, as is an {@code @} or a wildcard before a domain.
   */
  private static Set<String> domainsIn(String text) {
    return Stream.of(text.replaceAll("#.*", "").split("[\\s,;\"\uFEFF]+"))
        .map(domain -> domain.replaceAll("^[@*.]+", ""))
        .map(DomainNames::canonical)
        .filter(domain -> !domain.isEmpty())
        .collect(toUnmodifiableSet());
  }
}
