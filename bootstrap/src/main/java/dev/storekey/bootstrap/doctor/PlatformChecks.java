package dev.storekey.bootstrap.doctor;

import dev.storekey.adapters.controller.CellFields;
import dev.storekey.adapters.controller.ControllerClient;
import dev.storekey.adapters.controller.ControllerKeys;
import dev.storekey.adapters.identity.ci.GitHubScanningKeys;
import dev.storekey.adapters.identity.oidc.Discovery;
import dev.storekey.adapters.identity.oidc.ProviderProbe;
import dev.storekey.bootstrap.settings.CellSettings;
import dev.storekey.bootstrap.settings.MailDelivery;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.wiring.BlockedDomainSources;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.upstream.Upstream;
import io.micronaut.context.BeanContext;
import java.net.URI;
import software.amazon.awssdk.services.ssm.SsmClientBuilder;

/**
 * The Controller and its cells, CI systems, GitHub's keys, the mail server, and the lists of
 * blocked domains.
 */
record PlatformChecks(Settings settings, BeanContext clients, Report report) {
  void run() {
    URI controller = settings.directory().controller();
    if (controller != null) {
      report.check("Controller", Setting.CONTROLLER_BASE_URL, () -> controller(controller));
    }
    for (CellSettings cell : settings.cells()) {
      report.check("Cell " + cell.id(), cell.urlSetting(), () -> cell(cell));
    }
    for (String issuer : settings.guard().ciIssuers()) {
      report.check("CI issuer " + issuer, Setting.STOREKEY_CI_ISSUERS, () -> ciIssuer(issuer));
    }
    URI scanning = settings.guard().scanningKeys();
    if (scanning != null) {
      report.check(
          "Secret scanning",
          Setting.STOREKEY_GITHUB_SCANNING_KEYS_URL,
          () -> Report.count(GitHubScanningKeys.countAt(scanning), "key") + ".");
    }
    BlockedDomainSources.of(settings, () -> clients.getBean(SsmClientBuilder.class))
        .forEach(
            (setting, source) ->
                report.check(
                    "Blocked domains",
                    setting,
                    () ->
                        Report.count(source.call().lines().count(), "line")
                            + " in "
                            + setting.name()
                            + "."));
    if (settings.mail() instanceof MailDelivery.Smtp smtp) {
      report.check("Mail", Setting.STOREKEY_SMTP_URL, () -> mailServer(smtp));
    }
    if (settings.platform().webhookUrl() != null) {
      report.note("Webhooks", "the receiver was not tried, since that would post it an event.");
    }
    if (settings.shops().shopify().clientId() != null) {
      report.note("Shopify", "the app's credentials were not tried, since that takes a shop.");
    }
  }

  private static String controller(URI address) {
    try {
      new ControllerClient(address, Upstream.TIMEOUT).membershipsOf(new Secret("not-a-token"));
    } catch (Refusal e) {
      if (e.isOutage()) {
        throw e;
      }
    }
    return address + " answers for memberships.";
  }

  private String cell(CellSettings cell) {
    if (settings.legacy().cipherSecretName() == null) {
      return cell.url()
          + " is reached, and answers "
          + clients.getBean(CellFields.class).requireAnswerFrom(cell.id())
          + " about no shop.";
    }
    clients.getBean(ControllerKeys.class).requireAnswerFrom(cell.id());
    if (cell.dataPlaneKeyName() != null) {
      clients.getBean(CellFields.class).requireAnswerFrom(cell.id());
    }
    return cell.url() + " answers a signed call.";
  }

  private static String ciIssuer(String issuer) {
    Upstream ci = new Upstream("The CI system");
    ProviderProbe probe = new ProviderProbe(new Discovery(issuer, ci), ci, null);
    probe.requireOwnIssuer();
    return Report.count(probe.signingKeys(), "signing key") + ".";
  }

  private static String mailServer(MailDelivery.Smtp smtp) {
    smtp.mailer().requireAnswer();
    return smtp.server().address()
        + (smtp.server().user() == null ? " answers" : " takes the login")
        + ". No mail was sent.";
  }
}
