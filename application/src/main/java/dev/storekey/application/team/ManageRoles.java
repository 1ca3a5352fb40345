package dev.storekey.application.team;

import static java.util.Objects.requireNonNull;

import dev.storekey.application.port.common.Saved;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.paging.Page;
import dev.storekey.application.port.paging.PageRequest;
import dev.storekey.application.port.paging.Position;
import dev.storekey.application.tenant.KnownAccounts;
import dev.storekey.domain.access.Operator;
import dev.storekey.domain.access.PlatformReader;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.AssignedRole;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.account.Teammate;
import dev.storekey.domain.audit.AuditEvent;
import dev.storekey.domain.policy.CurrentPolicy;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.Precondition;
import dev.storekey.domain.shared.Reason;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists an account's roles, and lets its owners or the platform define custom ones. */
public final class ManageRoles {
  private static final Map<Role, String> BUILT_IN =
      Map.of(
          Role.OWNER, "Runs the workspace and its team, and has every shop",
          Role.MEMBER, "Edits shops, and changes what is live",
          Role.MERCH, "Edits staged themes, and cannot change what is live");

  /**
   * A role, with what it allows under the present policy.
   *
   * @param custom its definition; null for a built-in role, which cannot be changed
   */
  public record Listed(
      AssignedRole role, String description, Set<Scope> scopes, @Nullable CustomRole custom) {
    public @Nullable String version() {
      return custom == null ? null : custom.version();
    }

    public boolean isBuiltIn() {
      return role instanceof Role;
    }

    /** The built-in roles come first, from the highest down, and the others by name. */
    Position position() {
      int rank =
          role instanceof Role builtIn ? Role.GIVABLE.size() - Role.GIVABLE.indexOf(builtIn) : 0;
      return new Position(rank, role.name());
    }
  }

  private final CustomRoles customRoles;
  private final DefineRoles define;
  private final KnownAccounts accounts;
  private final CurrentPolicy policy;
  private final InstantSource clock;

  public ManageRoles(
      CustomRoles customRoles,
      DefineRoles define,
      KnownAccounts accounts,
      CurrentPolicy policy,
      InstantSource clock) {
    this.customRoles = customRoles;
    this.define = define;
    this.accounts = accounts;
    this.policy = policy;
    this.clock = clock;
  }

  public Page<Listed> list(Teammate by, PageRequest page) {
    return page.cut(allOf(by.requireMember().tenant().accountId()), Listed::position);
  }

  public Page<Listed> list(PlatformReader reader, AccountId account, PageRequest page) {
    return page.cut(allOf(accounts.get(account).id()), Listed::position);
  }

  public Listed get(Teammate by, String name) {
    return named(by.requireMember().tenant().accountId(), name);
  }

  public Listed get(PlatformReader reader, AccountId account, String name) {
    return named(accounts.get(account).id(), name);
  }

  /** Creates a role, or changes the one of this name. A null description stays as it is. */
  public Saved<Listed> put(
      Teammate by,
      String name,
      List<String> scopes,
      @Nullable String description,
      Precondition expected) {
    return put(editor(by), name, scopes, description, expected);
  }

  public Saved<Listed> put(
      Operator operator,
      AccountId account,
      String name,
      List<String> scopes,
      @Nullable String description,
      Precondition expected) {
    return put(editor(operator, account), name, scopes, description, expected);
  }

  /**
   * Creates a role, and refuses a name that is taken, so that nobody changes a role by accident.
   */
  public Listed create(Teammate by, String name, List<String> scopes, String description) {
    return create(editor(by), name, scopes, description);
  }

  public Listed create(
      Operator operator, AccountId account, String name, List<String> scopes, String description) {
    return create(editor(operator, account), name, scopes, description);
  }

  private Listed create(
      DefineRoles.Editor editor, String name, List<String> scopes, String description) {
    Consumer<Optional<CustomRole>> isNew =
        known -> {
          if (known.isPresent()) {
            throw Reason.NAME_TAKEN.because(
                "There is a role named "
                    + name
                    + " already. Edit that one, or choose another name.");
          }
        };
    return listed(define.save(editor, name, scopes, description, isNew).value());
  }

  public void delete(Teammate by, String name, Precondition expected) {
    define.delete(editor(by), name, expected);
  }

  public void delete(Operator operator, AccountId account, String name, Precondition expected) {
    define.delete(editor(operator, account), name, expected);
  }

  private Saved<Listed> put(
      DefineRoles.Editor editor,
      String name,
      List<String> scopes,
      @Nullable String description,
      Precondition expected) {
    Saved<CustomRole> saved =
        define.save(
            editor,
            name,
            scopes,
            description,
            known -> expected.require("role", known.orElse(null)));
    return new Saved<>(listed(saved.value()), saved.created());
  }

  private DefineRoles.Editor editor(Teammate by) {
    return new DefineRoles.Editor(
        by.requireOwner().tenant().accountId(),
        (action, target) -> AuditEvent.by(by.actor(), action, target, clock.instant()));
  }

  private DefineRoles.Editor editor(Operator operator, AccountId account) {
    return new DefineRoles.Editor(
        accounts.getToChange(account).id(),
        (action, target) -> AuditEvent.by(operator, account, action, target, clock.instant()));
  }

  private Listed named(AccountId account, String name) {
    return allOf(account).stream()
        .filter(listed -> listed.role().name().equals(name))
        .findFirst()
        .orElseThrow(() -> Reason.NOT_FOUND.because("This workspace has no role of that name."));
  }

  private List<Listed> allOf(AccountId account) {
    Stream<Listed> builtIn =
        Role.GIVABLE.stream()
            .map(
                role ->
                    new Listed(
                        role,
                        requireNonNull(BUILT_IN.get(role)),
                        policy.roles().ofBuiltIn(role),
                        null));
    return Stream.concat(builtIn, customRoles.of(account).all().stream().map(this::listed))
        .toList();
  }

  private Listed listed(CustomRole role) {
    return new Listed(role.ref(), role.description(), policy.roles().ofCustom(role), role);
  }
}
