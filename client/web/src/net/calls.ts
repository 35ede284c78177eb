import type { DescService } from "@bufbuild/protobuf";
import { type CallOptions, type Client, Code, ConnectError, createClient } from "@connectrpc/connect";
import { createGrpcWebTransport } from "@connectrpc/connect-web";
import { HOME } from "../browser/home";

/** The server's own answers. Anything else may be the network, or a captive portal, talking. */
const REFUSALS = [
  Code.InvalidArgument,
  Code.FailedPrecondition,
  Code.AlreadyExists,
  Code.NotFound,
  Code.Unauthenticated,
  Code.PermissionDenied,
  Code.ResourceExhausted,
  Code.DataLoss,
];

export function connect<S extends DescService>(service: S, secret = ""): Client<S> {
  return createClient(
    service,
    createGrpcWebTransport({
      baseUrl: HOME,
      // A draft is saved as the page closes or the phone sleeps, so its request must outlive the page.
      fetch: (address, request) =>
        fetch(address, { ...request, keepalive: `${address}`.endsWith("/SaveDraft") }),
      interceptors: [
        (next) => (request) => {
          // A header takes only ASCII, and a secret with anything else in it is wrong anyway.
          request.header.set("authorization", `Bearer ${secret.replace(/[^ -~]/g, "?")}`);
          return next(request);
        },
      ],
    }),
  );
}

export function isRefusal(failure: unknown, ...codes: Code[]): failure is ConnectError {
  return (
    failure instanceof ConnectError &&
    (codes.length > 0 ? codes : REFUSALS).includes(failure.code) &&
    !/^HTTP \d+$/.test(failure.rawMessage)
  );
}

export function isWaiting(failure: unknown): boolean {
  return isRefusal(failure, Code.Unavailable) && failure.rawMessage.startsWith("The server is waiting");
}

/** Short at first, to get past the dead connections that a browser keeps for reuse; then longer, for a network that is only slow. */
export function patienceMillis(failures: number): number {
  return [2_500, 2_500, 2_500, 5_000, 8_000][failures] ?? 12_000;
}

/** Spread out, so that a room full of phones does not come back all at once. */
export function backoffMillis(failures: number): number {
  return Math.min(100 * 2 ** failures, 2_500) * (0.5 + Math.random() / 2);
}

/** Waits for so long, or until the signal is aborted. */
export function pause(millis: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const done = () => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", done);
      resolve();
    };
    const timer = setTimeout(done, signal?.aborted ? 0 : millis);
    signal?.addEventListener("abort", done);
  });
}

/** Repeats a call until the server answers or refuses it. Every call of the API is safe to repeat. */
export async function persist<T>(
  call: (options: CallOptions) => Promise<T>,
  { signal, tries = Infinity }: { signal?: AbortSignal; tries?: number } = {},
): Promise<T> {
  for (let failures = 0; ; failures++) {
    try {
      return await call({ signal, timeoutMs: patienceMillis(failures) });
    } catch (failure) {
      if (isRefusal(failure) || signal?.aborted || failures + 1 >= tries) throw failure;
    }
    await pause(backoffMillis(failures), signal);
  }
}
