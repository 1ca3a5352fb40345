package dev.storekey.adapters.web.scim;

import com.fasterxml.jackson.databind.JsonNode;
import com.unboundid.scim2.common.filters.Filter;
import com.unboundid.scim2.common.filters.FilterType;
import com.unboundid.scim2.common.utils.FilterEvaluator;
import dev.storekey.application.federation.FindScimUsers;
import dev.storekey.domain.federation.Provisioner;
import dev.storekey.domain.shared.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** A filter on Users (RFC 7644, section 3.4.2.2). The SCIM library reads and evaluates it. */
record UserFilter(Filter filter) {
  private static final Map<String, FindScimUsers.Key> UNIQUE =
      Map.of(
          "id",
          FindScimUsers.Key.ID,
          "externalid",
          FindScimUsers.Key.EXTERNAL_ID,
          "username",
          FindScimUsers.Key.USER_NAME);

  /** Entra writes {@code emails[type eq "work"].value eq "a"}, which is a path and no filter. */
  private static final Pattern ENTRA_EMAIL_FILTER =
      Pattern.compile("(?i)(?<![^ (])(emails\\[type eq \"\\w+\")]\\.(value eq \"[^\"\\\\]*\")");

  static UserFilter parse(String text) {
    return new UserFilter(
        Scim.orRefuse(
            () ->
                Filter.fromString(
                    ENTRA_EMAIL_FILTER
                        .matcher(Attributes.withoutSchema(text))
                        .replaceAll("$1 and $2]")),
            UserFilter::unusable));
  }

  static boolean passes(Filter filter, JsonNode json) {
    return Scim.orRefuse(() -> FilterEvaluator.evaluate(filter, json), UserFilter::unusable);
  }

  /** A unique attribute that must have one value leads straight to the only user who can match. */
  FindScimUsers.Found find(
      FindScimUsers users, Provisioner by, FindScimUsers.Range range, UserWriter writer) {
    List<Filter> all =
        filter.getFilterType() == FilterType.AND ? filter.getCombinedFilters() : List.of(filter);
    for (Filter part : all) {
      FindScimUsers.Key key =
          part.getFilterType() == FilterType.EQUAL && part.getComparisonValue().isTextual()
              ? UNIQUE.get(part.getAttributePath().toString().toLowerCase(Locale.ROOT))
              : null;
      if (key != null) {
        List<Filter> rest = new ArrayList<>(all);
        rest.remove(part);
        return users.with(
            by,
            key,
            part.getComparisonValue().asText(),
            user -> rest.stream().allMatch(other -> passes(other, writer.whole(user))),
            range);
      }
    }
    return users.matching(by, user -> passes(filter, writer.whole(user)), range);
  }

  private static Refusal unusable() {
    return Scim.refused(
        "invalidFilter",
        "filter",
        "must be a SCIM filter, such as userName eq \"ada@example.com\"");
  }
}
