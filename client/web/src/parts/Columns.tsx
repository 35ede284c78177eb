import type { ComponentChildren } from "preact";

/** A table's row of headings. Any children are further cells. */
export function Columns({ names, children }: { names: readonly string[]; children?: ComponentChildren }) {
  return (
    <thead>
      <tr>
        {names.map((name) => (
          <th key={name} scope="col">
            {name}
          </th>
        ))}
        {children}
      </tr>
    </thead>
  );
}
