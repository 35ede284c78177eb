"""Connects to a server."""

import grpc

Code = grpc.StatusCode

# After these a call is worth repeating.
PASSING = {Code.UNAVAILABLE, Code.DEADLINE_EXCEEDED, Code.CANCELLED, Code.INTERNAL, Code.UNKNOWN}


def open_channel(server: str) -> grpc.Channel:
    """To an address such as http://127.0.0.1:8080 or https://games.example.edu."""
    scheme, _, rest = server.strip().rpartition("://")
    target = rest.split("/")[0]
    options = [("grpc.max_reconnect_backoff_ms", 1000)]
    if scheme.lower() == "https":
        return grpc.secure_channel(target, grpc.ssl_channel_credentials(), options)
    # Without a port gRPC would try 443.
    if scheme.lower() == "http" and not target.rpartition(":")[2].isdigit():
        target += ":80"
    return grpc.insecure_channel(target, options)
