import { BASE } from "../../browser/home";
import { randomKey } from "../../browser/secrets";
import { Qr } from "../../parts/Qr";
import { Joining } from "../Joining";
import { LinkBox } from "../LinkBox";
import type { Session } from "../session";

/** The link that students do their homework by. */
export function Handout({ session, onPick }: { session: Session; onPick: (address: string) => void }) {
  const { server, code, progress, address } = session;
  const link = `${address}/join/${code}`;
  return (
    <Joining session={session} onPick={onPick}>
      <LinkBox label="Link for students" link={link} />
      <small>
        Give everybody this one link. Each student joins with their student ID or email address, and gets a
        code with which to go on from another device.
      </small>
      {!server.publicUrl && (
        <p class="callout">
          This server must stay on until the homework closes, and students must be able to reach it from home.
          Try the link from another network before you give it out.
        </p>
      )}
      {!progress.locked && <Qr link={link} />}
      <button
        type="button"
        onClick={() => open(`${BASE}/join/${code}#seat=${randomKey()}`, "_blank", "noopener")}
      >
        Try it as a student
      </button>
    </Joining>
  );
}
