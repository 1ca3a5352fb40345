package dev.storekey.adapters.web.http.load;

import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.SessionActor;
import dev.storekey.domain.account.SelfServe;
import dev.storekey.domain.session.Device;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.UserId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Requests that share a limit on how many are under way. One is under way until its reply has been
 * sent.
 *
 * @param width how many may be under way
 * @param queue how many more may wait
 * @param rule tells a caller who is refused what the limit is
 */
public record Lane(String name, int width, int queue, String rule) {
  private static final int QUEUE = 256;

  /** One person's in one account, or those of all of an account's tokens, or of its keys. */
  public static Lane of(Actor actor) {
    AccountId account = actor.tenant().accountId();
    return actor instanceof SessionActor session
        ? ofPerson(account, session.login().user())
        : ofCaller(actor.id().type().code() + "\n" + account.value());
  }

  public static Lane ofPerson(AccountId account, UserId person) {
    return ofCaller("person\n" + account.value() + "\n" + person.value());
  }

  public static Lane ofCredential(Secret credential) {
    return ofCaller("credential\n" + credential.hash().hex());
  }

  /** Wider, since many people may share an address. */
  public static Lane ofStrangers(String route, Device from) {
    return new Lane(
        "route\n" + route + "\n" + from.network(),
        32,
        QUEUE,
        "Too many of these requests are under way from your address.");
  }

  /** A download passes each of these. {@code account} is null for a service key. */
  public static List<Lane> ofDownloads(@Nullable AccountId account) {
    List<Lane> lanes = new ArrayList<>();
    if (account != null) {
      lanes.add(
          new Lane(
              "downloads\n" + account.value(),
              2,
              0,
              "A workspace may have 2 downloads under way."));
      if (SelfServe.couldMake(account)) {
        lanes.add(
            new Lane("self-serve downloads", 4, 0, "The server has too many downloads under way."));
      }
    }
    lanes.add(new Lane("downloads", 8, 0, "The server has too many downloads under way."));
    return lanes;
  }

  Refusal full() {
    return Reason.RATE_LIMITED.because(rule + " Try again in a moment.").with("retry_after", 1L);
  }

  private static Lane ofCaller(String name) {
    return new Lane(name, 8, QUEUE, "Too many of your requests are under way.");
  }
}
