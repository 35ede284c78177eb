package io.whereabouts.server;

import com.linecorp.armeria.common.HttpHeaders;
import com.linecorp.armeria.common.HttpResponse;
import com.linecorp.armeria.common.ServerCacheControl;
import com.linecorp.armeria.server.HttpService;
import com.linecorp.armeria.server.ServerBuilder;
import com.linecorp.armeria.server.file.FileService;
import com.linecorp.armeria.server.file.HttpFile;

/** The browser app's pages and files, from the jar. Fetching one changes nothing. */
final class WebApp {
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

  private WebApp() {}

  static ServerBuilder addTo(ServerBuilder server) {
    HttpService player = page("player");
    return withAssets(server)
        .service("/", player)
        .serviceUnder("/join", player)
        .service("/join", player)
        .serviceUnder("/room", player)
        .service("/host", page("host"))
        .service("/host/", page("host"))
        .service("/projector", page("projector"))
        .service("/playground", page("playground"))
        // The shortest link to type. No code has a vowel, but a mistyped one may.
        .service(
            "regex:^/(?!health)(?<code>[A-Za-z]{6})$",
            (context, request) -> HttpResponse.ofRedirect("/join/" + context.pathParam("code")));
  }

  static ServerBuilder addTournamentTo(ServerBuilder server) {
    return withAssets(server).service("/", page("tournament"));
  }

  private static ServerBuilder withAssets(ServerBuilder server) {
    return server
        // A file's name holds a hash of its content, so it can be kept for good.
        .serviceUnder(
        "/assets",
        FileService.builder(FILES, "/web/assets")
            .serveCompressedFiles(true)
            .cacheControl(ServerCacheControl.IMMUTABLE)
            .addHeader("x-content-type-options", "nosniff")
            .addHeader("vary", "accept-encoding")
            .build());
  }

  private static HttpService page(String name) {
    return HttpFile.builder(FILES, "/web/" + name + ".html")
        .cacheControl(ServerCacheControl.REVALIDATED)
        .entityTag(false)
        .lastModified(false)
        .addHeaders(GUARDS)
        .build()
        .asService();
  }
}
