"""Connects to a server."""

from typing import Any

import grpc

Code = grpc.StatusCode

# After these a call is worth repeating.
PASSING = {Code.UNAVAILABLE, Code.DEADLINE_EXCEEDED, Code.CANCELLED, Code.INTERNAL, Code.UNKNOWN}


class UnderPath(grpc.UnaryUnaryClientInterceptor, grpc.UnaryStreamClientInterceptor):
    """Sends every call under a path. gRPC has no such setting, but a method's name is its path."""

    def __init__(self, path: str) -> None:
        self.path = path

    def intercept_unary_unary(
        self, continuation: Any, client_call_details: Any, request: Any
    ) -> Any:
        method = self.path + client_call_details.method
        return continuation(client_call_details._replace(method=method), request)

    def intercept_unary_stream(self, continuation: Any, details: Any, request: Any) -> Any:
        return self.intercept_unary_unary(continuation, details, request)


def open_channel(server: str) -> grpc.Channel:
    """To an address such as http://127.0.0.1:8080 or https://example.edu/lab/whereabouts."""
    scheme, _, rest = server.strip().rpartition("://")
    target, _, path = rest.rstrip("/").partition("/")
    channel = channel_to(scheme, target)
    return grpc.intercept_channel(channel, UnderPath("/" + path)) if path else channel


def channel_to(scheme: str, target: str) -> grpc.Channel:
    options = [("grpc.max_reconnect_backoff_ms", 1000)]
    if scheme.lower() == "https":
        return grpc.secure_channel(target, grpc.ssl_channel_credentials(), options)
    # Without a port gRPC would try 443.
    if scheme.lower() == "http" and not target.rpartition(":")[2].isdigit():
        target += ":80"
    return grpc.insecure_channel(target, options)
