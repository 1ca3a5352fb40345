package dev.storekey.domain.invite;

import dev.storekey.domain.shared.Entropy;
import dev.storekey.domain.shared.MembershipId;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.Sha256;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An invite as it appears in its link: {@code <id>.<secret>}. */
public record InviteText(String id, Secret secret) {
  private static final Pattern FORM = Pattern.compile("([0-9a-f]{32})\\.([0-9a-f]{64})");

  public static InviteText generate(Entropy entropy) {
    return new InviteText(entropy.newId(), entropy.newSecret());
  }

  /** Text with a new secret, whose id is the same each time for this inviter and key. */
  public static InviteText generate(Entropy entropy, MembershipId inviter, String key) {
    return new InviteText(idFor(inviter, key), generate(entropy).secret());
  }

  public static String idFor(MembershipId inviter, String key) {
    return Sha256.hex(inviter.value() + " " + key, 16);
  }

  public static Optional<InviteText> tryParse(Secret text) {
    Matcher parts = FORM.matcher(text.reveal().strip());
    return parts.matches()
        ? Optional.of(new InviteText(parts.group(1), new Secret(parts.group(2))))
        : Optional.empty();
  }

  public Secret whole() {
    return new Secret(id + "." + secret.reveal());
  }
}
