package dev.storekey.adapters.web.http.problem;

import dev.storekey.adapters.web.http.browser.Cookies;
import dev.storekey.adapters.web.http.context.RequestContext;
import dev.storekey.application.session.SpaSwitches;
import dev.storekey.domain.access.Actor;
import dev.storekey.domain.shared.Reason;
import dev.storekey.domain.shared.Refusal;
import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import io.micronaut.http.server.netty.NettyHttpRequest;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * The central error handler. Turns both our refusals and Micronaut's errors into a {@link Problem},
 * and answers with it as JSON or as a page.
 */
@Singleton
public final class ProblemHandler
    implements ExceptionHandler<Refusal, HttpResponse<?>>, ErrorResponseProcessor<Object> {

  private final ProblemPages pages;
  private final Cookies cookies;

  ProblemHandler(ProblemPages pages, Cookies cookies) {
    this.pages = pages;
    this.cookies = cookies;
  }

  @Override
  @SuppressWarnings("rawtypes") // The framework's signature.
  public HttpResponse<?> handle(HttpRequest request, Refusal refusal) {
    return answer(request, refusal, HttpResponse.ok());
  }

  @Override
  @SuppressWarnings("unchecked") // A response holds a body of any type.
  public MutableHttpResponse<Object> processResponse(
      ErrorContext error, MutableHttpResponse<?> response) {
    HttpRequest<?> request = error.getRequest();
    // Over plain http a browser sends no Sec-Fetch headers.
    boolean byAPerson =
        "navigate".equals(request.getHeaders().get("Sec-Fetch-Mode"))
            || request.getHeaders().contains("Upgrade-Insecure-Requests");
    if (byAPerson && RequestContext.of(request).page().cookie().isEmpty()) {
      RequestContext.of(request).page().authenticatedBy(Cookies.SESSION);
    }
    if (request instanceof NettyHttpRequest<?> raw
        && raw.getNativeRequest().decoderResult().isFailure()) {
      // An undecodable request skips the filters, so its id is added here. Its connection will be
      // closed, and a client that was not told so would lose its next request.
      response
          .header(RequestContext.REQUEST_ID, RequestContext.of(request).id())
          .header(HttpHeaders.CONNECTION, "close");
      if (raw.getNativeRequest().decoderResult().cause() instanceof Refusal refusal) {
        return (MutableHttpResponse<Object>) answer(request, refusal, response);
      }
    }
    return (MutableHttpResponse<Object>)
        answer(
            request,
            byAPerson ? pageRefusalFor(response.code()) : refusalFor(response.code()),
            response);
  }

  /**
   * Replaces Micronaut's error with a fixed message, since Micronaut's messages quote the request.
   */
  private static Refusal refusalFor(int status) {
    return switch (status) {
      case 404 ->
          Reason.NOT_FOUND.because(
              "There is nothing at this address. The API's routes are listed at /docs.");
      case 405 ->
          Reason.METHOD_NOT_ALLOWED.because(
              "This route does not take that method. See the Allow header.");
      case 406 ->
          Reason.NOT_ACCEPTABLE.because(
              "This route cannot answer in any type that the Accept header names.");
      case 413, 414, 431 ->
          Reason.TOO_LARGE.because(
              "The request is too large. A body may have 1 MiB, the headers 32 KiB and the address 8 KiB.");
      case 415 -> Refusals.unsupportedMediaType();
      default ->
          status < 500
              ? Reason.INVALID_REQUEST.because(
                  "The request is malformed, or lacks its body. See /docs for what the route takes.")
              : Refusals.internalError();
    };
  }

  private static Refusal pageRefusalFor(int status) {
    return switch (status) {
      case 404 -> Reason.NOT_FOUND.because("There is no page at this address.");
      case 405 ->
          Reason.METHOD_NOT_ALLOWED.because(
              "This address only takes a form, and has nothing to show. Nothing was done again.");
      case 413 ->
          Reason.TOO_LARGE.because(
              "That was too much to send, so nothing was changed. Settings may take 256 KiB, not counting their indentation. Go back, and make it smaller.");
      case 400 ->
          Reason.INVALID_REQUEST.because(
              "This address is not whole. Check that it was copied in full.");
      default -> refusalFor(status);
    };
  }

  private MutableHttpResponse<?> answer(
      HttpRequest<?> request, Refusal refusal, MutableHttpResponse<?> response) {
    RequestContext context = RequestContext.of(request);
    Refusals.note(context, refusal);
    Optional<String> pageCookie = context.page().cookie();
    if (pageCookie.isPresent()) {
      return pages.show(
          Problem.of(refusal),
          request,
          context.caller().orElse(null) instanceof Actor actor ? actor : null,
          pageCookie.get());
    }
    // After a switch in another tab, the browser's cookie is already the next session's.
    if (refusal.reason() == Reason.INVALID_REFRESH_TOKEN
        && !refusal.extensions().containsKey(SpaSwitches.SWITCHED)) {
      response.cookie(cookies.cleared(Cookies.REFRESH));
    }
    String route = BasicHttpAttributes.getUriTemplate(request).orElseGet(request::getPath);
    return Refusals.replyTo(route, refusal).into(response);
  }
}
