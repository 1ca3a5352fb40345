package dev.storekey.bootstrap.wiring;

import static java.util.stream.Collectors.joining;

import dev.storekey.adapters.cognito.CognitoGroups;
import dev.storekey.adapters.cognito.DisposableDomains;
import dev.storekey.application.port.Groups;
import dev.storekey.bootstrap.settings.ProviderSettings;
import dev.storekey.bootstrap.settings.Settings;
import dev.storekey.bootstrap.settings.WorkspaceSettings;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.yaml.snakeyaml.reader.UnicodeReader;
import software.amazon.awssdk.services.cognitoidentityprovider.CognitoIdentityProviderClient;
import software.amazon.awssdk.services.ssm.SsmClient;

/** What signing up and teams need from outside. */
public final class WorkspaceWiring {
  private WorkspaceWiring() {}

  public static void add(Parts parts, Settings settings, Aws aws, Background background) {
    WorkspaceSettings workspaces = settings.workspaces();
    parts.bean(workspaces.signUp());
    parts.bean(workspaces.team());
    boolean byGroups = settings.directory().cognitoGroups();
    parts.bean(
        byGroups && settings.provider() instanceof ProviderSettings.Oidc pool
            ? new CognitoGroups(
                aws.configured(CognitoIdentityProviderClient.builder()), pool.issuer())
            : Groups.NONE);

    List<Callable<String>> sources = new ArrayList<>();
    Optional.ofNullable(workspaces.blockedFile())
        .ifPresent(file -> sources.add(() -> textOf(file)));
    Optional.ofNullable(workspaces.blockedParameter())
        .ifPresent(
            name ->
                sources.add(
                    DisposableDomains.inParameter(aws.configured(SsmClient.builder()), name)));
    DisposableDomains blocked = parts.bean(new DisposableDomains(sources));
    if (!sources.isEmpty()) {
      background.every(
          DisposableDomains.RELOAD_EVERY, "Reloading the blocked domains", blocked::reload);
    }
  }

  private static String textOf(Path file) throws IOException {
    try (BufferedReader reader =
        new BufferedReader(new UnicodeReader(Files.newInputStream(file)))) {
      return reader.lines().collect(joining("\n"));
    }
  }
}
