package dev.storekey.adapters.web.console.page;

import dev.storekey.domain.shared.ReturnAddress;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** Renders a view record with the template {@code <last part of package>/<RecordName>.jte}. */
public final class Html {
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(ContentType.Html);

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; frame-ancestors 'none'";

  private Html() {}

  public static MutableHttpResponse<?> of(Record view) {
    return render(view, POLICY + "; form-action 'self'");
  }

  /**
   * For a page whose form ends on another site. A browser holds every redirect after a form to
   * {@code form-action}, that site's own too.
   */
  public static MutableHttpResponse<?> leadingAway(Record view) {
    return render(view, POLICY);
  }

  private static MutableHttpResponse<?> render(Record view, String policy) {
    StringOutput html = new StringOutput();
    String pack = view.getClass().getPackageName();
    String folder = pack.substring(pack.lastIndexOf('.') + 1);
    TEMPLATES.render(folder + "/" + view.getClass().getSimpleName() + ".jte", view, html);
    return HttpResponse.ok(html.toString())
        .contentType("text/html; charset=utf-8")
        .header("Content-Security-Policy", policy)
        // Not no-referrer, under which a browser posts our own forms with the origin "null".
        .header("Referrer-Policy", "same-origin");
  }

  /** A redirect to one of our pages. {@code parameters} alternates names and values. */
  public static MutableHttpResponse<?> goTo(String path, @Nullable String... parameters) {
    return HttpResponse.seeOther(URI.create(Links.to(path, parameters)));
  }

  /**
   * A redirect to the platform's app. Browsers take characters in an address that {@link URI} does
   * not.
   */
  public static MutableHttpResponse<?> goTo(ReturnAddress app) {
    return HttpResponse.ok().status(HttpStatus.SEE_OTHER).header(HttpHeaders.LOCATION, app.value());
  }
}
