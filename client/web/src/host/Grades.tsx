import { Venue } from "@api/game";
import { type GetGradesResponse, GradeBasis } from "@api/host";
import { useState } from "preact/hooks";
import { save } from "../browser/save";
import { useAnswer } from "../net/useAnswer";
import { type Console, useActor } from "./console";

const MAX_GRADEBOOK_BYTES = 8 * 1024 * 1024;

const { ROUNDS, PUZZLES, POINTS } = GradeBasis;
const CHOICES: Record<string, GradeBasis[]> = {
  "Rounds played": [ROUNDS],
  "Puzzles solved": [PUZZLES],
  Points: [POINTS],
  "Rounds and puzzles, equally": [ROUNDS, PUZZLES],
  "Rounds and points, equally": [ROUNDS, POINTS],
  "Puzzles and points, equally": [PUZZLES, POINTS],
  "All three, equally": [ROUNDS, PUZZLES, POINTS],
};

/** Grades on a plain sheet, or in the teacher's own gradebook. An experiment has none. */
export function Grades({ api, code }: { api: Console["api"]; code: string }) {
  const progress = useAnswer(code, (options) => api.getSession({ code }, options)).value?.view?.progress;
  const { act, busy, fault } = useActor();
  const [choice, setChoice] = useState("Rounds played");
  const [fileFault, setFileFault] = useState("");
  const [saved, setSaved] = useState<{ name: string; grades: GetGradesResponse }>();

  async function download(name: string, request: Parameters<typeof api.getGrades>[0]) {
    setFileFault("");
    setSaved(undefined);
    const grades = await act(() =>
      api.getGrades({ ...request, code, bases: CHOICES[choice] ?? [] }, { timeoutMs: 120_000 }),
    );
    if (!grades) return;
    save(name, new Blob([grades.data.slice()], { type: "application/octet-stream" }));
    setSaved({ name, grades });
  }

  async function fill(event: SubmitEvent) {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    const file = form.get("gradebook") as File;
    const tooLarge = file.size > MAX_GRADEBOOK_BYTES;
    // A browser refuses to read a file that was saved again after it was chosen.
    const bytes = tooLarge ? undefined : await file.arrayBuffer().catch(() => undefined);
    if (!bytes) {
      setSaved(undefined);
      setFileFault(
        tooLarge
          ? `${file.name} is larger than the limit of 8 MiB. Export fewer columns.`
          : `${file.name} cannot be read. Choose it again.`,
      );
      return;
    }
    await download(file.name.replace(/(\.[^.]*)?$/, "-filled$1"), {
      gradebook: {
        fileName: file.name,
        data: new Uint8Array(bytes),
        column: String(form.get("column")),
        outOf: String(form.get("outOf")),
      },
    });
  }

  if (progress?.venue !== Venue.UNSPECIFIED) return null;
  return (
    <section class="card stack" aria-label="Grades">
      <h2>Grades</h2>
      <div class="field">
        <label for="grade-basis">A grade counts</label>
        <select id="grade-basis" value={choice} onInput={(event) => setChoice(event.currentTarget.value)}>
          {Object.keys(CHOICES).map((label) => (
            <option key={label}>{label}</option>
          ))}
        </select>
      </div>
      <button
        type="button"
        class="download"
        aria-disabled={busy}
        onClick={() => download(`${code}-grades.xlsx`, { workbook: true })}
      >
        Grade sheet <small>Names, IDs, ranks and grades, as xlsx</small>
      </button>
      {progress.asksId ? (
        <form class="stack" onSubmit={fill}>
          <div class="field">
            <label for="gradebook">Your gradebook</label>
            <input id="gradebook" name="gradebook" type="file" required aria-describedby="gradebook-about" />
            <small id="gradebook-about">
              As CSV from Canvas, Moodle or Blackboard. The server keeps no copy.
            </small>
          </div>
          <div class="field">
            <label for="grade-column">Column to fill or add</label>
            <input id="grade-column" name="column" required autocomplete="off" />
          </div>
          <div class="field">
            <label for="grade-out-of">Out of, if the file does not say</label>
            <input id="grade-out-of" name="outOf" inputMode="decimal" placeholder="100" autocomplete="off" />
          </div>
          <button type="submit" aria-disabled={busy}>
            Fill the gradebook
          </button>
        </form>
      ) : (
        <p class="soft">
          This session did not ask for student IDs, so it cannot fill a gradebook. For that, create a session
          with <code>ask_id: yes</code>.
        </p>
      )}
      <p class="fault" role="alert">
        {fileFault || fault}
      </p>
      <p role="status">
        {busy ? "Working out the grades…" : saved && `${saved.name}: ${saved.grades.summary}`}
      </p>
      {saved?.grades.warnings.map((warning) => (
        <p key={warning} class="callout">
          {warning}
        </p>
      ))}
      <Unmatched title="Students who got no grade in the gradebook" lines={saved?.grades.unmatchedStudents} />
      <Unmatched title="Rows that match no student" lines={saved?.grades.unmatchedRows} />
    </section>
  );
}

function Unmatched({ title, lines }: { title: string; lines: string[] | undefined }) {
  if (!lines?.length) return null;
  return (
    <details open={lines.length <= 10}>
      <summary>
        {title} ({lines.length})
      </summary>
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </details>
  );
}
