import type { DescribeServerResponse } from "@api/host";
import { isLoopback } from "../browser/addresses";
import { HOME } from "../browser/home";

/** Where players could be sent, likeliest first. An address that already works comes before any other. */
export function addressesOf(server: DescribeServerResponse): { url: string; network: string }[] {
  if (server.publicUrl) return server.addresses;
  const here = { url: HOME, network: "this page’s address" };
  const others = server.addresses.filter(({ url }) => url !== here.url);
  return isLoopback(here.url) && others.length > 0 ? others : [here, ...others];
}

export function Reachability({ server }: { server: DescribeServerResponse }) {
  if (!addressesOf(server).every(({ url }) => isLoopback(url))) return null;
  return (
    <p class="callout">
      <b>Phones cannot join.</b>{" "}
      {server.loopbackOnly ? (
        <>
          This server listens on this machine only. Stop it with Ctrl-C and start it again as{" "}
          <code>whereabouts serve --lan</code>. Its sessions will carry on.
        </>
      ) : (
        "This machine is on no network. Join the room’s wifi, then load this page again."
      )}
    </p>
  );
}

/** The address that the host picked, if the server still has it. */
export function chosenAddress(server: DescribeServerResponse, picked: string | undefined): string {
  const urls = addressesOf(server).map(({ url }) => url);
  return urls.find((url) => url === picked) ?? urls[0] ?? HOME;
}
