package dev.storekey.application.federation;

import dev.storekey.application.audit.Journal;
import dev.storekey.application.port.federation.ScimUsers;
import dev.storekey.domain.account.Quota;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.federation.Provisioner;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.UserId;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets an account's identity provider add, change and remove its people. Access is given last, once
 * the user's record is written, and is taken away first, so that nothing else in a request can keep
 * a leaver in. In a suspended account, or with an orphaned token, it can only take access away.
 */
public final class ProvisionUsers {
  /** The name of a refusal's extension that holds its {@code scimType} (RFC 7644, section 3.12). */
  public static final String ERROR_TYPE = "scim_type";

  private final ScimUsers users;
  private final FindScimUsers find;
  private final ScimMemberships members;
  private final Journal journal;
  private final InstantSource clock;
  private final EarlierConnections earlier;
  private final PeopleByAddress addresses;

  /**
   * What the provider sends. Whatever is null was not mentioned, and stays as it is.
   *
   * @param role a role's name; empty if the provider has taken their role away, which leaves the
   *     default if that is no wider
   */
  public record Draft(
      @Nullable String externalId,
      String userName,
      String details,
      @Nullable Email email,
      @Nullable Boolean active,
      @Nullable String role) {

    private boolean deactivates() {
      return Boolean.FALSE.equals(active);
    }

    /**
     * A user who is created is active unless it says otherwise. {@code roleless} is their role if
     * it names none.
     */
    private Draft asCreation(@Nullable String roleless) {
      return new Draft(
          externalId, userName, details, email, !deactivates(), role == null ? roleless : role);
    }

    private ScimUser.Profile profile(String id) {
      return new ScimUser.Profile(id, userName, details, email);
    }
  }

  public ProvisionUsers(
      ScimUsers users,
      FindScimUsers find,
      ScimMemberships members,
      Journal journal,
      InstantSource clock,
      EarlierConnections earlier,
      PeopleByAddress addresses) {
    this.users = users;
    this.find = find;
    this.members = members;
    this.journal = journal;
    this.clock = clock;
    this.earlier = earlier;
    this.addresses = addresses;
  }

  /** Somebody who has signed in already keeps their membership. An inactive user is restored. */
  public ProvisionedUser create(Provisioner by, Draft draft) {
    by.requireFullAccess();
    String externalId = draft.externalId();
    if (externalId == null) {
      throw Refusal.invalid(
          "externalId",
          "is required, and must be the user's "
              + by.connection().client().subjectClaim()
              + " in an ID token");
    }
    ScimUser.Profile profile = draft.profile(externalId);
    by.connection().client().requireUsableAsSubject(externalId);
    UserId user = by.connection().personOf(externalId);
    if (find.find(by, FindScimUsers.Key.ID, user.value())
        .filter(known -> !known.isActive())
        .isPresent()) {
      return change(
          by,
          user.value(),
          draft.deactivates(),
          any -> draft.asCreation(null),
          /* created= */ true);
    }
    Instant now = clock.instant();
    ScimUser record = new ScimUser(by.account().id(), user, profile, now, now, 1);
    ProvisionedUser seen = new ProvisionedUser(record, earlier.carryOver(by.connection(), user));
    Draft whole = draft.asCreation(seen.isActive() ? null : "");
    ScimMemberships.Plan plan = members.plan(by, seen, whole, /* created= */ true);
    if (plan.admission() != null
        && !addresses.membersOutsideScim(record.account(), user, draft.email()).isEmpty()) {
      throw Reason.NAME_TAKEN.because(
          "A member with that email address has signed in under another id. externalId must be the user's "
              + by.connection().client().subjectClaim()
              + " in an ID token. If that member is somebody else, remove them first.");
    }
    Quota.SCIM_USERS.require(record.account(), users.slice(by.connection(), 0, 0).total() + 1);
    if (!store(null, record, Action.SCIM_USER_CREATED)) {
      throw Reason.NAME_TAKEN.because("There is a user with that externalId already.");
    }
    if (whole.deactivates()) {
      members.deactivate(by, record);
    }
    return carryOut(by, plan, record);
  }

  /**
   * Deactivates the member, if there is one, whom a request to create an inactive user is about.
   * Call it before the rest of that request is judged.
   */
  public void deactivateIfMember(Provisioner by, String externalId) {
    members.deactivateIfMember(by, by.connection().personOf(externalId));
  }

  /**
   * Changes a user.
   *
   * @param deactivates whether the request says that they are inactive. That is done first,
   *     whatever else is wrong with it.
   * @param edit is called again if another request changes the user meanwhile
   */
  public ProvisionedUser update(
      Provisioner by, String id, boolean deactivates, Function<ProvisionedUser, Draft> edit) {
    return change(by, id, deactivates, edit, /* created= */ false);
  }

  private ProvisionedUser change(
      Provisioner by,
      String id,
      boolean deactivates,
      Function<ProvisionedUser, Draft> edit,
      boolean created) {
    while (true) {
      ProvisionedUser seen = find.one(by, id);
      ScimUser before = seen.record();
      if (deactivates) {
        members.deactivate(by, before);
      } else {
        by.requireFullAccess();
      }
      if (by.orphaned()) {
        return find.withMembership(before);
      }
      Draft draft = edit.apply(seen);
      String externalId = draft.externalId();
      if (externalId != null && !by.connection().personOf(externalId).equals(before.user())) {
        throw Refusal.invalid(
                "externalId",
                "cannot change, since it says who the person is; delete this user and create another")
            .with(ERROR_TYPE, "mutability");
      }
      if (draft.deactivates() != deactivates) {
        throw Refusal.invalid("active", "must be given once, as true or false");
      }
      ScimMemberships.Plan plan = members.plan(by, seen, draft, created);
      ScimUser.Profile profile = draft.profile(before.profile().externalId());
      boolean same =
          profile.equals(before.profile())
              && plan.admission() == null
              && !(deactivates && seen.isActive());
      ScimUser after = same ? before : before.changed(profile, clock.instant());
      if (same || store(before, after, Action.SCIM_USER_CHANGED)) {
        return carryOut(by, plan, after);
      }
    }
  }

  /**
   * The membership ends first, so that a failure leaves a user who can be deleted again. It is
   * ended again last, in case a reactivation came in between.
   */
  public void delete(Provisioner by, String id) {
    ScimUser record;
    do {
      record = find.one(by, id).record();
      members.deactivate(by, record);
    } while (!remove(record));
    members.deactivate(by, record.user());
  }

  /** A user who was deleted meanwhile must not be left a member, whom SCIM could not see. */
  private ProvisionedUser carryOut(Provisioner by, ScimMemberships.Plan plan, ScimUser record) {
    if (members.carryOut(plan) && users.find(record.account(), record.user()).isEmpty()) {
      members.deactivate(by, record.user());
    }
    return find.withMembership(record);
  }

  private boolean remove(ScimUser record) {
    return journal.recordIf(event(Action.SCIM_USER_DELETED, record), () -> users.remove(record));
  }

  /** False if the stored user is not {@code before}. */
  private boolean store(@Nullable ScimUser before, ScimUser after, Action action) {
    addresses.note(after.account(), after.user(), after.profile().email());
    ScimUsers.Outcome outcome =
        journal.recordIf(
            event(action, after),
            () -> users.replace(before, after),
            result -> result == ScimUsers.Outcome.REPLACED);
    if (outcome == ScimUsers.Outcome.NAME_TAKEN) {
      throw Reason.NAME_TAKEN.because("Another user has that userName.");
    }
    boolean stored = outcome == ScimUsers.Outcome.REPLACED;
    Email was = before == null ? null : before.profile().email();
    Email is = after.profile().email();
    if (stored && was != null && (is == null || !is.isSameAs(was))) {
      addresses.forget(after.account(), after.user(), was);
    }
    return stored;
  }

  private AuditEvent event(Action action, ScimUser record) {
    return AuditEvent.byScim(record.account(), action, record.describe(), clock.instant());
  }
}
