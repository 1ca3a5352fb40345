package dev.storekey.bootstrap.settings;

import dev.storekey.adapters.local.DemoData;
import dev.storekey.adapters.webhooks.SigningSecret;
import dev.storekey.application.tenant.OperatorAccount;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.SelfServe;
import dev.storekey.domain.audit.ActionPatterns;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Text;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operators' account, and the webhooks. {@code webhookUrl} is null if none are posted. */
public record PlatformSettings(
    OperatorAccount operators,
    @Nullable URI webhookUrl,
    List<SigningSecret> webhookSecrets,
    ActionPatterns webhookEvents) {
  static PlatformSettings read(Variables variables, Environment environment) {
    OperatorAccount operators = operators(variables, environment);
    URI url = environment.secureUrl(variables, Setting.STOREKEY_WEBHOOK_URL).orElse(null);
    if (url != null) {
      return new PlatformSettings(operators, url, secrets(variables), events(variables));
    }
    for (Setting stray :
        List.of(Setting.STOREKEY_WEBHOOK_SECRETS, Setting.STOREKEY_WEBHOOK_EVENTS)) {
      if (variables.text(stray).isPresent()) {
        throw Setting.STOREKEY_WEBHOOK_URL.wrong("must be set along with " + stray);
      }
    }
    return new PlatformSettings(operators, null, List.of(), ActionPatterns.NONE);
  }

  private static OperatorAccount operators(Variables variables, Environment environment) {
    Setting setting = Setting.STOREKEY_OPERATOR_ACCOUNT;
    AccountId id =
        variables.accountId(setting).orElse(environment.devCommand() ? DemoData.PLATFORM : null);
    if (id != null && SelfServe.couldMake(id)) {
      throw setting.wrong(
          "must not be the id of a self-serve workspace, which a newcomer could make");
    }
    return new OperatorAccount(
        id,
        variables
            .text(Setting.STOREKEY_SUPPORT_ROLE)
            .map(name -> supportRole(name, id))
            .orElse(null));
  }

  private static String supportRole(String name, @Nullable AccountId operators) {
    if (operators == null) {
      throw Setting.STOREKEY_OPERATOR_ACCOUNT.wrong(
          "must be set along with " + Setting.STOREKEY_SUPPORT_ROLE);
    }
    try {
      CustomRole.requireName(name);
      return name;
    } catch (Refusal e) {
      throw Setting.STOREKEY_SUPPORT_ROLE.wrong(
          "must name a custom role: its " + Text.withoutFullStop(e.detail()));
    }
  }

  private static List<SigningSecret> secrets(Variables variables) {
    Setting setting = Setting.STOREKEY_WEBHOOK_SECRETS;
    List<String> written =
        variables.list(setting).stream().flatMap(each -> Stream.of(each.split("\\s+"))).toList();
    List<SigningSecret> secrets =
        written.stream()
            .map(Secret::new)
            .flatMap(each -> SigningSecret.parse(each).stream())
            .toList();
    if (secrets.isEmpty() || secrets.size() < written.size()) {
      throw setting.wrong(
          "must list secrets of whsec_ and 24 or more bytes in base64, such as whsec_$(openssl rand -base64 32)");
    }
    return secrets;
  }

  private static ActionPatterns events(Variables variables) {
    List<String> patterns = variables.list(Setting.STOREKEY_WEBHOOK_EVENTS);
    try {
      return patterns.isEmpty() ? ActionPatterns.ALL : new ActionPatterns(patterns);
    } catch (Refusal e) {
      throw Setting.STOREKEY_WEBHOOK_EVENTS.wrong(
          "must list actions, such as member.*,token.revoked: the "
              + Text.withoutFullStop(e.detail()));
    }
  }
}
