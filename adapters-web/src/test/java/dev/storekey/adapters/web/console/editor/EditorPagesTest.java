package dev.storekey.adapters.web.console.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.storekey.application.port.Histories;
import dev.storekey.application.settings.Defaults;
import dev.storekey.application.settings.ListStagedThemes;
import dev.storekey.application.settings.ReadSettings;
import dev.storekey.application.testing.World;
import dev.storekey.application.workspace.FindWorkspaceOfShop;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.account.Role;
import dev.storekey.domain.settings.Target;
import io.micronaut.http.HttpResponse;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;

class EditorPagesTest {
  private final World world = new World();

  /** Has only the methods that a store must have, as one that was written for 0.1.0 does. */
  private Histories withOnlyDefaults(Histories histories) {
    return (Histories)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Histories.class},
            (proxy, method, arguments) ->
                method.isDefault()
                    ? InvocationHandler.invokeDefault(proxy, method, arguments)
                    : method.invoke(histories, arguments));
  }

  private HttpResponse<?> editorOver(Histories histories, Actor viewer) {
    return new EditorPages(
            world.the(ReadSettings.class),
            null,
            new ListStagedThemes(world.store.shops(), histories, world.the(Defaults.class)),
            world.the(FindWorkspaceOfShop.class))
        .show(
            EditorContext.of(viewer, "/editor", world.shop, null),
            new EditorPages.Query(null, null, null, null, null));
  }

  @Test
  void theEditorOpensOnAStoreThatCannotListThemes() {
    Actor owner = world.signedIn(Role.OWNER);
    world.save(owner, new Target("summer-sale"), "{\"a\":1}", null);
    Histories histories = world.store.histories();

    assertThat((String) editorOver(histories, owner).body()).contains("summer-sale");
    assertThat((String) editorOver(withOnlyDefaults(histories), owner).body())
        .contains("<textarea")
        .doesNotContain("summer-sale");
  }
}
