import { DataRecord } from "./DataRecord";
import { Retention } from "./Retention";

/** How long identities are kept, and what has been done with them. */
export function DataPage() {
  return (
    <main class="stack wide">
      <h1>Data</h1>
      <Retention />
      <DataRecord />
    </main>
  );
}
