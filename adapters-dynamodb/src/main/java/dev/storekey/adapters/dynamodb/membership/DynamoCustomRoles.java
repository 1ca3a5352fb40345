package dev.storekey.adapters.dynamodb.membership;

import static java.util.stream.Collectors.joining;

import dev.storekey.adapters.dynamodb.table.Item;
import dev.storekey.adapters.dynamodb.table.Key;
import dev.storekey.adapters.dynamodb.table.Partition;
import dev.storekey.adapters.dynamodb.table.Table;
import dev.storekey.adapters.dynamodb.table.TextFields;
import dev.storekey.adapters.dynamodb.table.Write;
import dev.storekey.application.mapping.TeamMappings;
import dev.storekey.application.port.membership.CustomRoles;
import dev.storekey.application.port.store.Stored;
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
  private static final List<String> FIELDS = List.of("role_id", "name", "scopes", "description");

  @Override
  public AccountRoles of(AccountId account) {
    return read(table.get(Key.rolesOf(account)));
  }

  @Override
  public Optional<CustomRole> find(AccountId account, CustomRole.Ref role) {
    return of(account).find(role);
  }

  public static AccountRoles read(Optional<Item> item) {
    return new AccountRoles(
        item.stream().flatMap(DynamoCustomRoles::rolesIn).map(Stored.RoleOf::role).toList());
  }

  public static Stream<Stored.RoleOf> rolesIn(Item item) {
    AccountId account = new AccountId(Partition.ROLES.idIn(item));
    return Stream.ofNullable(item.textOrNull("roles"))
        .flatMap(String::lines)
        .map(
            line ->
                TeamMappings.ROLE.read(
                    new TextFields(account, FIELDS, List.of(line.split("\t", -1)))));
  }

  @Override
  public boolean replace(AccountId account, AccountRoles expected, AccountRoles next) {
    Write write =
        new Write("roles", Key.rolesOf(account))
            .setOrRemove("roles", next.all().isEmpty() ? null : textOf(account, next));
    return table.write(
        expected.all().isEmpty()
            ? write.when("attribute_not_exists(#roles)")
            : write.when("#roles = ?", textOf(account, expected)));
  }

  private static String textOf(AccountId account, AccountRoles roles) {
    return roles.all().stream()
        .map(role -> TeamMappings.ROLE.write(new Stored.RoleOf(account, role)))
        .map(values -> String.join("\t", TextFields.of(FIELDS, values)))
        .collect(joining("\n"));
  }
}
