package dev.storekey.adapters.dynamodb.membership;

import static java.util.stream.Collectors.joining;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.account.AccountRoles;
import dev.storekey.domain.account.CustomRole;
import dev.storekey.domain.shared.AccountId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An account's roles are one text in one item, so that one conditional write replaces them. It has
 * a line for each role: its id, name, scopes and description, with tabs between them.
 */
public record DynamoCustomRoles(Table table) implements CustomRoles {
  @Override
  public AccountRoles of(AccountId account) {
    return read(table.get(Key.rolesOf(account)));
  }

  @Override
  public Optional<CustomRole> find(AccountId account, CustomRole.Ref role) {
    return of(account).find(role);
  }

  public static AccountRoles read(Optional<Item> item) {
    return new AccountRoles(item.stream().flatMap(DynamoCustomRoles::rolesIn).toList());
  }

  public static Stream<CustomRole> rolesIn(Item item) {
    return Stream.ofNullable(item.optionalText("roles"))
        .flatMap(String::lines)
        .map(DynamoCustomRoles::read);
  }

  @Override
  public boolean replace(AccountId account, AccountRoles expected, AccountRoles next) {
    Write write =
        new Write("roles", Key.rolesOf(account))
            .setOrRemove("roles", next.all().isEmpty() ? null : textOf(next));
    return table.write(
        expected.all().isEmpty()
            ? write.when("attribute_not_exists(#roles)")
            : write.when("#roles = ?", textOf(expected)));
  }

  private static String textOf(AccountRoles roles) {
    return roles.all().stream()
        .map(
            role ->
                String.join(
                    "\t",
                    role.ref().id(),
                    role.name(),
                    String.join(" ", Scope.namesOf(role.scopes())),
                    role.description()))
        .collect(joining("\n"));
  }

  private static CustomRole read(String line) {
    String[] parts = line.split("\t", -1);
    return new CustomRole(
        new CustomRole.Ref(parts[0], parts[1]),
        Scope.named(List.of(parts[2].split(" ", -1))),
        parts[3]);
  }
}
