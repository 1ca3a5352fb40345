package dev.storekey.adapters.web.access;

import dev.storekey.adapters.web.http.gate.Call;
import dev.storekey.adapters.web.http.gate.Credentials;
import dev.storekey.adapters.web.http.gate.ForwardAuth;
import dev.storekey.adapters.web.http.input.DeclaredInput;
import dev.storekey.adapters.web.http.input.Form;
import dev.storekey.adapters.web.http.input.Parse;
import dev.storekey.adapters.web.http.input.Secrets;
import dev.storekey.adapters.web.http.reply.Reply;
import dev.storekey.application.authentication.Authenticate;
import dev.storekey.application.authentication.AuthenticateServiceKey;
import dev.storekey.application.authentication.CheckAccess;
import dev.storekey.application.authentication.Reads;
import dev.storekey.application.authentication.decisions.Decisions;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.access.Permit;
import dev.storekey.domain.access.PlatformCaller;
import dev.storekey.domain.shared.Refusal;
import dev.storekey.domain.shared.ResourceUri;
import dev.storekey.domain.shared.Secret;
import dev.storekey.domain.shared.ShopDomain;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The three ways to ask whether a credential passes: {@code check}, the gateway and introspection.
 * A refusal is thrown, or fails the future. Requests come here from {@link FastPath}, and from
 * {@link AccessController} if they need the framework.
 */
@Singleton
record AccessEndpoints(
    Decisions decisions,
    Authenticate credentials,
    AuthenticateServiceKey operators,
    CheckAccess checkAccess,
    ForwardAuth forwardAuth) {
  static final String CHECK = "/api/v1/check";

  private static final DeclaredInput CHECK_INPUT =
      new DeclaredInput(
          Map.of(
              "scope",
              List.class,
              "any_scope",
              List.class,
              "shop",
              String.class,
              "any_shop",
              String.class,
              "resource",
              String.class));

  CompletableFuture<Reply> check(Call call, Map<String, List<String>> query) {
    String shop = query.containsKey("shop") ? query.get("shop").get(0) : null;
    ResourceUri resource =
        query.containsKey("resource")
            ? ResourceUri.tryParse(query.get("resource").get(0)).orElse(null)
            : null;
    return call.decide(
        decisions,
        reads -> {
          try {
            ActorContext context =
                ActorContext.of(permit(call, query, shop, resource, reads).actor());
            return Reply.ok(IdentityHeaders.of(context), context.json());
          } catch (Refusal e) {
            List<String> scopes = new ArrayList<>(query.getOrDefault("scope", List.of()));
            scopes.addAll(query.getOrDefault("any_scope", List.of()));
            throw checkAccess.noting(e, scopes, shop, resource);
          }
        });
  }

  /** As on every route, the caller is authenticated before the input is judged. */
  private Permit permit(
      Call call,
      Map<String, List<String>> query,
      @Nullable String shop,
      @Nullable ResourceUri resource,
      Reads reads) {
    if (shop != null) {
      checkAccess.expect(shop, reads);
    }
    Actor actor = credentials.bearer(Credentials.bearer(call.headers()), resource, reads);
    reads.afterwards(() -> call.context().admit(actor));
    CHECK_INPUT.require(call.method(), call.headers(), query);
    if (query.containsKey("resource")) {
      checkAccess.requireKnown(query.get("resource").get(0));
    }
    return checkAccess.check(
        actor,
        new CheckAccess.Question(
            query.getOrDefault("scope", List.of()),
            query.getOrDefault("any_scope", List.of()),
            Parse.orNull(shop, ShopDomain::new),
            query.containsKey("any_shop") && flag("any_shop", query.get("any_shop").get(0))),
        reads);
  }

  /** A successful reply has no body, so that nginx can reuse the connection. */
  CompletableFuture<Reply> gateway(Call call) {
    return forwardAuth
        .admit(call)
        .thenApply(
            caller ->
                Reply.ok(
                    caller
                        .map(ActorContext::of)
                        .map(IdentityHeaders::of)
                        .orElse(IdentityHeaders.BLANK),
                    null));
  }

  /** The client's secret may be in the form, so the {@code Gate} cannot authenticate it. */
  CompletableFuture<Reply> introspect(Call call, Form form) {
    PlatformCaller client =
        operators.serviceKey(Credentials.clientSecret(call.headers(), form.all("client_secret")));
    call.context().noteServiceKey(client);
    // Text that is too long is no credential, like empty text.
    Secret token = Secrets.withinLimit(form.required("token")).orElse(new Secret(""));
    ResourceUri resource =
        form.single("resource").map(uri -> ResourceUri.parse("resource", uri)).orElse(null);
    return call.decide(
        decisions,
        reads ->
            Reply.ok(
                List.of(),
                credentials
                    .introspect(client, token, resource, reads)
                    .<Object>map(Introspection::of)
                    .orElse(Introspection.INACTIVE)));
  }

  private static boolean flag(String name, String text) {
    return switch (text) {
      case "true" -> true;
      case "false" -> false;
      default -> throw Refusal.invalid(name, "must be true or false");
    };
  }
}
