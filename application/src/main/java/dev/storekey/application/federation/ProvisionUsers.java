package dev.storekey.application.federation;

import static java.util.Objects.requireNonNullElse;

import dev.storekey.application.port.Journal;
import dev.storekey.application.port.ScimUsers;
import dev.storekey.domain.audit.Action;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.federation.Provisioner;
import dev.storekey.domain.federation.ScimUser;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets an account's identity provider add, change and remove its people. Access is given last, once
 * the user's record is written, and is taken away first, so that nothing else in a request can keep
 * a leaver in. In a suspended account it can only take access away.
 */
public final class ProvisionUsers {
  /** The name of a refusal's fact that holds its {@code scimType} (RFC 7644, section 3.12). */
  public static final String ERROR_TYPE = "scim_type";

  private final ScimUsers users;
  private final FindScimUsers find;
  private final ScimMemberships members;
  private final Journal journal;
  private final InstantSource clock;

  /**
   * What the provider sends. Whatever is null was not mentioned, and stays as it is.
   *
   * @param role a role's name; empty if the provider has taken their role away, which leaves the
   *     default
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

    /** A new user is active, and has the default role unless they are a member already. */
    private Draft withDefaults(boolean member) {
      return new Draft(
          externalId,
          userName,
          details,
          email,
          !deactivates(),
          role == null && !member ? "" : role);
    }
  }

  public ProvisionUsers(
      ScimUsers users,
      FindScimUsers find,
      ScimMemberships members,
      Journal journal,
      InstantSource clock) {
    this.users = users;
    this.find = find;
    this.members = members;
    this.journal = journal;
    this.clock = clock;
  }

  /** Somebody who has signed in already keeps their membership. */
  public ProvisionedUser create(Provisioner by, Draft draft) {
    by.account().requireActive();
    String externalId = draft.externalId();
    if (externalId == null) {
      throw Refusal.invalid(
          "externalId",
          "is required, and must be the user's "
              + by.connection().client().subjectClaim()
              + " in an ID token");
    }
    ScimUser.Profile profile = new ScimUser.Profile(externalId, draft.userName(), draft.details());
    by.connection().client().requireUsableAsSubject(externalId);
    Instant now = clock.instant();
    ScimUser record =
        new ScimUser(by.account().id(), by.connection().personOf(externalId), profile, now, now, 1);
    ProvisionedUser seen = find.withMembership(record);
    Draft whole = draft.withDefaults(seen.isActive());
    ScimMemberships.Plan plan = members.plan(by, seen, whole);
    if (!store(null, record, Action.SCIM_USER_CREATED)) {
      throw Reason.NAME_TAKEN.because("There is a user with that externalId already.");
    }
    if (whole.deactivates()) {
      members.remove(record.account(), record.user());
    }
    return carryOut(plan, record);
  }

  /** {@code edit} is called again if another request changes the user meanwhile. */
  public ProvisionedUser update(Provisioner by, String id, Function<ProvisionedUser, Draft> edit) {
    while (true) {
      ProvisionedUser seen = find.one(by, id);
      ScimUser before = seen.record();
      Draft draft = edit.apply(seen);
      String externalId = draft.externalId();
      if (externalId != null && !by.connection().personOf(externalId).equals(before.user())) {
        throw Refusal.invalid(
                "externalId",
                "cannot change, since it says who the person is; delete this user and create another")
            .with(ERROR_TYPE, "mutability");
      }
      if (draft.deactivates()) {
        members.remove(before.account(), before.user());
      } else {
        by.account().requireActive();
      }
      ScimMemberships.Plan plan = members.plan(by, seen, draft);
      ScimUser.Profile profile =
          new ScimUser.Profile(before.profile().externalId(), draft.userName(), draft.details());
      boolean same =
          profile.equals(before.profile())
              && requireNonNullElse(draft.active(), seen.isActive()) == seen.isActive();
      ScimUser after = same ? before : before.changed(profile, clock.instant());
      if (same || store(before, after, Action.SCIM_USER_CHANGED)) {
        return carryOut(plan, after);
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
      members.remove(record.account(), record.user());
    } while (!remove(record));
    members.remove(record.account(), record.user());
  }

  /** A user who was deleted meanwhile must not be left a member, whom SCIM could not see. */
  private ProvisionedUser carryOut(ScimMemberships.Plan plan, ScimUser record) {
    if (members.carryOut(plan) && users.find(record.account(), record.user()).isEmpty()) {
      members.remove(record.account(), record.user());
    }
    return find.withMembership(record);
  }

  private boolean remove(ScimUser record) {
    return journal.recordIf(event(Action.SCIM_USER_DELETED, record), () -> users.remove(record));
  }

  /** False if the stored user is not {@code before}. */
  private boolean store(@Nullable ScimUser before, ScimUser after, Action action) {
    ScimUsers.Outcome outcome =
        journal.record(
            () -> users.replace(before, after),
            result ->
                Optional.of(event(action, after))
                    .filter(any -> result == ScimUsers.Outcome.REPLACED));
    if (outcome == ScimUsers.Outcome.NAME_TAKEN) {
      throw Reason.NAME_TAKEN.because("Another user has that userName.");
    }
    return outcome == ScimUsers.Outcome.REPLACED;
  }

  private AuditEvent event(Action action, ScimUser record) {
    return AuditEvent.byScim(record.account(), action, record.describe(), clock.instant());
  }
}
