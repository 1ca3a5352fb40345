package dev.storekey.bootstrap.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.storekey.adapters.keys.KeyFile;
import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.adapters.sql.sqlite.SqliteDatabase;
import dev.storekey.bootstrap.settings.Environment;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.bootstrap.settings.Variables;
import dev.storekey.testing.host.Child;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BackupTest {
  private static final Path ORIGINAL = Child.newFolder();
  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
  private static final Map<String, String> IN_A_SECRET =
      Map.of("STOREFRONT_SESSION_SIGNING_KEY_NAME", "storekey/keys");

  private final Path folder = Child.newFolder();
  private final Path live = folder.resolve("live ?x=1#%41");
  private final Path fresh = folder.resolve("new ?x=1#%41");
  private final Path file = folder.resolve("backup.zip");
  private final KeyRing ring = KeyRing.generate();

  @BeforeAll
  static void aStoreToCopy() throws Exception {
    SqliteDatabase.open(ORIGINAL.resolve("storekey.db")).close();
    ask(ORIGINAL, "INSERT INTO directory_answers VALUES ('alice', 1, 'acme') RETURNING 1");
  }

  @BeforeEach
  void aStoreAndItsRing() throws Exception {
    new KeyFile(live.resolve("keys.json")).create(ring);
    Files.copy(ORIGINAL.resolve("storekey.db"), live.resolve("storekey.db"));
  }

  @Test
  void whatIsBackedUpComesBackForItsOwnerAloneWithNoDraftsLeft() throws Exception {
    backUp(Map.of());

    assertThat(restore(Map.of())).contains("as of 2026-03-01T12:00:00Z");
    assertThat(folder.toFile().list()).hasSize(3);
    assertThat(fresh.toFile().list())
        .containsExactlyInAnyOrder("storekey.db", "keys.json", "storekey.lock", "keys.json.lock");
    assertThat(
            List.of(
                modeOf(file),
                modeOf(fresh.resolve("storekey.db")),
                modeOf(fresh.resolve("keys.json"))))
        .containsOnly("rw-------");
    assertThat(modeOf(fresh)).isEqualTo("rwx------");
    assertThat(fresh.resolve("keys.json")).hasSameBinaryContentAs(live.resolve("keys.json"));
    assertThat(ask(fresh, "SELECT accounts FROM directory_answers")).isEqualTo("acme");
  }

  @Test
  void aBackupReplacesNothingEvenIfTheNameIsTakenWhileItRuns() throws IOException {
    Backup overtaken =
        new Backup(
            installation(live, Map.of()),
            () -> {
              assertThatCode(() -> Files.writeString(file, "precious")).doesNotThrowAnyException();
              return NOON;
            });

    assertStops(() -> overtaken.to(file), "exists already");
    assertStops(() -> backUp(Map.of()), "exists already");
    assertThat(file).hasContent("precious");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void thereIsNoBackupOfWhatIsMissingOrDamaged() throws IOException {
    assertStops(
        () -> new Backup(installation(fresh, Map.of()), () -> NOON).to(file),
        "no store to back up");
    assertStops(
        () -> new Backup(installation(live, Map.of()), () -> NOON).to(fresh.resolve("x")),
        "There is no folder");
    Files.writeString(live.resolve("keys.json"), "{}");
    assertStops(() -> backUp(Map.of()), "is not a Storekey key ring");
    Files.delete(live.resolve("keys.json"));
    assertStops(() -> backUp(Map.of()), "not whole without the key ring");
    Files.write(
        live.resolve("storekey.db"), halfZeroed(Files.readAllBytes(live.resolve("storekey.db"))));
    assertStops(() -> backUp(Map.of()), "No backup was made");
    Files.writeString(live.resolve("storekey.db"), "");
    assertStops(() -> backUp(Map.of()), "does not have Storekey's tables");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void theSharedStoresArePointedToTheirOwnTools() {
    assertStops(
        () -> backUp(Map.of("STOREKEY_STORE", "postgres", "STOREKEY_DATABASE_URL", "unused")),
        "pg_dump");
    assertStops(
        () -> backUp(Map.of("STOREKEY_STORE", "dynamodb", "STOREKEY_DYNAMODB_TABLE", "unused")),
        "point-in-time");
  }

  @ParameterizedTest
  @ValueSource(strings = {"storekey.db", "storekey.db-wal"})
  void aFolderWithDataIsLeftAsItIs(String name) throws IOException {
    backUp(Map.of());
    Path data = Files.writeString(Files.createDirectory(fresh).resolve(name), "precious");

    assertStops(() -> restore(Map.of()), "holds data (" + name + ")");
    assertThat(data).hasContent("precious");
    assertThat(fresh.resolve("keys.json")).doesNotExist();
  }

  @Test
  void aChangedByteIsEitherRefusedOrOfNoConsequence() throws IOException {
    backUp(Map.of());
    byte[] whole = Files.readAllBytes(file);
    ByteArrayOutputStream store = new ByteArrayOutputStream();
    BackupFile.read(file, store);
    int refused = 0;

    // Every byte of the small parts and the zip's own lists, and a sample of the store.
    for (int at = 0; at < whole.length; at += at < whole.length - 1200 ? 211 : 1) {
      byte[] changed = whole.clone();
      changed[at] ^= 1;
      Files.write(file, changed);
      ByteArrayOutputStream copy = new ByteArrayOutputStream();
      try {
        BackupFile.Contents contents = BackupFile.read(file, copy);
        assertThat(contents.takenAt()).as("byte %d", at).isEqualTo(NOON);
        assertThat(contents.ring().map(read -> read.document().reveal()))
            .as("byte %d", at)
            .contains(ring.document().reveal());
        assertThat(Arrays.mismatch(copy.toByteArray(), store.toByteArray()))
            .as("byte %d", at)
            .isEqualTo(-1);
      } catch (StartupException e) {
        assertThat(e).hasMessageContaining("is damaged");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(700);
  }

  @Test
  void aDamagedOrLaterBackupRestoresNothing() throws Exception {
    assertRestoresNothing("There is no file");
    backUp(Map.of());
    byte[] whole = Files.readAllBytes(file);

    Files.write(file, Arrays.copyOf(whole, whole.length - 30));
    assertRestoresNothing("is damaged");
    Files.write(file, new byte[0]);
    assertRestoresNothing("is damaged");
    rewrite(whole, "keys.json", any -> null);
    assertRestoresNothing("it has no keys.json");
    rewrite(whole, "storekey.db", BackupTest::halfZeroed);
    assertRestoresNothing("storekey.db does not match its digest");
    rewrite(whole, "manifest.properties", any -> "format=2\n".getBytes(UTF_8));
    assertRestoresNothing("from a later release");

    Path unsound =
        Files.write(
            folder.resolve("unsound"), halfZeroed(Files.readAllBytes(live.resolve("storekey.db"))));
    BackupFile.write(file, unsound, new BackupFile.Contents(NOON, Optional.of(ring)));
    assertRestoresNothing("is damaged");

    Files.delete(file);
    ask(
        live,
        "INSERT INTO flyway_schema_history VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', '2030-01-01 00:00:00.000', 1, 1) RETURNING 1");
    backUp(Map.of());
    assertRestoresNothing("from a later release");
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "2, 2"})
  void theNewerOfTwoRingsOfOneStoreIsKept(long serialThere, long serialAfter) {
    backUp(Map.of());
    KeyFile there = new KeyFile(fresh.resolve("keys.json"));
    there.create(new KeyRing(serialThere, 0, ring.current(), null, ring.dataKey()));

    restore(Map.of());

    assertThat(there.require().serial()).isEqualTo(serialAfter);
  }

  @Test
  void theRingOfAnotherStoreIsNeitherReplacedNorUsed() {
    backUp(Map.of());
    KeyFile there = new KeyFile(fresh.resolve("keys.json"));
    KeyRing other = KeyRing.generate();
    there.create(other);

    assertStops(() -> restore(Map.of()), "the key ring of another store");
    assertThat(fresh.resolve("keys.json")).hasContent(other.document().reveal());
    assertThat(fresh.resolve("storekey.db")).doesNotExist();
  }

  @Test
  void aRingIsNeverDroppedNorMadeUp() throws IOException {
    backUp(Map.of());
    assertStops(() -> restore(IN_A_SECRET), "can only be restored to a file");
    Files.delete(file);

    assertThat(backUp(IN_A_SECRET)).contains("does not hold the key ring");
    assertRestoresNothing("holds no key ring");
    assertThat(restore(IN_A_SECRET)).startsWith("Restored");
    assertThat(fresh.resolve("keys.json")).doesNotExist();
  }

  private String backUp(Map<String, String> settings) {
    return new Backup(installation(live, settings), () -> NOON).to(file);
  }

  private String restore(Map<String, String> settings) {
    return new Restore(installation(fresh, settings), store -> "").from(file);
  }

  private void assertRestoresNothing(String why) {
    assertStops(() -> restore(Map.of()), why);
    assertThat(requireNonNullElse(fresh.toFile().list(), new String[0]))
        .isSubsetOf("storekey.lock");
  }

  /** Makes the backup anew as a sound zip file, with one part changed or, for null, left out. */
  private void rewrite(byte[] backup, String part, UnaryOperator<byte[]> change)
      throws IOException {
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(backup));
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] bytes =
            entry.getName().equals(part) ? change.apply(in.readAllBytes()) : in.readAllBytes();
        if (bytes != null) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          out.write(bytes);
        }
      }
    }
  }

  private static void assertStops(Runnable command, String why) {
    assertThatThrownBy(command::run).isInstanceOf(StartupException.class).hasMessageContaining(why);
  }

  private static Installation installation(Path data, Map<String, String> settings) {
    Map<String, String> all = new HashMap<>(settings);
    all.put("STOREKEY_DATA_DIR", data.toString());
    return Installation.read(new Variables(all), new Environment("prod", /* devCommand= */ false));
  }

  private static byte[] halfZeroed(byte[] bytes) {
    Arrays.fill(bytes, bytes.length / 4, bytes.length * 3 / 4, (byte) 0);
    return bytes;
  }

  private static String modeOf(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }

  private static String ask(Path data, String query) throws SQLException {
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + data.resolve("storekey.db").toUri());
        Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      assertThat(result.next()).isTrue();
      return result.getString(1);
    }
  }
}
