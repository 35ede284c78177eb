import { useMemo } from "preact/hooks";
import { encode } from "uqr";

/** Always dark on white with a quiet border, which is what every camera reads. */
export function Qr({ link }: { link: string }) {
  const { size, path } = useMemo(() => {
    const { data, size } = encode(link, { ecc: "M", border: 3 });
    return {
      size,
      path: data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join(""),
    };
  }, [link]);
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
