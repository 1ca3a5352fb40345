package dev.storekey.bootstrap.harness;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ScreenshotCaret;
import dev.storekey.testing.host.Child;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Looks at pages in light and dark, wide and at 375 px, and notes what is wrong with them. */
public final class Looks {
  private static final boolean SCREENSHOTS = Boolean.getBoolean("storekey.screenshots");

  /** The last two have each width and each colour scheme. */
  private static final List<Screen> SCREENS =
      List.of(
          new Screen("phone-light", 375, ColorScheme.LIGHT),
          new Screen("desktop-dark", 1200, ColorScheme.DARK),
          new Screen("phone-dark", 375, ColorScheme.DARK),
          new Screen("desktop-light", 1200, ColorScheme.LIGHT));

  private static final Path AXE =
      Child.ROOT.resolve("testing/services/node_modules/axe-core/axe.min.js");

  private static final String VIOLATIONS =
      """
      () => {
        if (!window.axe) loadAxe();
        return axe.run({preload: false, resultTypes: ['violations']}).then(result => result.violations
          .filter(found => ['serious', 'critical'].includes(found.impact))
          .map(found => found.id + ' ' + found.nodes[0].html));
      }
      """;

  private record Screen(String name, int width, ColorScheme colours) {}

  public final List<String> faults = new ArrayList<>();
  private int pagesSeen;

  /** Call this before the first page that is to be looked at. */
  public void watch(Tab tab) {
    try {
      tab.page()
          .context()
          .addInitScript("window.loadAxe = () => {" + Files.readString(AXE) + "\n}");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    tab.page().onPageError(faults::add);
    tab.page()
        .onConsoleMessage(
            message ->
                faults.addAll(
                    message.text().contains("Content Security Policy")
                        ? List.of(message.text())
                        : List.of()));
  }

  /**
   * Axe is slow and pages share their styles, so unless pictures are made, each page gets it on one
   * screen, in turn.
   */
  public void at(String name, Tab tab) {
    Page page = tab.page();
    Screen forAxe = SCREENS.get(2 + pagesSeen++ % 2);
    for (Screen screen : SCREENSHOTS ? SCREENS : SCREENS.subList(2, 4)) {
      page.setViewportSize(screen.width(), 760);
      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(screen.colours()));
      if (SCREENSHOTS) {
        page.screenshot(
            new Page.ScreenshotOptions()
                .setFullPage(true)
                .setCaret(ScreenshotCaret.INITIAL)
                .setPath(Path.of("target/screenshots", screen.name(), name + ".png")));
      }
      if (SCREENSHOTS || screen.equals(forAxe)) {
        ((List<?>) page.evaluate(VIOLATIONS))
            .forEach(violation -> faults.add(name + ": " + violation));
      }
      if (Boolean.TRUE.equals(page.evaluate("document.documentElement.scrollWidth > innerWidth"))) {
        faults.add(name + " scrolls sideways");
      }
    }
  }
}
