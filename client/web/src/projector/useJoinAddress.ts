import { useEffect, useState } from "preact/hooks";
import { fromFragment } from "../browser/secrets";

/** The address that the host picked for the QR code. It follows a console open in the same browser. */
export function useJoinAddress(): string {
  const [picked, setPicked] = useState(fromFragment("join"));
  useEffect(() => {
    const follow = ({ key, newValue }: StorageEvent) =>
      key === "whereabouts/address" && newValue && setPicked(newValue);
    addEventListener("storage", follow);
    return () => removeEventListener("storage", follow);
  }, []);
  return picked && /^https?:\/\/[^\s/@]+$/.test(picked) ? picked : location.origin;
}
