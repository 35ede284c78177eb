package io.whereabouts.server.transport;

import com.linecorp.armeria.common.HttpHeaderNames;
import com.linecorp.armeria.common.HttpRequest;
import com.linecorp.armeria.common.HttpResponse;
import com.linecorp.armeria.common.HttpStatus;
import com.linecorp.armeria.common.ResponseHeaders;
import com.linecorp.armeria.server.DecoratingHttpServiceFunction;
import com.linecorp.armeria.server.HttpService;
import com.linecorp.armeria.server.ServiceRequestContext;
import io.grpc.Status;
import java.util.regex.Pattern;

/** Sends plain HTTP on a TLS port to the same address over HTTPS. No call is carried out. */
final class HttpsRedirect implements DecoratingHttpServiceFunction {
  private final String publicUrl;
  private final String path;
  private final Pattern pathInLink;

  HttpsRedirect(Endpoint endpoint) {
    publicUrl = endpoint.publicUrl();
    path = endpoint.path();
    pathInLink = Pattern.compile(WebApp.skipping(path));
  }

  @Override
  public HttpResponse serve(HttpService service, ServiceRequestContext context, HttpRequest request)
      throws Exception {
    String link = pathInLink.matcher(context.rawPath()).replaceFirst("");
    // The page for a link that cannot be parsed needs its script to find the way to HTTPS.
    if (context.sessionProtocol().isTls() || link.startsWith("/assets/")) {
      return service.serve(context, request);
    }
    String origin =
        publicUrl.startsWith("https://") ? publicUrl : "https://" + request.authority() + path;
    String type = request.headers().get(HttpHeaderNames.CONTENT_TYPE, "");
    if (type.startsWith("application/grpc")) {
      // gRPC clients follow no redirect.
      return HttpResponse.of(
          ResponseHeaders.builder(HttpStatus.OK)
              .add(HttpHeaderNames.CONTENT_TYPE, type)
              .addInt("grpc-status", Status.Code.FAILED_PRECONDITION.value())
              .add("grpc-message", "This server takes calls only over TLS. Use " + origin + ".")
              .endOfStream(true)
              .build());
    }
    // Not permanent, since a laptop may serve plain HTTP on this port tomorrow.
    return HttpResponse.of(
        ResponseHeaders.of(HttpStatus.TEMPORARY_REDIRECT, HttpHeaderNames.LOCATION, origin + link));
  }
}
