import { useEffect, useState } from "preact/hooks";
import { HOME } from "../browser/home";
import { fromFragment } from "../browser/secrets";
import { PREFIX } from "../browser/shelf";

/** The address that the host picked for the QR code. It follows a console open in the same browser. */
export function useJoinAddress(): string {
  const [picked, setPicked] = useState(fromFragment("join"));
  useEffect(() => {
    const follow = ({ key, newValue }: StorageEvent) =>
      key === `${PREFIX}address` && newValue && setPicked(newValue);
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, []);
  return picked && /^https?:\/\/[^\s/@]+(\/[\w~.-]+)*$/.test(picked) ? picked : HOME;
}
