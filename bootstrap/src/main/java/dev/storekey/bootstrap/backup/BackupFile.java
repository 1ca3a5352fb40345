package dev.storekey.bootstrap.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.storekey.adapters.keys.KeyRing;
import dev.storekey.adapters.keys.KeyRingException;
import dev.storekey.bootstrap.settings.StartupException;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Properties;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The backup format: a zip file of the store, the key ring, and a manifest with their digests. */
final class BackupFile {
  private static final int FORMAT = 1;
  private static final String MANIFEST = "manifest.properties";
  private static final String STORE = "storekey.db";
  private static final String KEYS = "keys.json";
  private static final String DIGEST = ".sha256";
  private static final int MAX_TEXT_BYTES = 64 * 1024;

  /**
   * What a backup holds besides the store.
   *
   * @param takenAt every write that was acknowledged before this is in the store
   * @param ring empty if the server did not keep its key ring in a file
   */
  record Contents(Instant takenAt, Optional<KeyRing> ring) {}

  private BackupFile() {}

  static void write(Path file, Path store, Contents contents) throws IOException {
    StringBuilder manifest =
        new StringBuilder("format=" + FORMAT + "\ntaken_at=" + contents.takenAt() + "\n");
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      zip.setLevel(Deflater.BEST_SPEED);
      try (InputStream source = Files.newInputStream(store)) {
        manifest.append(STORE + DIGEST + "=").append(add(zip, STORE, source)).append('\n');
      }
      if (contents.ring().isPresent()) {
        InputStream source = bytesOf(contents.ring().get().document().reveal());
        manifest.append(KEYS + DIGEST + "=").append(add(zip, KEYS, source)).append('\n');
      }
      add(zip, MANIFEST, bytesOf(manifest.toString()));
    }
  }

  /**
   * Checks every part against its digest, and copies the store out.
   *
   * @throws StartupException if the file is damaged, is not a backup, or is in a later format
   */
  static Contents read(Path file, OutputStream store) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      Properties manifest = new Properties();
      manifest.load(new StringReader(text(zip, MANIFEST)));
      if (Integer.parseInt(required(manifest, "format")) > FORMAT) {
        throw fromLaterRelease(file);
      }
      Instant takenAt = Instant.parse(required(manifest, "taken_at"));
      try (InputStream source = open(zip, STORE)) {
        requireDigest(manifest, STORE, copy(source, store));
      }
      if (zip.getEntry(KEYS) == null && !manifest.containsKey(KEYS + DIGEST)) {
        return new Contents(takenAt, Optional.empty());
      }
      String ring = text(zip, KEYS);
      requireDigest(manifest, KEYS, copy(bytesOf(ring), OutputStream.nullOutputStream()));
      return new Contents(takenAt, Optional.of(KeyRing.parse(new Secret(ring))));
    } catch (ZipException | EOFException e) {
      throw damaged(file, requireNonNullElse(e.getMessage(), "it ends too soon"));
    } catch (IllegalArgumentException | DateTimeParseException e) {
      throw damaged(file, "its manifest or its list of files cannot be read");
    } catch (KeyRingException e) {
      throw new StartupException("The key ring in " + file + " " + e.getMessage() + ".");
    }
  }

  static StartupException damaged(Path file, String why) {
    return new StartupException(file + " is damaged, or is not a Storekey backup: " + why + ".");
  }

  static StartupException fromLaterRelease(Path file) {
    return new StartupException(
        file + " is from a later release of Storekey. Restore it with that release.");
  }

  private static String add(ZipOutputStream zip, String name, InputStream source)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    return copy(source, zip);
  }

  /** Returns the digest of what it copied. */
  private static String copy(InputStream source, OutputStream sink) throws IOException {
    MessageDigest digest = Sha256.newDigest();
    new DigestInputStream(source, digest).transferTo(sink);
    return HexFormat.of().formatHex(digest.digest());
  }

  private static InputStream open(ZipFile zip, String name) throws IOException {
    return zip.getInputStream(entry(zip, name));
  }

  /**
   * Reads a small text entry and verifies its CRC. {@link ZipFile} does not check CRCs itself, and
   * the manifest has no digest to protect it.
   */
  private static String text(ZipFile zip, String name) throws IOException {
    try (CheckedInputStream source = new CheckedInputStream(open(zip, name), new CRC32())) {
      byte[] bytes = source.readNBytes(MAX_TEXT_BYTES);
      if (source.getChecksum().getValue() != entry(zip, name).getCrc()) {
        throw new ZipException(name + " does not match its checksum");
      }
      return new String(bytes, UTF_8);
    }
  }

  private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
    return Optional.ofNullable(zip.getEntry(name))
        .orElseThrow(() -> new ZipException("it has no " + name));
  }

  private static String required(Properties manifest, String name) throws ZipException {
    return Optional.ofNullable(manifest.getProperty(name))
        .orElseThrow(() -> new ZipException("its manifest has no " + name));
  }

  private static void requireDigest(Properties manifest, String name, String actual)
      throws ZipException {
    if (!required(manifest, name + DIGEST).equals(actual)) {
      throw new ZipException(name + " does not match its digest");
    }
  }

  private static InputStream bytesOf(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
