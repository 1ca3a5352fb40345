package dev.storekey.adapters.controller;

import dev.storekey.application.port.common.Effort;
import dev.storekey.application.port.common.Examination;
import dev.storekey.application.port.legacy.LegacyKeys;
import dev.storekey.domain.legacy.KeyScope;
import dev.storekey.domain.legacy.LegacyKey;
import dev.storekey.domain.legacy.LegacyKeyId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.Text;
import dev.storekey.upstream.Upstream;
import java.net.HttpURLConnection;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.core.exception.SdkException;

/**
 * Recognises the legacy API keys that the Controller issued. Each use is validated by the cell that
 * the key names, and the result is never cached.
 */
public final class ControllerKeys implements LegacyKeys {
  private static final Logger LOG = LoggerFactory.getLogger(ControllerKeys.class);

  private final KeyCipher cipher;
  private final Cells cells;
  private final SigV4 signer;
  private final Upstream upstream;

  public ControllerKeys(KeyCipher cipher, Cells cells, SigV4 signer, Duration timeout) {
    this.cipher = cipher;
    this.cells = cells;
    this.signer = signer;
    this.upstream = new Upstream("The key's cell", timeout);
  }

  @Override
  public Examination<Optional<LegacyKey>> examine(Secret credential) {
    KeyCipher.Claimed claimed = cipher.open(credential).orElse(null);
    return claimed == null
        ? Examination.finished(Optional.empty())
        : new Examination<>(
            Effort.WAITING, () -> cellOf(claimed).flatMap(cell -> validate(claimed, cell)));
  }

  private Optional<Cells.Cell> cellOf(KeyCipher.Claimed claimed) {
    Optional<Cells.Cell> cell = cells.find(claimed.cell());
    if (cell.isEmpty()) {
      LOG.warn(
          "A key was refused because its cell, {}, is not configured",
          Text.clipped(claimed.cell(), 30));
    }
    return cell;
  }

  private Optional<LegacyKey> validate(KeyCipher.Claimed claimed, Cells.Cell cell) {
    Answer answer = answerIfValid(cell, claimed.token()).orElse(null);
    if (answer == null) {
      return Optional.empty();
    }
    SystemAccountId owner = answer.get("system_account_id", SystemAccountId::new);
    KeyScope scope = answer.get("scope", KeyScope::parse);
    // A mismatch means that one account's token was spliced into another account's key.
    boolean ownerMatches = owner.value().equals(claimed.systemAccountId());
    // The id comes from the inner token, since one key can be encoded in more than one way.
    return ownerMatches
        ? Optional.of(new LegacyKey(LegacyKeyId.of(claimed.token()), owner, scope))
        : Optional.empty();
  }

  /** Throws unless the cell answers a signed question about a key that nobody has. */
  public void requireAnswerFrom(String cellId) {
    answerIfValid(cells.find(cellId).orElseThrow(), new Secret("not-a-key"));
  }

  private Optional<Answer> answerIfValid(Cells.Cell cell, Secret token) {
    Upstream.Reply reply = upstream.send(signed(cell, token));
    if (reply.status() != HttpURLConnection.HTTP_UNAUTHORIZED
        && reply.status() != HttpURLConnection.HTTP_FORBIDDEN) {
      return Optional.of(Answer.of(upstream, reply)).filter(answer -> answer.flag("valid"));
    }
    Optional<String> objection = GatewayRefusals.in(reply);
    if (objection.isPresent()) {
      throw Reason.UPSTREAM_UNAVAILABLE.because(
          "The key's cell refused Storekey's AWS signature ("
              + objection.get()
              + "). Check its right to execute-api:Invoke, its clock, and STOREKEY_CELLS_<ID>_REGION.");
    }
    return Optional.empty();
  }

  private HttpRequest signed(Cells.Cell cell, Secret token) {
    try {
      return signer.post(
          cell, "/account/key/validate", Answer.bodyOf(Map.of("token", token.reveal())));
    } catch (SdkException e) {
      throw upstream.unavailable("Storekey has no AWS credentials to call it with", e);
    }
  }
}
