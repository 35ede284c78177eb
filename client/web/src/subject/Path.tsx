import { Stage } from "@api/experiment";
import { Venue } from "@api/game";
import type { GetBriefingResponse } from "@api/player";
import { useState } from "preact/hooks";
import { useAnswer } from "../net/useAnswer";
import { Fold } from "../parts/Fold";
import { Heading } from "../parts/Heading";
import type { Seat } from "../player/scene";
import { Town } from "../street/Town";
import { setSchoolWording, t } from "../text/messages";
import { Instructions } from "./instructions/Instructions";
import { Pay } from "./Pay";
import { Payment } from "./Payment";
import { Prose } from "./Prose";
import { Quiz } from "./quiz/Quiz";
import { Send } from "./Send";
import { Survey } from "./Survey";
import { PriceListStep } from "./tasks/PriceListStep";
import { useStep } from "./useStep";

/** A subject's screens before and after the rounds. */
export function Path({ seat }: { seat: Seat }) {
  const { subject } = seat.view;
  const briefing = useBriefing(seat);
  if (subject?.receipt)
    return <Payment subject={subject} receipt={subject.rehearsedReceipt ?? subject.receipt} seat={seat} />;
  if (subject?.stage === Stage.SURVEY) return <Survey seat={seat} questions={subject.survey} />;
  if (!subject || !briefing) return null;
  const { priceList } = subject;
  if (priceList && briefing.terms)
    return (
      <PriceListStep
        key={priceList.position}
        seat={seat}
        open={priceList}
        currency={briefing.terms.currency}
      />
    );
  if (subject.stage === Stage.CONSENT) return <Consent seat={seat} briefing={briefing} />;
  setSchoolWording(briefing.blocks[0]?.rules?.schoolWording ?? false);
  if (subject.stage === Stage.INSTRUCTIONS) return <Reading seat={seat} briefing={briefing} />;
  return (
    <>
      {subject.stage === Stage.QUIZ ? (
        <Quiz key={subject.attempts} seat={seat} subject={subject} briefing={briefing} />
      ) : (
        <>
          <Town share={0.4} />
          <Heading>{t("wait.title")}</Heading>
          <p class="soft">{t(seat.progress.venue === Venue.ONLINE ? "wait.online" : "wait.lab")}</p>
        </>
      )}
      <Fold title={t("read.title")}>
        <Instructions briefing={briefing} />
      </Fold>
    </>
  );
}

/** The instructions again, during play. */
export function OwnInstructions({ seat }: { seat: Seat }) {
  const briefing = useBriefing(seat);
  return briefing ? <Instructions briefing={briefing} /> : null;
}

function useBriefing({ api, view }: Seat): GetBriefingResponse | undefined {
  const { value, fresh } = useAnswer(
    view.subject?.stage === Stage.CONSENT ? "before consent" : "after consent",
    (options) => api.getBriefing({}, options),
  );
  return fresh ? value : undefined;
}

function Consent({ seat, briefing }: { seat: Seat; briefing: GetBriefingResponse }) {
  const { take, busy, fault } = useStep(seat);
  const [agreed, setAgreed] = useState<boolean>();
  // Two steps, so that a second tap on Begin cannot consent, or decline, for somebody.
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        void take((options) => seat.api.consent({ agreed }, options));
      }}
    >
      <Heading>{t("consent.title")}</Heading>
      <div class="card stack">
        {briefing.consentHtml ? <Prose html={briefing.consentHtml} /> : <p>{t("consent.text")}</p>}
        <Pay briefing={briefing} />
      </div>
      <div class="choices">
        {[true, false].map((own) => (
          <label key={own}>
            <input
              type="radio"
              name="agreed"
              required
              checked={agreed === own}
              onChange={() => setAgreed(own)}
            />
            {t(own ? "consent.yes" : "consent.no")}
          </label>
        ))}
      </div>
      <Send label={t("continue")} busy={busy} fault={fault} />
    </form>
  );
}

function Reading({ seat, briefing }: { seat: Seat; briefing: GetBriefingResponse }) {
  const { take, busy } = useStep(seat);
  return (
    <>
      <Heading>{t("read.title")}</Heading>
      <div class="card">
        <Instructions briefing={briefing} />
      </div>
      <button
        type="button"
        class="primary"
        aria-disabled={busy}
        onClick={() => take((options) => seat.api.finishReading({}, options))}
      >
        {t("read.done")}
      </button>
    </>
  );
}
