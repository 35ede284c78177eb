package io.whereabouts.server.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.Resources;
import com.linecorp.armeria.common.AggregatedHttpResponse;
import com.linecorp.armeria.common.HttpData;
import com.linecorp.armeria.common.HttpHeaders;
import com.linecorp.armeria.common.HttpResponse;
import com.linecorp.armeria.common.HttpStatus;
import com.linecorp.armeria.common.MediaType;
import com.linecorp.armeria.common.RequestHeaders;
import com.linecorp.armeria.common.ResponseHeaders;
import com.linecorp.armeria.common.ServerCacheControl;
import com.linecorp.armeria.server.HttpService;
import com.linecorp.armeria.server.ServerBuilder;
import com.linecorp.armeria.server.ServerErrorHandler;
import com.linecorp.armeria.server.ServerPort;
import com.linecorp.armeria.server.ServiceConfig;
import com.linecorp.armeria.server.ServiceRequestContext;
import com.linecorp.armeria.server.file.FileService;
import com.linecorp.armeria.server.file.HttpFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The browser app's pages and files, from the jar. Fetching one changes nothing. A mangled link
 * only has to reach a page, whose script then repairs it.
 */
public final class WebApp {
  private static final ClassLoader FILES = WebApp.class.getClassLoader();

  private static final HttpHeaders GUARDS =
      HttpHeaders.builder()
          .add(
              "content-security-policy",
              "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src"
                  + " 'self'; connect-src 'self'; base-uri 'none'; form-action 'none';"
                  + " frame-ancestors 'none'")
          .add("referrer-policy", "no-referrer")
          .add("x-content-type-options", "nosniff")
          .build();

  /** The root, with whatever punctuation followed it in a sentence. */
  private static final String ROOT = "(?:[^A-Za-z0-9%]|%[0-9A-Fa-f]{2})*+";

  private final String path;

  /** Serves every route both with and without the endpoint's {@link Endpoint#path path}. */
  public WebApp(Endpoint endpoint) {
    path = endpoint.path();
  }

  public ServerBuilder addTo(ServerBuilder server) {
    HttpService player = page("player");
    return withAssets(server)
        .errorHandler(new UnparsableLinks(html("player")))
        .service(route(ROOT), player)
        .service(startingWith("join|room"), player)
        .service(startingWith("host"), page("host"))
        .service(startingWith("projector"), page("projector"))
        .service(startingWith("playground"), page("playground"))
        // The shortest link to type. No code has a vowel, but a mistyped one may.
        .service(
            route("/(?!health)(?<code>[a-z]{6})"),
            (context, request) ->
                HttpResponse.of(
                    ResponseHeaders.of(
                        HttpStatus.TEMPORARY_REDIRECT,
                        "location",
                        path
                            + "/join/"
                            + context.pathParam("code")
                            + context.rawPath().replaceFirst("^[^?]*", ""))))
        .service(startingWith("[b-df-hj-np-tv-z]{6}(?!$)"), player);
  }

  public ServerBuilder addTournamentTo(ServerBuilder server) {
    return withAssets(server)
        .errorHandler(new UnparsableLinks(html("tournament")))
        .service(route(ROOT), page("tournament"));
  }

  /** A pattern for the start of a link, which takes in this path if the link begins with it. */
  static String skipping(String path) {
    return path.isEmpty() ? "^" : "^(?:" + Pattern.quote(path) + "(?![\\w-]))?+";
  }

  private String route(String pattern) {
    return "regex:(?is)" + skipping(path) + pattern + "$";
  }

  /** Paths that begin with one of these words, in any case and whatever follows the word. */
  private String startingWith(String words) {
    return route("/(?:" + words + ")(?:[^a-z].*)?");
  }

  private ServerBuilder withAssets(ServerBuilder server) {
    // A file's name holds a hash of its content, so it can be kept for good.
    FileService assets =
        FileService.builder(FILES, "/web/assets")
            .serveCompressedFiles(true)
            .cacheControl(ServerCacheControl.IMMUTABLE)
            .addHeader("x-content-type-options", "nosniff")
            .addHeader("vary", "accept-encoding")
            .build();
    server.serviceUnder("/assets", assets);
    return path.isEmpty() ? server : server.serviceUnder(path + "/assets", assets);
  }

  private HttpService page(String name) {
    return HttpFile.builder(HttpData.ofUtf8(html(name)))
        .contentType(MediaType.HTML_UTF_8)
        .cacheControl(ServerCacheControl.REVALIDATED)
        .entityTag(false)
        .lastModified(false)
        .addHeaders(GUARDS)
        .build()
        .asService();
  }

  /** Only a page names the path. Its script and styles find the rest from their own addresses. */
  private String html(String page) {
    try {
      return Resources.toString(requireNonNull(FILES.getResource("web/" + page + ".html")), UTF_8)
          .replace("\"/assets/", "\"" + path + "/assets/");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Answers a link with a bad escape, such as Prolific's {{%PROLIFIC_PID%}}. Armeria refuses it
   * before routing and does not say what it was, so every such link gets the same page.
   */
  private record UnparsableLinks(String html) implements ServerErrorHandler {
    @Override
    public @Nullable HttpResponse onServiceException(
        ServiceRequestContext context, Throwable cause) {
      return null;
    }

    @Override
    public @Nullable AggregatedHttpResponse onProtocolViolation(
        ServiceConfig config,
        @Nullable RequestHeaders headers,
        HttpStatus status,
        @Nullable String description,
        @Nullable Throwable cause) {
      if (headers != null || !"Invalid request path".equals(description)) {
        return null;
      }
      boolean tls = config.server().config().ports().stream().anyMatch(ServerPort::hasHttps);
      return AggregatedHttpResponse.of(
          ResponseHeaders.builder(HttpStatus.OK)
              .contentType(MediaType.HTML_UTF_8)
              .add("cache-control", "no-store")
              .add(GUARDS)
              .build(),
          HttpData.ofUtf8(html + (tls ? "<template id=\"https-only\"></template>" : "")));
    }
  }
}
