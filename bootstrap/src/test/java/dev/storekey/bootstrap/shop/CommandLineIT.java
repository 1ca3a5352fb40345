package dev.storekey.bootstrap.shop;

import static dev.storekey.bootstrap.harness.Routes.TOKENS;
import static dev.storekey.bootstrap.harness.Shared.NODE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.bootstrap.harness.Client;
import dev.storekey.bootstrap.harness.Json;
import dev.storekey.bootstrap.harness.Merchant;
import dev.storekey.bootstrap.harness.Shared;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The command line, through its launcher, against the real server. */
class CommandLineIT {
  private final Merchant acme = Shared.merchant();
  private final Client owner = acme.session("OWNER");
  private final Path folder = Child.newFolder();

  @Test
  void backupEditDiffAndPushWorkUntilTheTokenIsRevokedAndALegacyKeyStillDoes() throws IOException {
    owner.post(acme.settings(), "{\"settings\":" + Merchant.ODD_SETTINGS + "}").is(200);
    Client token =
        Merchant.mint(
            owner, "scopes", List.of("settings:read", "settings:write", "settings:deploy_live"));
    Path file = folder.resolve("shop.json");

    exits(0, token, "settings backup SHOP -o shop.json");
    exits(0, token, "settings diff SHOP shop.json");
    Files.writeString(
        file,
        "\uFEFF/* Saved on Windows */\r\n"
            + Files.readString(file).replace("1.10", "2.50").replace("\n", "\r\n"),
        StandardCharsets.UTF_16LE);
    assertThat(exits(1, token, "settings diff SHOP shop.json")).contains("2.50");
    exits(0, token, "settings push SHOP shop.json");

    assertThat(owner.get(acme.settings()).body())
        .startsWith("{\"settings\":{\"z\":12345678901234567890,\"a\":2.50,\"\":{\"\":null},")
        .contains("[-0,1e400]", "\"changeSource\":\"cli\"");
    owner.delete(TOKENS + "/" + Merchant.idOf(token)).is(204);
    exits(3, token, "settings push SHOP shop.json");
    assertThat(
            exits(
                0,
                token,
                "settings push SHOP shop.json --api-key",
                acme.legacyKey("admin").credential()))
        .containsIgnoringCase("warning");
    assertThat(owner.get(acme.settings()).text("updatedBy")).isEqualTo("api_key:" + acme.systemId);
  }

  @Test
  void aDefaultTokenStagesAndADeployOnlyTokenDeploysAndNeitherDoesMore() throws IOException {
    Client stager = Merchant.mint(owner);
    Client deployer =
        Merchant.mint(owner, "name", "release", "scopes", List.of("settings:deploy_live"));
    Files.writeString(folder.resolve("shop.json"), "{\"new\": true,}");

    exits(0, stager, "settings push SHOP shop.json --theme 7");
    assertThat(exits(3, stager, "settings push SHOP shop.json")).contains("settings:deploy_live");
    exits(3, stager, "settings deploy SHOP --theme 7");
    exits(0, deployer, "settings deploy SHOP --theme 7");
    exits(3, deployer, "settings push SHOP shop.json --theme 7");
    exits(3, deployer, "settings rollback SHOP");

    assertThat(exits(0, stager, "settings history SHOP")).contains("deploy", "release");
    assertThat(Json.read(exits(0, stager, "whoami --json")).get("account_id").asText())
        .isEqualTo(acme.id);
    assertThat(exits(0, stager, "shops")).contains(acme.otherShop);
    exits(0, owner, "settings rollback SHOP");
    assertThat(owner.get(acme.settings()).body()).startsWith("{\"settings\":{},\"version\":2");
  }

  private String exits(int code, Client as, String words, String... more) {
    List<String> line = new ArrayList<>(List.of(Child.ROOT.resolve("bin/storekey").toString()));
    line.addAll(List.of(words.replace("SHOP", acme.shop).split(" ", -1)));
    line.addAll(List.of(more));
    Child run =
        new Child(
            folder, Map.of("STOREKEY_URL", NODE.url(), "STOREKEY_TOKEN", as.credential()), line);
    assertThat(run.exitCode()).as(run.output()).isEqualTo(code);
    assertThat(run.output()).doesNotContain(as.credential());
    return run.output();
  }

  @Test
  void noCommandUndoesALiveChangeUnlessItIsToldTo() throws IOException {
    owner.post(acme.settings(), "{\"settings\":{\"a\":1}}").is(200);
    Files.writeString(folder.resolve("shop.json"), "{\"a\":1,\"b\":1}");
    owner.post(acme.settings(), "{\"settings\":{\"a\":2}}").is(200);

    exits(4, owner, "settings push SHOP shop.json --base 1");
    exits(0, owner, "settings push SHOP shop.json --theme 7 --base 1");
    assertThat(exits(4, owner, "settings deploy SHOP --theme 7")).contains("live_changed", "/a");
    exits(0, owner, "settings deploy SHOP --theme 7 --merge");
    assertThat(owner.get(acme.settings()).body()).startsWith("{\"settings\":{\"a\":2,\"b\":1},");
    exits(0, owner, "settings deploy SHOP --theme 7 --replace");
    assertThat(owner.get(acme.settings()).body()).startsWith("{\"settings\":{\"a\":1,\"b\":1},");

    owner.post(acme.settings(), "{\"settings\":{\"hotfix\":1}}").is(200);
    Client blind =
        Merchant.mint(owner, "scopes", List.of("settings:write", "settings:deploy_live"));
    assertThat(exits(4, owner, "settings rollback SHOP --yes")).contains("version 5", "--replace");
    exits(4, blind, "settings rollback SHOP");
    exits(0, blind, "settings rollback SHOP --replace");
    assertThat(owner.get(acme.settings()).body()).startsWith("{\"settings\":{\"a\":2,\"b\":1},");
  }
}
