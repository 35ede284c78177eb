import { BASE } from "../browser/home";
import { repairLink } from "../browser/links";
import { Notice } from "../parts/Notice";

export function SignIn({ wrong, onKey }: { wrong: boolean; onKey: (key: string) => void }) {
  function submit(event: Event) {
    event.preventDefault();
    const typed = String(new FormData(event.currentTarget as HTMLFormElement).get("key")).trim();
    const inLink = /(#|%23)key(=|%3D)/i.test(typed) && repairLink(typed).split("#")[1];
    onKey(inLink ? (new URLSearchParams(inLink).get("key") ?? "") : typed);
  }
  return (
    <Notice title="Host console">
      <p>
        Open the link that <code>whereabouts serve</code> printed or that the administrator sent you, or paste
        your host key.
      </p>
      <form class="stack" onSubmit={submit}>
        <label class="field">
          Host key
          <input name="key" type="password" required autocomplete="off" />
        </label>
        <p class="fault" role="alert">
          {wrong &&
            "That is not this server’s host key. If it was yours, it may have been replaced or revoked."}
        </p>
        <button type="submit" class="primary">
          Sign in
        </button>
      </form>
      <a href={`${BASE}/`}>I am here to play</a>
    </Notice>
  );
}
