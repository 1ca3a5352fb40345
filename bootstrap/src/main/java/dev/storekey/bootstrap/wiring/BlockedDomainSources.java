package dev.storekey.bootstrap.wiring;

import dev.storekey.adapters.identity.signup.DisposableDomains;
import dev.storekey.bootstrap.settings.Setting;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.TextFile;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import software.amazon.awssdk.services.ssm.SsmClientBuilder;

/** The operator's own lists of blocked email domains. */
public final class BlockedDomainSources {
  private BlockedDomainSources() {}

  /** How to read each list, by the setting that names it. */
  public static Map<Setting, Callable<String>> of(
      Settings settings, Supplier<SsmClientBuilder> ssm) {
    Map<Setting, Callable<String>> sources = new EnumMap<>(Setting.class);
    Path file = settings.workspaces().blockedFile();
    if (file != null) {
      sources.put(
          Setting.STOREKEY_BLOCKED_DOMAINS_FILE,
          () -> TextFile.read(Setting.STOREKEY_BLOCKED_DOMAINS_FILE, file));
    }
    String parameter = settings.workspaces().blockedParameter();
    if (parameter != null) {
      sources.put(
          Setting.STOREKEY_BLOCKED_DOMAINS_PARAMETER,
          DisposableDomains.inParameter(ssm.get(), parameter));
    }
    return sources;
  }
}
