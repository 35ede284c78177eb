import { BallColour, type Gamble, type OpenPriceList, Option, PriceListKind } from "@api/task";
import { Heading } from "../../parts/Heading";
import { t } from "../../text/messages";
import { money } from "../money";
import { Send } from "../Send";

export interface Choices {
  choices: Option[];
  colour: BallColour;
}

export const NO_CHOICES: Choices = { choices: [], colour: BallColour.UNSPECIFIED };

interface Props {
  open: OpenPriceList;
  currency: string;
  timed: boolean;
  chosen?: Choices;
  busy?: boolean;
  fault?: string;
  onChange?: (chosen: Choices) => void;
  onSend?: () => void;
}

export function colourName(colour: BallColour): string {
  return t(colour === BallColour.BLUE ? "list.blue" : "list.yellow");
}

export function optionName(option: Option): string {
  return option === Option.A ? "A" : "B";
}

/** One price list with its explanation, drawn from its data alone. */
export function PriceListForm(props: Props) {
  const { open, currency, timed, chosen = NO_CHOICES, busy = false, fault = "", onChange, onSend } = props;
  const rows = open.list?.rows ?? [];
  const bags = open.list?.kind === PriceListKind.AMBIGUITY;
  const choose = (index: number, option: Option) =>
    onChange?.({
      ...chosen,
      choices: rows.map((_, at) => (at === index ? option : (chosen.choices[at] ?? Option.UNSPECIFIED))),
    });
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSend?.();
      }}
    >
      <Heading>
        {open.count > 1 ? t("list.titleOf", { position: open.position, count: open.count }) : t("list.title")}
      </Heading>
      <div class="card stack">
        <p>{t(open.count > 1 ? "list.oneOfAll" : "list.oneRow")}</p>
        {bags ? (
          <>
            <p>{t("list.bags", { prize: money(rows[0]?.a?.high ?? "0", currency) })}</p>
            <p>{t("list.bagA")}</p>
            <p>{t("list.bagB")}</p>
          </>
        ) : (
          <p>{t("list.lotteries")}</p>
        )}
        {timed && <p class="soft">{t("list.timed")}</p>}
      </div>
      {bags && (
        <fieldset class="card question">
          <legend>{t("list.colour")}</legend>
          <div class="choices across">
            {[BallColour.BLUE, BallColour.YELLOW].map((colour) => (
              <label key={colour}>
                <input
                  type="radio"
                  name="colour"
                  required
                  checked={chosen.colour === colour}
                  onChange={() => onChange?.({ ...chosen, colour })}
                />
                {colourName(colour)}
              </label>
            ))}
          </div>
        </fieldset>
      )}
      <div class="card stack">
        {rows.map(({ a, b }, index) => (
          <fieldset key={index} class="price-row">
            <legend>{t("list.row", { row: index + 1 })}</legend>
            <div class="choices">
              {[Option.A, Option.B].map((option) => (
                <label key={option}>
                  <input
                    type="radio"
                    name={`row${index}`}
                    required
                    checked={chosen.choices[index] === option}
                    onChange={() => choose(index, option)}
                  />
                  <b>{optionName(option)}</b>{" "}
                  {gambleLines(option === Option.A ? a : b, bags, currency).map((line) => (
                    <span key={line}>{line} </span>
                  ))}
                </label>
              ))}
            </div>
          </fieldset>
        ))}
      </div>
      <Send label={t("list.send")} busy={busy} fault={fault} />
    </form>
  );
}

function gambleLines(gamble: Gamble | undefined, bags: boolean, currency: string): string[] {
  if (!gamble) return [];
  const { chance, high, low } = gamble;
  if (chance === undefined) return [t("list.own", { count: "?" }), t("list.other", { count: "?" })];
  if (bags) return [t("list.own", { count: chance }), t("list.other", { count: 100 - chance })];
  const line = (own: number, amount: string) =>
    t("list.chance", { chance: own, amount: money(amount, currency) });
  return chance === 100 || high === low ? [line(100, high)] : [line(chance, high), line(100 - chance, low)];
}
