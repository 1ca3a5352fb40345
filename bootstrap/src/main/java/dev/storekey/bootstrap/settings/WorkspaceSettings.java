package dev.storekey.bootstrap.settings;

import dev.storekey.application.signup.SignUpSettings;
import dev.storekey.application.workspace.TeamSettings;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SecretHash;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settings for sign-up and teams. {@code blockedFile} and {@code blockedParameter} are optional
 * sources of extra blocked email domains: a file, and an AWS SSM parameter.
 */
public record WorkspaceSettings(
    SignUpSettings signUp,
    TeamSettings team,
    @Nullable Path blockedFile,
    @Nullable String blockedParameter) {

  private enum Switch {
    TRUE,
    FALSE,
    ON,
    OFF
  }

  static WorkspaceSettings read(
      Variables variables, Environment environment, DirectorySettings directory) {
    boolean external = directory.controller() != null;
    boolean selfServe =
        variables
            .choice(Setting.STOREKEY_SELF_SERVE, Switch.class)
            .map(given -> given == Switch.TRUE || given == Switch.ON)
            .orElse(environment.devCommand() && !external);
    if (selfServe && external) {
      throw Setting.STOREKEY_SELF_SERVE.wrong("cannot be on when STOREKEY_DIRECTORY is controller");
    }
    if (variables.text(Setting.STOREKEY_BLOCKED_DOMAINS_PARAMETER).isPresent()) {
      AwsSettings.read(variables).requireRegion();
    }
    List<SecretHash> codes =
        variables.list(Setting.STOREKEY_SIGNUP_INVITE_CODES).stream()
            .map(code -> new Secret(code).hash())
            .toList();
    return new WorkspaceSettings(
        new SignUpSettings(
            selfServe,
            cap(variables, Setting.STOREKEY_SIGNUP_DAILY_CAP),
            cap(variables, Setting.STOREKEY_SIGNUP_TOTAL_CAP),
            codes),
        new TeamSettings(
            variables.duration(Setting.STOREKEY_INVITE_TTL).orElse(Duration.ofDays(7)),
            external,
            variables.accountId(Setting.STOREKEY_SERVICE_WORKSPACE).orElse(null)),
        variables.path(Setting.STOREKEY_BLOCKED_DOMAINS_FILE).orElse(null),
        variables.text(Setting.STOREKEY_BLOCKED_DOMAINS_PARAMETER).orElse(null));
  }

  private static long cap(Variables variables, Setting setting) {
    return variables
        .number(setting, 0, 999_999_999)
        .map(Integer::longValue)
        .orElse(SignUpSettings.NO_CAP);
  }
}
