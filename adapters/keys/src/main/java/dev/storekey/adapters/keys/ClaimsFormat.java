package dev.storekey.adapters.keys;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.storekey.domain.access.ActorId;
import dev.storekey.domain.access.Grant;
import dev.storekey.domain.access.PrincipalType;
import dev.storekey.domain.access.Scope;
import dev.storekey.domain.access.ShopSet;
import dev.storekey.domain.access.StoreActor;
import dev.storekey.domain.session.SessionClaims;
import dev.storekey.domain.session.Validity;
import dev.storekey.domain.shared.AccountId;
import dev.storekey.domain.shared.CellId;
import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.JwtId;
import dev.storekey.domain.shared.SessionId;
import dev.storekey.domain.shared.ShopDomain;
import dev.storekey.domain.shared.ShopId;
import dev.storekey.domain.shared.SystemAccountId;
import dev.storekey.domain.shared.UserId;
import java.text.ParseException;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The claims of a session JWT, as they are written on the wire. */
final class ClaimsFormat {
  private static final String TOKEN_USE = "session";

  /** The generation of each of {@code shops}, in the same order. It is left out if all are zero. */
  private static final String GENERATIONS = "shop_generations";

  private static final String SHOPS_OMITTED = "shops_omitted";

  private ClaimsFormat() {}

  static JWTClaimsSet write(String issuer, SessionClaims claims) {
    Email email = claims.email();
    JWTClaimsSet.Builder json = new JWTClaimsSet.Builder();
    StoreActor.Binding store = claims.store();
    if (store != null) {
      json.claim("store_id", store.id().value())
          .claim("store_code", store.domain().value())
          .claim("store_role", store.role())
          .claim("role", store.role())
          .claim("username", email == null ? claims.user().value() : email.value());
    }
    ShopSet shops = claims.grant().shops();
    if (shops instanceof ShopSet.Listed listed && !listed.equals(listed.byDomain())) {
      json.claim(
          GENERATIONS,
          listed.names().stream()
              .map(name -> listed.generations().get(new ShopDomain(name)))
              .toList());
    }
    return json.issuer(issuer)
        .claim("token_use", TOKEN_USE)
        .subject(ActorId.of(claims.user()).value())
        .claim("email", email == null ? null : email.value())
        .claim("account_id", claims.grant().account().value())
        .claim("system_account_id", claims.systemAccountId().value())
        .claim("cell_id", claims.cellId().value())
        .claim("scopes", Scope.namesOf(claims.grant().scopes()))
        .claim("shops", shops.names())
        .claim(SHOPS_OMITTED, claims.shopsOmitted() ? true : null)
        .claim("sid", claims.session().value())
        .jwtID(claims.jwtId().value())
        .claim("iat", claims.validity().issuedAt().getEpochSecond())
        .claim("orig_iat", claims.validity().login().getEpochSecond())
        .claim("exp", claims.validity().expiresAt().getEpochSecond())
        .build();
  }

  static SessionClaims read(JWTClaimsSet json) throws ParseException {
    ActorId subject = ActorId.parse(text(json, "sub"));
    if (!TOKEN_USE.equals(text(json, "token_use"))
        || subject.type() != PrincipalType.CONSOLE_USER) {
      throw new ParseException("Not a session", 0);
    }
    String email = json.getStringClaim("email");
    // A node keeps many claims in memory, so the text that they repeat is interned.
    return new SessionClaims(
        new SessionId(text(json, "sid")),
        new JwtId(text(json, "jti")),
        new UserId(subject.id().intern()),
        email == null ? null : new Email(email),
        new SystemAccountId(text(json, "system_account_id").intern()),
        new CellId(text(json, "cell_id").intern()),
        new Grant(
            new AccountId(text(json, "account_id").intern()),
            Scope.named(
                present(json.getStringListClaim("scopes")).stream().map(String::intern).toList()),
            shopsIn(json)),
        Boolean.TRUE.equals(json.getBooleanClaim(SHOPS_OMITTED)),
        json.getClaim("store_id") == null
            ? null
            : new StoreActor.Binding(
                new ShopId(text(json, "store_id")),
                new ShopDomain(text(json, "store_code")),
                text(json, "store_role")),
        new Validity(time(json, "orig_iat"), time(json, "iat"), time(json, "exp")));
  }

  private static ShopSet shopsIn(JWTClaimsSet json) throws ParseException {
    List<String> names = present(json.getStringListClaim("shops"));
    List<Object> generations = json.getListClaim(GENERATIONS);
    return ShopSet.stored(
        generations == null
            ? names
            : IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i) + "#" + generations.get(i))
                .toList());
  }

  private static String text(JWTClaimsSet json, String name) throws ParseException {
    return present(json.getStringClaim(name));
  }

  private static Instant time(JWTClaimsSet json, String name) throws ParseException {
    return present(json.getDateClaim(name)).toInstant();
  }

  private static <T> T present(@Nullable T claim) throws ParseException {
    if (claim == null) {
      throw new ParseException("A claim is missing", 0);
    }
    return claim;
  }
}
