package dev.storekey.adapters.keys;

import static dev.storekey.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.util.Base64URL;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.testing.fake.FakeClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyFileTest implements KeyRingSourceContract {
  @TempDir Path folder;

  private Path file() {
    return folder.resolve("data/keys.json");
  }

  @Override
  public KeyRingSource source() {
    return new KeyFile(file());
  }

  @Test
  void onlyItsOwnerCanReadTheFileEvenAfterARotation() throws IOException {
    source().create(KeyRing.generate());
    new LiveKeys(source(), Es256.jdk(), new FakeClock()).rotate(false);

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file())))
        .isEqualTo("rw-------");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "[]",
        "{\"format\":1}",
        "{\"format\":1,\"data_key\":\"hunter2\"}",
        "hunter2"
      })
  void aDamagedFileIsNeitherQuotedNorReplaced(String content) throws IOException {
    Files.createDirectories(file().getParent());
    Files.writeString(file(), content);

    assertThatThrownBy(() -> source().create(KeyRing.generate()))
        .hasMessage("is not a Storekey key ring")
        .hasNoCause();
    assertThat(file()).hasContent(content);
  }

  @Test
  void aNodeThatCannotReadTheRingKeepsItsKeysAndDoesNotCallANewOneInvalid() throws IOException {
    KeyRing ring = KeyRing.generate();
    source().create(ring);
    LiveKeys keys = new LiveKeys(source(), Es256.jdk(), new FakeClock());

    Files.delete(file());

    assertThat(keys.verifier(ring.current().getKeyID())).isPresent();
    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> keys.verifier("2-newer"));
    Secret underANewerKey =
        new Secret(
            Stream.of("{\"alg\":\"ES256\",\"kid\":\"2-newer\"}", "{\"iss\":\"us\"}", "signature")
                .map(part -> Base64URL.encode(part).toString())
                .collect(Collectors.joining(".")));
    assertRefused(
        Reason.UPSTREAM_UNAVAILABLE,
        () -> new Es256SessionJwts(keys, "us").examine(underANewerKey).finish());
    assertRefused(Reason.UPSTREAM_UNAVAILABLE, () -> keys.rotate(false));
  }

  @Test
  void aRotationThatCannotBeWrittenSaysSoAndChangesNothing() throws IOException {
    Files.createDirectories(file().getParent());
    Files.writeString(file(), KeyRing.generate().document().reveal());
    Files.createDirectory(Path.of(file() + ".lock"));
    LiveKeys keys = new LiveKeys(source(), Es256.jdk(), new FakeClock());
    var before = keys.publicKeys();

    assertThatThrownBy(() -> keys.rotate(/* revokePrevious= */ true))
        .hasMessageContaining("the key ring cannot be written");
    assertThat(keys.publicKeys()).isEqualTo(before);
  }

  @Test
  void theKillSwitchWorksAfterAnOlderFileIsPutBack() throws IOException {
    source().create(KeyRing.generate());
    LiveKeys keys = new LiveKeys(source(), Es256.jdk(), new FakeClock());
    String backup = Files.readString(file());
    String doomed = keys.rotate(true);
    Files.writeString(file(), backup);

    String fresh = keys.rotate(true);

    assertThat(keys.verifier(doomed)).isEmpty();
    assertThat(keys.epoch()).isEqualTo(2);
    assertThat(source().require().current().getKeyID()).isEqualTo(fresh);
  }

  @Test
  void aRingWithOneKeyIdTwiceIsRefused() {
    KeyRing ring = KeyRing.generate();
    Secret document = new KeyRing(1, 0, ring.current(), ring.current(), ring.dataKey()).document();

    assertThatThrownBy(() -> KeyRing.parse(document))
        .isInstanceOf(KeyRingException.class)
        .hasMessage("has two signing keys with the same id");
  }
}
