/** The build puts these in place of the modules that need a network, an address bar or a browser's number formats. */
import { GetViewResponseSchema } from "@api/player";
import { create, type DescMessage, type DescMethod, fromBinary, type MessageShape } from "@bufbuild/protobuf";
import { base64Decode } from "@bufbuild/protobuf/wire";
import { useState } from "preact/hooks";
import { pageLanguage } from "../text/useLanguage";
import { host } from "./host";

export function recorded<S extends DescMessage>(method: string, schema: S): MessageShape<S> {
  const answer = host.answer(method);
  if (answer) return fromBinary(schema, base64Decode(answer));
  host.failed(`A screen calls ${method}, and no answer was recorded for it.`);
  return create(schema);
}

export function createGrpcWebTransport() {
  return { unary: async ({ name, output }: DescMethod) => ({ message: recorded(name, output) }) };
}

export function useLive() {
  const [{ view }] = useState(() => recorded("GetView", GetViewResponseSchema));
  return { view, at: 0, offline: false, refresh() {} };
}

export const HOME = "";
export const BASE = "";

export function assetLink(file: string): string {
  return file;
}

export function ownLink() {
  return { pathname: "/room/lab", search: "" };
}

export function fromFragment(name: string): string | undefined {
  return name === "label" ? host.label() : undefined;
}

export const takeFromFragment = fromFragment;

export function randomKey(): string {
  return "";
}

export function money(amount: string, currency: string): string {
  return host.money(pageLanguage(), currency, amount);
}
