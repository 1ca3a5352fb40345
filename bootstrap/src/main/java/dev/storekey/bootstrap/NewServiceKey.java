package dev.storekey.bootstrap;

import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.domain.access.ServiceKey;
import dev.storekey.domain.access.ServiceRight;
import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sets;
import java.security.SecureRandom;
import java.util.List;

/** What {@code storekey keys service} prints. Nothing is stored. */
final class NewServiceKey {
  private NewServiceKey() {}

  static String describe(String name, List<String> rights) {
    Entropy entropy = new SecureRandom()::nextBytes;
    Secret text = entropy.newSecret();
    try {
      ServiceKey key =
          new ServiceKey(name, text.hash(), Sets.map(rights, ServiceRight::parse), null);
      return """
          The key, which is shown only now:

            %s

          Its line, for service_keys in STOREKEY_POLICY_FILE:

            - {name: "%s", sha256: "%s", rights: [%s]}
          """
          .formatted(
              text.reveal(),
              name,
              key.hash().hex(),
              String.join(", ", Sets.sortedNames(key.rights(), ServiceRight::code)));
    } catch (Refusal e) {
      throw new StartupException(e.detail());
    }
  }
}
