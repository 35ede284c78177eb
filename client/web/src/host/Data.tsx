import { useState } from "preact/hooks";
import { save } from "../browser/save";
import { type Console, useActor } from "./console";
import { Confirm } from "./Dialog";
import { Grades } from "./Grades";

const FILES = [
  ["Everything", "A zip of CSV files, a workbook and a codebook"],
  ["rounds.csv", "A row for each player in each round"],
] as const;

/** Taking a session's grades and data away, or erasing it. */
export function Data({
  api,
  code,
  deletable,
  setAside = false,
}: {
  api: Console["api"];
  code: string;
  deletable: boolean;
  setAside?: boolean;
}) {
  const { act, busy, fault } = useActor();
  const [deleting, setDeleting] = useState(false);
  const [anonymising, setAnonymising] = useState(false);

  async function download(name: string) {
    const zip = !name.endsWith(".csv");
    // Nothing is saved unless the stream ends well, so a file is never cut short.
    const pieces = await act(async () => {
      const own: BlobPart[] = [];
      for await (const piece of api.exportSession({ code, zip, partial: setAside }, { timeoutMs: 300_000 })) {
        if (zip || piece.fileName === name) own.push(piece.data.slice());
      }
      return own;
    });
    if (pieces)
      save(
        zip ? `${code}.zip` : `${code}-${name}`,
        new Blob(pieces, { type: zip ? "application/zip" : "text/csv" }),
      );
  }

  async function erase() {
    if (await act((options) => api.deleteSession({ code }, options))) location.replace("#sessions");
  }

  const downloads = (
    <section class="card stack" aria-label="Data">
      <h2>Downloads</h2>
      {setAside && (
        <p>If the log is damaged, the download stops at the damage, and has a PARTIAL.txt that says so.</p>
      )}
      {FILES.slice(0, setAside ? 1 : undefined).map(([name, about]) => (
        <button key={name} type="button" class="download" aria-disabled={busy} onClick={() => download(name)}>
          {name} <small>{about}</small>
        </button>
      ))}
      <p class="fault" role="alert">
        {fault}
      </p>
      {deletable && (
        <button type="button" class="quiet danger" onClick={() => setAnonymising(true)}>
          Erase names and IDs
        </button>
      )}
      {anonymising && (
        <Confirm
          title="Erase names and IDs?"
          verb="Erase for good"
          onClose={() => setAnonymising(false)}
          onYes={async () =>
            (await act((options) => api.anonymiseSession({ code }, options))) && location.reload()
          }
        >
          Nobody can be matched to a seat afterwards, so pay everyone first. The rest of the data is kept.
        </Confirm>
      )}
      {deletable && (
        <button type="button" class="quiet danger" onClick={() => setDeleting(true)}>
          Delete this session
        </button>
      )}
      {deleting && (
        <Confirm
          title={`Delete session ${code}?`}
          verb="Delete for good"
          onClose={() => setDeleting(false)}
          onYes={erase}
        >
          Its rounds and names are erased from the server, and cannot be brought back. Download what you need
          first.
        </Confirm>
      )}
    </section>
  );
  return (
    <>
      {!setAside && <Grades key={code} api={api} code={code} />}
      {downloads}
    </>
  );
}
