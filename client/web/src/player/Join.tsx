import { Phase, Venue } from "@api/game";
import { PlayerService } from "@api/player";
import { Code } from "@connectrpc/connect";
import { useState } from "preact/hooks";
import { BASE } from "../browser/home";
import { isId } from "../browser/links";
import { forbidTranslation } from "../browser/translator";
import { connect, isRefusal, persist } from "../net/calls";
import { useAnswer } from "../net/useAnswer";
import { Town } from "../street/Town";
import { t } from "../text/messages";
import { failureText } from "../text/phrases";
import { useLanguage } from "../text/useLanguage";
import { HintedField, NameField } from "./JoinFields";
import { fromProlific, joinKey, latestCode, normalCode, signOutMark } from "./seat";

const anyone = connect(PlayerService);

export function Join({
  linked,
  onSeated,
}: {
  linked: string;
  onSeated: (code: string, token: string) => void;
}) {
  const [typed, setTyped] = useState(linked);
  const [name, setName] = useState("");
  const [outsideId, setOutsideId] = useState(fromProlific("PROLIFIC_PID"));
  const [studentId, setStudentId] = useState("");
  const [resuming, setResuming] = useState(false);
  const [resumeCode, setResumeCode] = useState("");
  const [busy, setBusy] = useState(false);
  const [fault, setFault] = useState("");
  const code = normalCode(typed);
  const asked = code.length === 6 || (linked && code === linked) ? code : latestCode();
  const found = useAnswer(asked, (options) => anyone.findSession({ code: asked }, options));
  const known = found.value?.progress;
  const progress = known?.code === code ? known : undefined;
  useLanguage(progress?.language ?? "");
  if (progress?.venue) forbidTranslation();

  const resumes = resuming && progress?.asksId;
  const needsId = progress?.venue === Venue.ONLINE || progress?.asksParticipantId;

  async function join(event: Event) {
    event.preventDefault();
    if (busy) return;
    if (!code) return setFault(t("join.noCode"));
    if (needsId && !isId(outsideId.trim())) return setFault(t("join.noId"));
    if (progress?.asksId && !studentId.trim()) return setFault(t("join.noStudentId"));
    if (resumes && !resumeCode.trim()) return setFault(t("resume.where"));
    setBusy(true);
    setFault("");
    try {
      const prolific = { studyId: fromProlific("STUDY_ID"), outsideSessionId: fromProlific("SESSION_ID") };
      const request = {
        code,
        name: resumes || progress?.generatedNames ? "" : name,
        subject: true,
        outsideId,
        ...prolific,
        studentId: progress?.asksId ? studentId : "",
        resumeCode: resumes ? resumeCode : "",
        joinKey: joinKey() + (progress?.asksId ? signOutMark(code) : outsideId.trim().toLowerCase()),
      };
      const { token } = await persist((options) => anyone.join(request, options), { tries: 6 });
      onSeated(code, token);
    } catch (failure) {
      const taken = progress?.asksId && isRefusal(failure, Code.AlreadyExists);
      if (taken) setResuming(true);
      setFault(taken ? t("join.taken") : failureText(failure));
      setBusy(false);
    }
  }

  return (
    <main class="join stack">
      <p class="brand">Whereabouts</p>
      <Town share={0.4} hall />
      <h1 dir="auto">{progress?.title || t("join.title")}</h1>
      {!progress?.venue && <p class="soft">{t("join.lead")}</p>}
      {!code && known && known.phase !== Phase.FINISHED && (
        <a class="button" href={`${BASE}/join/${known.code}`}>
          {t("join.back", { code: known.code })}
        </a>
      )}
      <form class="stack" onSubmit={join}>
        {!(linked && progress?.venue) && (
          <label class="field">
            {t("join.code")}
            <input
              class="code"
              value={typed}
              maxLength={20}
              autocomplete="off"
              autocapitalize="characters"
              spellcheck={false}
              onInput={(event) => setTyped(event.currentTarget.value)}
            />
          </label>
        )}
        {needsId && (
          <label class="field">
            {t("join.id")}
            <input
              value={outsideId}
              required
              maxLength={64}
              readOnly={fromProlific("PROLIFIC_PID") !== ""}
              autocomplete="off"
              spellcheck={false}
              onInput={(event) => setOutsideId(event.currentTarget.value)}
            />
          </label>
        )}
        {progress?.asksId && (
          <HintedField
            label={t("join.studentId")}
            hint={t("join.studentIdHint")}
            value={studentId}
            maxLength={254}
            onInput={setStudentId}
            literal
          />
        )}
        {resumes ? (
          <HintedField
            label={t("resume.code")}
            hint={t("resume.where")}
            value={resumeCode}
            maxLength={30}
            onInput={setResumeCode}
            literal
          />
        ) : progress?.generatedNames ? (
          <p class="soft">{t("join.given")}</p>
        ) : (
          !progress?.venue && (
            <NameField
              name={name}
              hint={t(progress?.homework ? "join.homeworkNameHint" : "join.nameHint")}
              ideas={(progress && found.value?.nameIdeas) || []}
              onChange={setName}
            />
          )
        )}
        {/* Without keys, a button that was just clicked can be redrawn as the one that submits. */}
        <p key="fault" class="fault" role="alert">
          {fault || (found.fresh && asked === code && found.refusal && failureText(found.refusal))}
        </p>
        <button key="join" type="submit" class="primary" aria-disabled={busy}>
          {t(busy ? "join.busy" : progress?.venue ? "join.begin" : resumes ? "continue" : "join.button")}
        </button>
        {progress?.asksId && (
          <button
            key="resume"
            type="button"
            class="quiet"
            onClick={() => {
              setResuming(!resuming);
              setFault("");
            }}
          >
            {t(resuming ? "join.fresh" : "join.elsewhere")}
          </button>
        )}
      </form>
    </main>
  );
}
