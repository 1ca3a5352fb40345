package dev.storekey.domain.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.JwtId;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An event as it is stored in an account's audit trail. Its fields are plain text rather than
 * validated types, because an entry that has been tampered with must still be readable in order to
 * be reported.
 *
 * @param names as they were at the time, and covered by the hash. 0.1.0 stored none.
 */
public record AuditEntry(
    long seq,
    Instant at,
    String source,
    @Nullable String actorId,
    @Nullable String jti,
    String action,
    String target,
    String hash,
    DisplayNames names,
    @Nullable Via via) {

  /** An entry with no names. */
  public AuditEntry(
      long seq,
      Instant at,
      String source,
      @Nullable String actorId,
      @Nullable String jti,
      String action,
      String target,
      String hash) {
    this(seq, at, source, actorId, jti, action, target, hash, DisplayNames.NONE, null);
  }

  /** The actor, if it is a person. */
  public Optional<ActorId> person() {
    return Optional.ofNullable(actorId)
        .flatMap(ActorId::tryParse)
        .filter(id -> id.type() == PrincipalType.CONSOLE_USER);
  }

  public AuditEntry withoutNames() {
    return new AuditEntry(
        seq, at, source, actorId, jti, action, target, hash, DisplayNames.NONE, via);
  }

  public @Nullable String clientId() {
    return via == null ? null : via.clientId();
  }

  public @Nullable String onBehalfOf() {
    return via == null ? null : via.onBehalfOf();
  }

  /**
   * Makes the entry that follows {@code previous}, or the first entry if {@code previous} is null.
   */
  public static AuditEntry after(@Nullable AuditEntry previous, AuditEvent event, ChainKey key) {
    ActorId actor = event.actor();
    JwtId jwtId = event.jwtId();
    AuditEntry entry =
        new AuditEntry(
            seqAfter(previous),
            event.at(),
            event.source().code(),
            actor == null ? null : actor.value(),
            jwtId == null ? null : jwtId.value(),
            event.action().code(),
            event.target(),
            "",
            event.names().printable(),
            event.via());
    return entry.withHash(entry.hashAfter(previous, event.account(), key));
  }

  /** Whether it records this event, whatever names it has. */
  public boolean records(AuditEvent event) {
    return at.toEpochMilli() == event.at().toEpochMilli()
        && action.equals(event.action().code())
        && target.equals(event.target())
        && Objects.equals(actorId, event.actor() == null ? null : event.actor().value());
  }

  static long seqAfter(@Nullable AuditEntry previous) {
    return previous == null ? 1 : previous.seq + 1;
  }

  boolean follows(@Nullable AuditEntry previous, AccountId account, ChainKey key) {
    return seq == seqAfter(previous)
        && MessageDigest.isEqual(
            hash.getBytes(UTF_8), hashAfter(previous, account, key).getBytes(UTF_8));
  }

  /**
   * Prefixes each field with its length, so that moving text between fields changes the hash. An
   * entry with no names is hashed as 0.1.0 did, so adding names to it, or taking another's away,
   * changes the hash too.
   */
  private String hashAfter(@Nullable AuditEntry previous, AccountId account, ChainKey key) {
    List<@Nullable Object> parts =
        new ArrayList<>(
            Arrays.asList(
                previous == null ? null : previous.hash,
                account.value(),
                seq,
                at.toEpochMilli(),
                source,
                actorId,
                jti,
                action,
                target));
    if (!names.equals(DisplayNames.NONE) || via != null) {
      parts.add(names.actor());
      parts.add(names.target());
    }
    if (via != null) {
      parts.add(via.clientId());
      parts.add(via.onBehalfOf());
    }
    StringBuilder message = new StringBuilder();
    for (Object part : parts) {
      message.append(part == null ? "-" : part.toString().getBytes(UTF_8).length + ":" + part);
    }
    return key.hash(message.toString());
  }

  private AuditEntry withHash(String computed) {
    return new AuditEntry(seq, at, source, actorId, jti, action, target, computed, names, via);
  }
}
