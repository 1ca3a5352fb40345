package dev.storekey.domain.settings;

import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.WorkspaceRules;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.Sets;
import dev.storekey.domain.shared.Sha256;
import dev.storekey.domain.shared.UserId;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The people behind a deploy request: whoever asked, whoever saved what is to go live, and those
 * who invited either. Each is known by their id and by their address, since one person can have two
 * ids.
 *
 * @param marks hashes of those ids and addresses
 * @param unknown whether either could have been anybody, as the holder of a legacy key can
 */
public record Authors(Set<String> marks, boolean unknown) {
  /** For a service account or a CI job, which is no person. */
  public static final Authors NOBODY = new Authors(Set.of(), false);

  public static final Authors UNKNOWN = new Authors(Set.of(), true);

  public Authors {
    marks = Set.copyOf(marks);
  }

  public static Authors of(UserId person, @Nullable Email address) {
    String id = Sha256.hex(ActorId.of(person).value(), 16);
    return new Authors(address == null ? Set.of(id) : Set.of(id, address.fingerprint()), false);
  }

  public Authors and(Authors others) {
    return new Authors(Sets.union(marks, others.marks), unknown || others.unknown);
  }

  /**
   * The refusal of everybody's approval, if the rules demand a second person and the first is not
   * known.
   */
  public Optional<Refusal> refusalOfAnybody(WorkspaceRules rules) {
    return rules.needApproval() && unknown
        ? Optional.of(
            Reason.APPROVAL_REQUIRED.because(
                "Nobody can approve this, since it is not known who saved it or asked for it: an API key could be anybody's, and an old token is forgotten. Save the theme and ask again, signed in or with a token."))
        : Optional.empty();
  }

  /**
   * The refusal of this person's approval, if the rules demand a second person and they may not be
   * one.
   */
  public Optional<Refusal> refusalOf(
      UserId approver, @Nullable Email address, WorkspaceRules rules) {
    return rules.needApproval() && !Collections.disjoint(marks, of(approver, address).marks)
        ? Optional.of(
            Reason.APPROVAL_REQUIRED.because(
                "You asked for this change or saved it, yourself, with a token of yours or through somebody whom you invited, so somebody else must approve it."))
        : refusalOfAnybody(rules);
  }
}
